The benchmark's programs must print what their C twins print, also when nobody is timing them.

  $ agree() { cc -O1 -ffp-contract=off -w "$1.c" -o twin && ./twin <"$2" | sed 's/\.0\b//g' >expected && test -s expected &&
  >   for source in "$1".m*; do
  >     macrame run $3 "$source" <"$2" | sed 's/\.0\b//g' | cmp -s - expected || echo "$source differs"
  >   done
  > }
  $ for size in "$ROOT"/bench/kernels/{,arrays/}*.in; do agree "${size%.in}" "$size" || echo "$size has no twin"; done

So must the generated ones, with many procedures and with one huge one.

  $ PYTHONPATH="$ROOT/bench" python3 -B - <<'END'
  > from pathlib import Path
  > from dialects import C, M, MACRO
  > from generate import generate
  > for dialect in C, M, MACRO:
  >     Path("many" + dialect.suffix).write_text(generate(dialect, 2000))
  >     Path("huge" + dialect.suffix).write_text(generate(dialect, 1000, huge=True))
  > END
  $ echo 42 >seed
  $ agree many seed -O0 && agree many seed -O1 && agree huge seed -O0 && agree huge seed -O1

A vector loop fails where the scalar one would, after the same output. Here one element is spoilt, in each lane of the
main loop and of the careful one and in the tail, and a later one is spoilt so that it would fail at another place.

  $ cat >lanes.m <<'END'
  > var a, b, c:int[300];
  > var m:int[3][300];
  > function main() {
  >   var kind, n, at, bad, i, k, s:int;
  >   input(kind, n, at, bad, s);
  >   while (i < 300) { a[i] := i + 1; b[i] := 3 - i mod 2; m[i mod 3][i] := 2; i := i + 1; }
  >   a[at] := bad;  m[1][at] := bad;  b[at + 3] := bad;
  >   i := 0;
  >   output("before\n");
  >   if (kind = 0) while (i < n) { c[i] := a[i] + b[i]; b[i] := b[i] + 9; i := i + 1; }
  >   if (kind = 1) while (i < n) { c[i] := -5 - a[i] - b[i]; i := i + 1; }
  >   if (kind = 2) while (i < n) { c[i] := a[i] * b[i] + c[i]; i := i + 1; }
  >   if (kind = 3) while (i < n) { c[i] := a[i] * n + b[i] * 3; i := i + 1; }
  >   if (kind = 4) while (i < n) { c[i] := -(a[i] - 1) / (b[i] - bad); i := i + 1; }
  >   if (kind = 5) while (i < n) { s := s + a[i]; s := s - b[i]; i := i + 1; }
  >   if (kind = 6) while (i < n) { if (b[i] = 3) c[i] := a[i] + a[i]; i := i + 1; }
  >   if (kind = 7) while (i < n) { c[i + 299 - at] := a[i]; i := i + 1; }
  >   if (kind = 8) while (i < n) { k := 0; while (k < n mod 4) { c[i] := c[i] + m[k][i] * b[k]; k := k + 1; } i := i + 1; }
  >   if (kind = 9) { i := n; while (i >= 0) { c[i] := a[i] + b[i]; i := i - 1; } }
  >   output(i, " ", s, " ", c[at], " ", c[n - 1], " ", b[at], "\n");
  > }
  > END
  $ macrame show loops lanes.m | grep -c '^    vectorized'
  10
  $ macrame build -O0 lanes.m -o scalar
  $ macrame build --cpu native lanes.m -o avx2
  $ macrame build -O2 --cpu native lanes.m -o wide
  $ macrame build -O2 lanes.m -o narrow
  $ each_case() {
  >   for kind in $1; do for at in $(seq 0 $2 43); do
  >     bad=$((at % 3 == 1 ? -2147483647 : 2147483647))
  >     "./$3" <<<"$kind 43 $at $bad $((at % 2 * bad))"; echo "status $?"
  >   done; done 2>&1
  > }
  $ each_case "$(seq 0 9)" 1 scalar >expected
  $ each_case "$(seq 0 9)" 1 avx2 | diff expected -
  $ for outcome in 'integer overflow' 'division by zero' 'outside the' 'status 0'; do grep -c "$outcome" expected; done
  291
  27
  42
  80
  $ each_case "$(seq 0 9)" 5 scalar >expected
  $ for program in wide narrow; do each_case "$(seq 0 9)" 5 $program | diff expected -; done

A sum may come near the limit and go back without an error, and may not pass it unseen, even for one round.

  $ for s in 2147482806 2147482807; do for program in scalar avx2 wide; do
  >   ./$program <<<"5 43 50 0 $s" 2>&1 | tail -n 1; done | uniq -c; done
        3 43 2147483644 0 0 3
        3 lanes.m:15:40: runtime error: integer overflow: 2147483605 + 43

The program of all kinds has every loop vectorized that it means to. Its output is the same through clang, and through
a C compiler that has no vectors.

  $ all="$ROOT/tests/programs/opt/vectors"
  $ macrame show loops "$all.m" | grep -c '^    vectorized'
  11
  $ for compiler in 'clang -Wall -Wextra -pedantic -Werror' tcc; do
  >   CC=$compiler macrame run -O2 "$all.m" <"$all.in" | diff "$all.out" -
  > done

A plain build has no AVX instruction, and runs on the first x86-64. So does `run`, which asks the processor.

  $ macrame build "$all.m" -o plain && qemu-x86_64 -cpu qemu64 plain <"$all.in" | diff "$all.out" -
  $ macrame show asm "$all.m" | grep -c ymm
  0
  [1]
  $ [ -n "$MACRAME_SANITIZED" ] || qemu-x86_64 -cpu qemu64 "$(command -v macrame)" run "$all.m" <"$all.in" | diff "$all.out" -

Nor do the other targets see vectors.

  $ for target in mips wasm c; do macrame show ir --cpu native --target $target "$all.m" | grep -c 'ints\|floats ='; done
  0
  0
  0
  [1]

The GNU assembler makes the same vector instructions of the listing as macrame's own encoder does.

  $ vector_code() {
  >   objdump -d -Mintel --no-show-raw-insn --no-addresses -j $2 $1 | grep -P '^\tv' | sed -E 's/\[.*\]/[]/; s/ *#.*//'
  > }
  $ macrame show asm --cpu native "$all.m" >all.s && as all.s -o all.o && vector_code all.o .text >theirs
  $ macrame build --cpu native "$all.m" -o all && vector_code all .program | diff theirs -
  $ awk '{ print $1 }' theirs | sort -u | wc -l
  42

`show loops` says why a loop stays scalar.

  $ why() {
  >   echo "var a, b:int[999]; var x:real[999]; var small:int[9]; var m:int[99][99]; record r { f, g:int[9]; } var rs:r[99];
  >     function deep(n:int):int { if (n = 0) return 0; return deep(n - 1); }
  >     function f(n:int):int { var i, j, s:int; var t:real; while (i < n) { $1 i := i + 1; } output(t); return s; }" |
  >   macrame show loops -w --lang m - | grep -m 1 vectorized | sed 's/^ *//'
  > }
  $ why 'output(a[i]);'
  not vectorized: it reads or writes (line 3)
  $ why 'a[i] := deep(i);'
  not vectorized: it calls a routine (line 3)
  $ why 'a[i] := 0; i := i + 1;'
  not vectorized: its counter does not step by one (line 3)
  $ why 'a[i] := 0; i := i + b[i];'
  not vectorized: it is not known at its start how many rounds it will make
  $ why 'a[b[i]] := 1;'
  not vectorized: an index does not move evenly from round to round (line 3)
  $ why 'm[i][3] := 1;'
  not vectorized: the elements that it stores to are not side by side (line 3)
  $ why 'a[i + 1] := a[i + 1] + 1; a[i] := 7;'
  not vectorized: rounds that are close together store to the same element (line 3)
  $ why 'a[i + 3] := a[i];'
  not vectorized: a round needs an element that a round shortly before it has stored (line 3)
  $ why 's := s * 3 + a[i];'
  not vectorized: each round needs a value from the round before (line 3)
  $ why 's := s + a[i]; b[i] := s;'
  not vectorized: each round needs a value from the round before (line 3)
  $ why 't := t + x[i];'
  not vectorized: each round needs a float from the round before, and floats are never reordered (line 3)
  $ why 'small[i] := 1;'
  not vectorized: it makes too few rounds
  $ why 'rs[i] := rs[0];'
  not vectorized: it assigns a whole array or record (line 3)
  $ why 'j := 0; while (j < i) { x[i] := x[i] + x[j]; j := j + 1; }'
  not vectorized: the loop inside it has other bounds in each round

It tells of loops that are gone, of copies that fare differently, and of targets without vectors.

  $ cat >copies.m <<'END'
  > var a:int[99];
  > function clear(n:int) { var i:int; while (i < n) { a[i] := 0; i := i + 1; } }
  > function main() { var i:int; while (i < 3) { clear(12); i := i + 1; } while (true) output(a[0]); }
  > END
  $ macrame show loops copies.m
  copies.m:2:36: loop in clear
      vectorized: 32 rounds at once, and then 8
      where it is copied into program:
          not vectorized: it makes too few rounds
          no index is checked in the loop
  copies.m:3:30: loop in main
      not vectorized: the loop inside it stores to many elements (line 2)
  copies.m:3:71: loop in main
      not vectorized: no test of its own ends it
  $ macrame show loops --target mips copies.m | sed -n 2p
      not vectorized: this target has no vectors
  $ macrame show loops -O0 copies.m
  macrame: error: the view 'loops' shows the optimizer, which does not run at -O0
  [2]
  $ echo 'function main() {}' | macrame show loops --lang m -
  the program has no loops

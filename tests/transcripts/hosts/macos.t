macrame compiles and links for macOS, and so does the C that it writes. Neither can be run here.

  $ cat >p.m <<'END'
  > function dig(n:int):real { if (n = 0) return 0.5; return dig(n + 1) + 1; }
  > function main() { var n:int; input(n); output(dig(n), "\n"); }
  > END
  $ macrame build --target c p.m && $(cat "$MACRAME_BUILD/macos/compiler") -O0 -fno-sanitize=undefined -std=c11 -Wall -Werror p.c -o mac
  $ for file in "$MACRAME_BUILD/macos/macrame" mac; do od -An -N8 -tx1 "$file"; done
   cf fa ed fe 0c 00 00 01
   cf fa ed fe 0c 00 00 01

The paths that it takes there are run on Linux, in a build that uses nothing of Linux's own.

  $ native=$(command -v macrame); PATH=$MACRAME_BUILD/portable:$PATH; mkdir tmp; export TMPDIR=$PWD/tmp
  $ nm -u "$MACRAME_BUILD/portable/macrame" | grep -E 'pipe2|memfd_create|prctl|renameat2|sched_getaffinity'
  [1]
  $ for flags in -O1 '--target mips' '--target wasm'; do echo 0 | macrame run $flags p.m; done; ls -A tmp
  0.5
  0.5
  0.5
  $ macrame build p.m && echo 1 | ./p 2>&1 | grep -o 'stack overflow'
  stack overflow
  $ for view in ir asm; do macrame show $view p.m | cmp - <("$native" show $view p.m); done
  $ "$ROOT/tests/run.py" --build "$MACRAME_BUILD/portable" --jobs 1 "$ROOT"/tests/transcripts/cli/{output,stopping}.t
  2 passed, 0 failed

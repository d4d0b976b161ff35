Every way through the C compiler works with tcc, which refuses a tuning flag, and with warnings as errors.

  $ echo 'function main() { var x:real; input(x); output(x * 2, "\n"); }' >p.m
  $ for way in -O2 -g '--target c'; do echo 1.25 | CC=tcc macrame run $way p.m; done
  2.5
  2.5
  2.5
  $ for compiler in gcc clang; do echo 1.25 | CC="$compiler -Wall -Wextra -Werror" macrame run -g p.m; done
  2.5
  2.5

A constant index may lead further than the linker reaches.

  $ echo 'var a:real[5]; function main() { a[0] := a[-268435456] + a[268435455]; }' >far.m
  $ CC=tcc macrame run -w -O2 far.m
  far.m:1:44: runtime error: index -268435456 is outside the bounds 0..4
  [3]

Vector loops are skipped by tcc, and draw no warning from the others.

  $ echo 'var a:int[99]; function main() { var i, n, s:int; input(n); while (i < n) { a[i] := i; i := i + 1; }
  >   i := 0; while (i < n) { s := s + a[i] * 3; i := i + 1; } output(s, "\n"); }' >sum.m
  $ macrame show loops -O2 sum.m | grep -c '^    vectorized'
  2
  $ for compiler in tcc {gcc,clang}' -Wall -Wextra -Werror'; do echo 99 | CC=$compiler macrame run -O2 sum.m; done
  14553
  14553
  14553

A huge function would cost the C compiler's optimizer far more than its size. Where macrame has a back end of its own,
-O2 then uses that. In a C file, the function is marked.

  $ ifs() { python3 -c "print('function main() { var x, y:int; input(x, y);',
  >   *(f'if (x > {i}) y := y + 1; else x := x + 9 / y;' for i in range($1)), 'output(x - y, \"\\\\n\"); }')"; }
  $ ifs 100 >small.m; ifs 1000 >huge.m; echo 3 4 | macrame run -O0 huge.m >expected
  $ CC=false macrame build -O2 small.m
  macrame: error: the C compiler 'false' failed with status 1
  [2]
  $ echo 3 4 | CC=false macrame run -O2 huge.m | cmp - expected
  $ for size in small huge; do macrame show asm -O2 --target c $size.m | grep -o '^static .*\(HUGE_FUNCTION\|MANY_BRANCHES\)'; done | uniq
  static *MANY_BRANCHES (glob)
  static *HUGE_FUNCTION (glob)
  $ echo 3 4 | macrame run -O0 small.m >expected.small
  $ echo 3 4 | CC='cc -Wall -Werror' macrame run -O2 small.m | cmp - expected.small
  $ echo 3 4 | CC='cc -Wall -Werror' macrame run -O2 --target c huge.m | cmp - expected

A compiler that takes <= for < fails on a program. The smallest one still reads its input, if it needs to.

  $ cat >p.macro <<'END'
  > package main is
  > body
  >   a, b, unused : integer;
  >   procedure show(n : integer) is begin writeln("n is ", n); end;
  > begin
  >   readln(a); readln(b);
  >   show(a * b);
  >   if a + 1 <= b then show(a); else show(b); end if;
  > end;
  > END
  $ printf '4\n5\n' >p.in
  $ echo 'sed "$1" | macrame build --lang macro -O0 - -o -' >mine.sh
  $ shrink() { macrame reduce --produces executable --compiler "sh mine.sh '$1'" "${@:2}"; }
  $ mkdir small; shrink 's/<=/</' p.macro -o small/p.macro; grep -c '<=' small/p.macro; test $(wc -w <small/p.macro) -lt 25
  1
  $ macrame check --strict small/p.macro; macrame grade small --produces executable --compiler "sh mine.sh 's/<=/</'" | tail -n 1
  total    0/1  FAILED

A refusal stays the same refusal. Without -o the program is printed, and its input goes to standard error.

  $ shrink 's/readln/reedln/' p.macro | grep -c 'readln\|show'
  Its input:
  4
  1

With trees.

  $ echo 'function main() { var a, b:int := 3; if (a > 0) output(a - b mod 2, " ", a * b); }' >p.m
  $ macrame reduce p.m --compiler 'sh -c "macrame show tree --lang m - | sed s/MOD/DIV/"' | tr -s ' \n' ' ' | grep -c 'mod [^*]*$'
  1

There has to be a right program on which the compiler fails, and the original is never replaced.

  $ shrink '' p.macro; macrame reduce p.macro --compiler ./absent
  macrame: error: the compiler passes 'p.macro', so there is no failure to shrink
  macrame: error: cannot start './absent': No such file or directory
  [2]
  $ echo 'package p is body begin write(x); end;' >bad.macro; shrink '' bad.macro; shrink '' p.in; shrink '' p.m p.m
  macrame: error: 'bad.macro' is not a right program: line 1: 'x' is not declared
  macrame: error: the name 'p.in' does not end in .macro, .mac or .m
  macrame: error: 'reduce' takes one file
  macrame: note: 'macrame reduce --help' lists the options
  [2]
  $ shrink '' p.macro -o small.in
  macrame: error: 'small.in' is the name of the program's input
  [2]
  $ shrink 's/readln/reedln/' p.macro -o p.macro; shrink 's/readln/reedln/' p.macro -o p.mac; ls p.*; cat p.in
  macrame: error: the output is the same file as the input 'p.macro'
  macrame: error: the output is the same file as the input 'p.in'
  p.in
  p.m
  p.macro
  4
  5

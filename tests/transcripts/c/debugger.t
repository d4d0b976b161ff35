gdb steps through the program's own lines, into its functions and over the run-time library.

  $ cat >p.m <<'END'
  > function half(n:int):int {
  >   var kept:int[50];
  >   kept[n] := n / (n - n + 2);
  >   if (n > 3 and n < 9 or n = 0)
  >     output(kept[n], "\n");
  >   return kept[n];
  > }
  > function main() {
  >   var i:int := 4;
  >   while (i > 1)
  >     i := half(i);
  >   output("done\n");
  > }
  > END
  $ steps() {
  >   gdb -q -batch -ex 'break p.m:11' -ex run -ex delete $(yes -- '-ex step' | head -n "$1") p 2>&1 |
  >     grep -P '^\d+\t' | cut -f 1 | xargs
  > }
  $ macrame build -g p.m && steps 14
  11 2 3 4 5 6 10 11 2 3 4 6 10 12 13
  $ CC=clang macrame build -g p.m && steps 14
  11 2 3 4 5 6 10 11 2 3 4 6 10 12 13

Variables can be printed, and a run-time error can be traced to its line.

  $ cat >q.macro <<'END'
  > package q is body
  >   procedure divide(top, bottom : integer) is
  >   begin
  >     write(top / bottom);
  >   end;
  > begin
  >   divide(7, 0);
  > end;
  > END
  $ macrame build -g q.macro
  $ gdb -q -batch -ex 'break runtime_fail_division' -ex run -ex 'backtrace 3' q 2>&1 | grep -o '[a-z]*_f[0-9].*'
  divide_f1 (top_p0=7, bottom_p1=0) at *q.macro:4 (glob)
  program_f0 () at *q.macro:7 (glob)

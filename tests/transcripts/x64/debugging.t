A backtrace holds at every instruction: in prologues and epilogues, on a path that opens no frame, and in a thunk. gdb
steps through a recursion, and at each step unwinds to the C code that started the program, whose registers
must come out the same.

  $ cat >p.m <<'END'
  > var calls:int; var halves:real[2];
  > function walk(n, a, b:int):int {
  >   var scratch:int[100];
  >   if (n < 1) return a;
  >   calls := calls + 1; halves[n mod 2] := n * 0.5;
  >   scratch[n] := walk(n - 1, b, a + b);
  >   return scratch[n] * a + walk(n - 1, a, b) / b;
  > }
  > function main() { var n:int; input(n); output(walk(n, 1, 2), "\n"); output(n * 2147483647); }
  > END
  $ cat >steps.py <<'END'
  > def outermost():
  >     frame = gdb.newest_frame()
  >     while frame.name() != "program":
  >         frame = frame.older()
  >     caller = frame.older()
  >     return caller.name(), *(int(caller.read_register(name)) for name in ("rsp", "rbx", "rbp", "r12"))
  > seen, places = set(), set()
  > while gdb.newest_frame().name() != "runtime_write_int":
  >     seen.add(outermost())
  >     places.add(gdb.newest_frame().name())
  >     gdb.execute("stepi", to_string=True)
  > print("result:", len(seen), {"walk", "runtime.write_int"} <= places)
  > END
  $ echo 2 >in
  $ for level in -O0 -O1; do
  >   macrame build $level p.m -o p && gdb -q -batch -ex 'set backtrace past-main' -ex 'tbreak *walk' -ex 'run <in' -x steps.py ./p 2>&1 | grep -a 'result:\|Error'
  > done
  result: 1 True
  result: 1 True

A run-time error can be caught with its callers, and globals have names.

  $ macrame build -O0 p.m -o p
  $ gdb -q -batch -ex 'break runtime_fail' -ex 'run <in' -ex 'bt 5' -ex 'print calls' -ex 'print halves' ./p 2>&1 | awk '/^#/ { print $4 } /^\$/'
  runtime_fail
  runtime_fail_overflow
  runtime.fail_overflow
  main
  $1 = 3
  $2 = {1, 0.5}

Each program has a build ID of its own, and keeps it when it is built again.

  $ macrame build -O1 p.m -o q && macrame build -O1 p.m -o r
  $ readelf -n p q r | grep 'Build ID' | uniq -c | awk '{ print $1 }'
  1
  2

The tables are well formed, and outlast `strip`.

  $ strip q && readelf -aW --debug-dump=frames q r 2>&1 >/dev/null; echo 1 | ./q; echo
  2
  2147483647
  $ readelf --debug-dump=frames q | grep -c FDE >stripped; readelf --debug-dump=frames r | grep -c FDE | cmp - stripped

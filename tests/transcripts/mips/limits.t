SPIM ends a program that passes its limits as if all were well, so the program stops itself first.

  $ spim_alone() { timeout 60 spim "$@" | sed '0,/^Loaded: /d'; return "${PIPESTATUS[0]}"; }
  $ cat >deep.m <<'END'
  > function down(n:int):int {
  >   var room:int[4096];
  >   room[n mod 4096] := n;
  >   if (n = 0) return 0;
  >   return down(n - 1) + room[n mod 4096] - n + 1;
  > }
  > function main() { var n:int; input(n); output(down(n), "\n"); }
  > END
  $ macrame build --target mips -O0 deep.m
  $ echo 10 | spim_alone -file deep.s
  10
  $ echo 20 | spim_alone -file deep.s
  deep.m:1:10: runtime error: stack overflow in 'down'
  [3]

Under macrame run the stack has 16 MiB.

  $ echo 1020 | macrame run --target mips -O0 deep.m
  1020
  $ echo 'function f() { var a:int[100000000]; a[1] := 1; f(); output(a[1]); } function main() { f(); }' >frame.m
  $ macrame run --target mips -O0 -w frame.m
  frame.m:1:10: runtime error: stack overflow in 'f'
  [3]

Large globals lie on the heap, which is larger than SPIM's data segment.

  $ globals() { echo "var a:int[$1]; function main() { a[$1 - 1] := 7; output(a[0], a[$1 - 1], \"\\n\"); }" >data.m; }
  $ globals 200000; macrame build --target mips data.m && spim_alone -file data.s </dev/null
  07
  $ globals 5000000; macrame build --target mips data.m && spim_alone -file data.s </dev/null
  runtime error: out of memory: the global variables do not fit in the simulator's data segment
  [3]
  $ macrame run --target mips data.m
  07
  $ globals 100000000; macrame run --target mips data.m
  runtime error: out of memory: the global variables do not fit in the simulator's data segment
  [3]

Branches and checks reach across a function of any length.

  $ python3 >long.m <<'END'
  > print("function main() { var i, n:int; var x:real; input(n);\nwhile (i < 3) { if (x < 1.5) {")
  > for k in range(4000): print(f"n := (n * 3 + {k}) mod 10007;")
  > print('} x := x + 1; i := i + 1; }\noutput(n, "\\n", 1 / (i - 3)); }')
  > END
  $ echo 1 | macrame run long.m >expected 2>&1
  [3]
  $ for level in -O0 -O1; do echo 1 | macrame run --target mips $level long.m 2>&1 | cmp - expected; done

A program that is too large for SPIM's default segments says how to run it.

  $ macrame build --target mips long.m
  $ echo 1 | spim_alone $(sed -n 's/^# spim \(.*\)FILE/\1long.s/p' long.s) 2>/dev/null | cmp - <(head -1 expected)

`run` shows all that the program writes and nothing of SPIM's banner, which has one line in SPIM 9. It may have none.

  $ echo 'function main() { output("1\n2\n3\n4\n5\n"); }' >five.m; mkdir bin
  $ for dropped in '/^Loaded: /,$!d' '0,/^Loaded: /d'; do
  >   printf '#!/bin/sh\n%s "$@" | sed %q\n' "$(command -v spim)" "$dropped" >bin/spim; chmod +x bin/spim
  >   PATH=$PWD/bin:$PATH macrame run --target mips five.m | xargs
  > done
  1 2 3 4 5
  1 2 3 4 5
  $ echo 'function main() { output("Loaded: a ship\n"); }' >ship.m; macrame run --target mips ship.m
  Loaded: a ship

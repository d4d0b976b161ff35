The stack has 256 MiB whatever the shell's limit, and running out of it is a run-time error.

  $ ulimit -s 1024
  $ each_level() { for level in -O0 -O2; do macrame run --target c $level "$@" <<<0; echo "status $?"; done; }

  $ cat >deep.m <<'END'
  > function depth(n:int):int { if (n = 0) return 0; return depth(n - 1) mod 5000000 + 1; }
  > function main() { output(depth(2000000), "\n"); }
  > END
  $ each_level deep.m
  2000000
  status 0
  2000000
  status 0

Endless recursion ends, even where the C compiler makes a loop of it.

  $ cat >endless.macro <<'END'
  > package p is body
  >   procedure ping;
  >   procedure pong is begin ping; end;
  >   procedure ping is begin pong; end;
  > begin writeln("before"); ping; end;
  > END
  $ each_level endless.macro
  before
  endless.macro:2:13: runtime error: stack overflow in 'ping'
  status 3
  before
  endless.macro:2:13: runtime error: stack overflow in 'ping'
  status 3

A large frame is checked before it is touched. Two of these fit, and three do not.

  $ cat >large.m <<'END'
  > function fill(n:int) {
  >   var a:int[25000000];
  >   a[n] := n; output(a[n mod 2], "\n");
  >   fill(a[n] + 1);
  >   output(a[n / 2]);
  > }
  > function main() { var n:int; input(n); fill(n); }
  > END
  $ each_level -w large.m
  0
  1
  large.m:1:10: runtime error: stack overflow in 'fill'
  status 3
  0
  1
  large.m:1:10: runtime error: stack overflow in 'fill'
  status 3

So is one that is larger than the whole stack.

  $ cat >larger.m <<'END'
  > function never(n:int):int { var a, b, c:int[250000000]; input(a[n], b[n], c[n]); return a[1] + b[1] + c[1]; }
  > function main() { output("before\n"); never(1); }
  > END
  $ each_level larger.m
  before
  larger.m:1:10: runtime error: stack overflow in 'never'
  status 3
  before
  larger.m:1:10: runtime error: stack overflow in 'never'
  status 3

A closed pipe ends a program quietly, whether the signal is ignored or not.

  $ echo 'function main() { while (true) output("y\n"); }' >yes.m
  $ macrame build -O2 yes.m
  $ ./yes | head -n 1; echo "${PIPESTATUS[0]}"
  y
  141
  $ (trap '' PIPE; ./yes) | head -n 1; echo "${PIPESTATUS[0]}"
  y
  141

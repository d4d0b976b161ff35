Recursion goes deep. When it runs out of the engine's stack, or of the one in memory, the output so far is kept.

  $ cat >deep.m <<'END'
  > function plain(n:int):int { if (n = 0) return 0; return plain(n - 1) + 1; }
  > function framed(n:int):int { var room:int[4096]; room[n mod 2 + 1] := 1; if (n = 0) return 0; return framed(n - 1) + room[n mod 2 + 1]; }
  > function main() { var a, b:int; input(a, b); output(plain(a), "\n"); output(framed(b), "\n"); }
  > END
  $ echo 1000000 100 | macrame run --target wasm -O0 deep.m
  1000000
  100
  $ for depths in '-1 0' '5 -1'; do echo $depths | macrame run --target wasm deep.m; done
  deep.m:1:10: runtime error: stack overflow in 'plain'
  5
  deep.m:2:10: runtime error: stack overflow in 'framed'
  [3]

Output is written before input is awaited, and when a signal ends the program.

  $ echo 'function main() { var n:int; output("n?\n"); input(n); output("so far\n"); while (n > 0) n := 3 - n; }' >ask.m
  $ mkfifo to from
  $ macrame run -w --target wasm ask.m <to >from & exec 3>to 4<from
  $ read -r line <&4; echo "$line"; echo 1 >&3; sleep 0.5; kill $!; cat <&4; wait $! 2>/dev/null
  n?
  so far
  [143]

A closed pipe ends it quietly, and a failed write or read with a message.

  $ echo 'function main() { var n:int; input(n); while (true) output("y\n"); }' >yes.m
  $ echo 1 | macrame run --target wasm yes.m | head -n 1; echo "${PIPESTATUS[1]}"
  y
  141
  $ echo 1 | macrame run --target wasm yes.m >/dev/full
  error: cannot write the output: No space left on device
  [2]
  $ macrame run --target wasm yes.m <.
  error: cannot read the input: * (glob)
  [2]

Without checks, an index far out of bounds traps.

  $ echo 'var a:int[100]; function main() { var i:int; input(i); output("before\n", a[i]); }' >wild.m
  $ echo 200000000 | macrame run --target wasm --no-checks -w wild.m
  before
  runtime error: memory access out of bounds
  [3]

Node must be there to run a module.

  $ PATH= "$(command -v macrame)" run --target wasm yes.m
  macrame: error: cannot find 'node', which runs WebAssembly
  macrame: note: install Node.js: 'apt install nodejs' on Debian and Ubuntu
  [2]

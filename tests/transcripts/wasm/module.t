`build` writes a module with no outside tool. Any host of WASI can run it: here it is Node's own.

  $ cat >sum.m <<'END'
  > function main():int { var a, b:int; input(a, b); output(a + b, " ", 0.5 * b, "\n"); return a; }
  > END
  $ PATH= "$(command -v macrame)" build --target wasm sum.m
  $ cat >host.mjs <<'END'
  > import { readFileSync } from 'node:fs';
  > import { WASI } from 'node:wasi';
  > const wasi = new WASI({ version: 'preview1', returnOnExit: true });
  > const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { wasi_snapshot_preview1: wasi.wasiImport });
  > process.exitCode = wasi.start(instance);
  > END
  $ host() { node --no-warnings --experimental-wasi-unstable-preview1 host.mjs "$@"; }
  $ echo 7 35 | host sum.wasm
  42 17.5
  [7]
  $ echo 2147483647 1 | host sum.wasm 2>&1
  sum.m:1:59: runtime error: integer overflow* (glob)
  [3]
  $ echo 'function main() { var i:int; while (i < 20000) { i := i + 1; output(i, "\n"); } }' >count.m
  $ macrame build --target wasm count.m && host count.wasm >counted && seq 20000 | cmp - counted

A module has only those parts of the library that it needs.

  $ for program in sum count; do macrame show asm --target wasm $program.m | grep -c 'func $rt.\(read_int\|write_float\)'; done
  2
  0
  [1]

Values share locals, and those that find none lie in the frame. A chain of branches nests deeply.

  $ python3 >long.m <<'END'
  > names = range(400)
  > print("function main() { var n, k:int; input(k);", *(f"var i{i}:int := k + {i}; var x{i}:real := k / {i}.5;" for i in names))
  > print("while (n < 3) { n := n + 1;", *(f"i{i} := i{(i + 1) % 400} + n; x{i} := x{i} + i{i};" for i in names), "}")
  > for i in range(3000): print(f"if (k = {i}) n := n + {i}; else")
  > print("n := 0; output(n);", *(f'output(" ", i{i}, " ", x{i});' for i in names), "}")
  > END
  $ echo 2999 | macrame run -O0 long.m >expected
  $ for level in -O0 -O1; do echo 2999 | macrame run --target wasm $level long.m | cmp - expected; done
  $ macrame show asm --target wasm long.m | grep -c '(local $spilled'
  2

What an engine would refuse is an error that names the limit.

  $ python3 -c "print('function wide(' + ', '.join(f'a{i}' for i in range(1001)) + ':int) { } function main() { }')" >wide.m
  $ macrame build --target wasm wide.m
  macrame: error: 'wide' is too large for WebAssembly, where a function has at most 1000 parameters
  [1]

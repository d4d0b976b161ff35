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

Values share locals, so a function may have more than the 50,000 that an engine takes. A chain of branches nests deeply.

  $ python3 >long.m <<'END'
  > print("function main() { var n, k:int; input(n); k := n;")
  > for i in range(14000): print(f"n := (n * 3 + k) mod {10007 + i};")
  > for i in range(3000): print(f"if (k = {i}) n := n + {i}; else")
  > print('n := 0; output(n, "\\n"); }')
  > END
  $ echo 2999 | macrame run -O0 long.m >expected
  $ echo 2999 | macrame run --target wasm -O0 long.m | cmp - expected

What an engine would refuse is an error that names the limit.

  $ python3 -c "print('function wide(' + ', '.join(f'a{i}' for i in range(1001)) + ':int) { } function main() { }')" >wide.m
  $ macrame build --target wasm wide.m
  macrame: error: 'wide' is too large for WebAssembly, where a function has at most 1000 parameters
  [1]

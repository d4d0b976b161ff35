The package starts the macrame on PATH, and runs a file with what macrame.flags gives.

  $ python3 -m zipfile -e "$MACRAME_BUILD"/macrame-*.vsix .
  $ mkdir work; printf '%s\n' --macros control lib.m >work/macrame.flags; echo 'const last : int := 3;' >work/lib.m
  $ echo 'function main() { for (var i : int := 1; i <= last; i := i + 1) { output(i); } output("\n"); }' >work/p.m
  $ node "$ROOT/tests/editors/extension.cjs" extension work/p.m
  server: macrame lsp
  123

Without one, it uses the WebAssembly build that it carries.

  $ node=$(command -v node); PATH= "$node" "$ROOT/tests/editors/extension.cjs" extension work/p.m
  server: node* command.mjs lsp (glob)
  123

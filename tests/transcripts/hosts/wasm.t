macrame built as WebAssembly writes what the native build does.

  $ cd "$ROOT"; files=$(find examples tests/programs bench/kernels -type f | grep -E '\.(m|macro|gpm|mg|sdm)$')
  $ node tests/hosts/same.mjs "$MACRAME_BUILD/macrame" "$MACRAME_BUILD/npm" $files; cd "$OLDPWD"
  \d{3,} outputs are the same (re)

So a seed gives the same suite.

  $ macrame suite --lang macro --seed 5 -o native >/dev/null; "$MACRAME_BUILD/npm/command.mjs" suite --lang macro --seed 5 -o wasm >/dev/null
  $ diff -r native wasm

A page calls it in process, with its files in memory. Nothing of Node's is imported on the way.

  $ grep -l node: "$MACRAME_BUILD"/npm/{macrame,imports,memory-system,wasi}.mjs
  [1]
  $ ln -s "$MACRAME_BUILD/npm" package; cat >api.mjs <<'END'
  > import { execFileSync } from 'node:child_process';
  > import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
  > import { Macrame } from './package/macrame.mjs';
  > import { runModule } from './package/wasi.mjs';
  > const macrame = new Macrame(await WebAssembly.compile(readFileSync('package/macrame.wasm')));
  > const files = { 'p.m': 'function main() { output(twice(21), "é"); }', 'lib/d.sdm': "macro 'twice' '(' <balanced> ')' define '2 * ' $1 endmacro" };
  > const show = ({ status, output, messages }) => console.log(status, JSON.stringify(output), messages.split('\n')[0]);
  > show(macrame.command(['check', 'p.m'], { files }));
  > show(macrame.command(['check', 'missing.m'], { files }));
  > show(macrame.command(['expand', '--macros', 'lib/d.sdm'], { files, input: 'twice(3)' }));
  > const { program } = macrame.command(['run', '--macros', 'lib/d.sdm', 'p.m'], { files });
  > const write = (file, bytes) => process.stdout.write(bytes.slice());
  > console.log('', runModule(new WebAssembly.Module(program), { read: () => 0, write }));
  > const explain = ['explain', '--macros', 'lib/d.sdm', 'p.m'];
  > show(macrame.command(explain, { files }));
  > const dot = (words, input) => execFileSync('dot', words, { input });
  > const result = macrame.command(explain, { files, tools: { dot } });
  > console.log(Object.keys(result.files).join(' '));
  > mkdirSync('lib');
  > for (const name in files) writeFileSync(name, files[name]);
  > console.log(execFileSync('macrame', [...explain, '-o', '-']).equals(result.files['p.html']));
  > END
  $ node api.mjs
  1 "" p.m:1:26: error: 'twice' is not declared
  2 "" macrame: error: cannot read 'missing.m': No such file or directory
  0 "2 * 3" 
  42é 0
  0 "" macrame: warning: cannot find Graphviz's 'dot', so the page has no drawings
  p.m lib/d.sdm p.html
  true

So does it the language server.

  $ cat >server.mjs <<'END'
  > import { readFileSync } from 'node:fs';
  > import { Macrame } from './package/macrame.mjs';
  > const handle = new Macrame(new WebAssembly.Module(readFileSync('package/macrame.wasm'))).languageServer();
  > const send = (method, params, id) => handle(JSON.stringify({ jsonrpc: '2.0', id, method, params })).map(JSON.parse);
  > send('initialize', { capabilities: {} }, 1);
  > const textDocument = { uri: 'file:///p.m', languageId: 'mlang', version: 1, text: 'function main() { var n:int; output("é", n, lost); }' };
  > const [{ params }] = send('textDocument/didOpen', { textDocument });
  > const { message, range } = params.diagnostics.find(({ severity }) => severity === 1);
  > console.log(message.split('\n')[0], range.start.character);
  > const [{ result }] = send('textDocument/definition', { textDocument, position: { line: 0, character: 41 } }, 2);
  > console.log([result].flat()[0].range.start.character);
  > END
  $ node server.mjs
  'lost' is not declared 44
  22

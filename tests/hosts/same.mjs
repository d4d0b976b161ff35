// same.mjs NATIVE PACKAGE FILE...: checks that the WebAssembly build writes what the native one does for each program.
// The native one is built by gcc, and this one by clang with 32-bit pointers, so they differ in all that C leaves open.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PROGRAM_COMMANDS = [
  'show ir --after all',
  'show asm -O0',
  'show asm',
  'show asm --target mips',
  'show asm --target c',
  'show asm --target c -O2',
  'show asm --target wasm',
  'show tree --format json',
  'show tables',
  'check -Wall --diagnostics json',
].map((command) => command.split(' '));
const TEXT_COMMANDS = [['expand', '--trace']];

const [native, folder, ...files] = process.argv.slice(2).map((path) => resolve(path));
const { Macrame } = await import(pathToFileURL(`${folder}/macrame.mjs`));
const macrame = new Macrame(new WebAssembly.Module(readFileSync(`${folder}/macrame.wasm`)));

function firstDifference(ours, theirs) {
  const [a, b] = [ours.split('\n'), theirs.split('\n')];
  const line = a.findIndex((text, i) => text !== b[i]);
  return `  line ${line + 1}\n  native: ${b[line]}\n  wasm:   ${a[line]}`;
}

let count = 0;
for (const file of files) {
  const name = basename(file);
  for (const command of /\.(m|macro)$/.test(name) ? PROGRAM_COMMANDS : TEXT_COMMANDS) {
    const words = [...command, name];
    const expected = spawnSync(native, words, { cwd: dirname(file), encoding: 'utf8', maxBuffer: 1 << 30 });
    const actual = macrame.command(words, { files: { [name]: readFileSync(file) } });
    const theirs = [expected.status, expected.stderr, expected.stdout].join('\n');
    const ours = [actual.status, actual.messages, actual.output].join('\n');
    if (ours === theirs) count++;
    else console.log(`differs: macrame ${words.join(' ')}\n${firstDifference(ours, theirs)}`);
  }
}
console.log(`${count} outputs are the same`);

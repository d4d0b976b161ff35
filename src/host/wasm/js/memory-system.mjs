// A system that is all in memory, for a page or a program that embeds macrame. imports.mjs says what a system is.
import { decoder, encoder, joinBytes } from './imports.mjs';

const FOLDER = 'folder';

const toBytes = (contents) => (typeof contents === 'string' ? encoder.encode(contents) : contents);

function fail(code) {
  throw Object.assign(new Error(code), { code });
}

/** A file's contents, as pieces that are joined when they are read. */
class File {
  constructor(contents = '') {
    this.pieces = [toBytes(contents)];
  }

  get bytes() {
    if (this.pieces.length > 1) this.pieces = [joinBytes(this.pieces)];
    return this.pieces[0];
  }
}

export class MemorySystem {
  isWindows = false;
  variables = {};
  temporaryFolder = '/';
  #entries = new Map([['/', FOLDER]]);
  #numbers = new Map();
  #open;
  #tools;

  /** The current folder is the root. Each of `tools` takes its arguments and its input, and returns its output. */
  constructor({ files = {}, input = '', tools = {} } = {}) {
    this.#open = [input, '', ''].map((contents) => ({ file: new File(contents), position: 0 }));
    this.#tools = tools;
    for (const [path, contents] of Object.entries(files)) {
      const name = this.#absolute(path);
      for (const { index } of name.matchAll(/(?<!^)\//g)) this.#entries.set(name.slice(0, index), FOLDER);
      this.#entries.set(name, new File(contents));
    }
  }

  /** What a descriptor's file holds. */
  contents(descriptor) {
    return this.#open[descriptor].file.bytes;
  }

  /** The bytes of each file, by its path from the root. */
  get files() {
    const files = [...this.#entries].filter(([, entry]) => entry !== FOLDER);
    return Object.fromEntries(files.map(([name, file]) => [name.slice(1), file.bytes]));
  }

  #absolute(path) {
    const parts = [];
    for (const part of path.split('/')) {
      if (part === '..') parts.pop();
      else if (part && part !== '.') parts.push(part);
    }
    return `/${parts.join('/')}`;
  }

  #find(path) {
    return (path && this.#entries.get(this.#absolute(path))) || fail('ENOENT');
  }

  #below(path) {
    const start = this.#absolute(path).replace(/\/?$/, '/');
    return [...this.#entries.keys()].filter((name) => name.startsWith(start) && name !== start);
  }

  open(path, mode) {
    if (mode !== 'read') this.replace(path, ['']);
    if (this.#find(path) === FOLDER) fail('EISDIR');
    return this.#open.push({ file: this.#find(path), position: 0 }) - 1;
  }

  close() {}

  read(descriptor, room) {
    const open = this.#open[descriptor];
    const bytes = open.file.bytes.subarray(open.position, open.position + room.length);
    room.set(bytes);
    open.position += bytes.length;
    return bytes.length;
  }

  write(descriptor, bytes) {
    this.#open[descriptor].file.pieces.push(bytes.slice());
  }

  isTerminal() {
    return false;
  }

  status(pathOrDescriptor) {
    if (typeof pathOrDescriptor === 'number') return { kind: 'special', size: 0, device: 0, number: pathOrDescriptor };
    const entry = this.#find(pathOrDescriptor);
    const name = this.#absolute(pathOrDescriptor);
    if (!this.#numbers.has(name)) this.#numbers.set(name, this.#numbers.size);
    const facts = { device: 1, number: this.#numbers.get(name) };
    return entry === FOLDER
      ? { kind: 'folder', size: 0, ...facts }
      : { kind: 'regular', size: entry.bytes.length, ...facts };
  }

  checkReadable(path) {
    this.#find(path);
  }

  checkReplaceable(path) {
    if (this.#entries.get(this.#absolute(path)) === FOLDER) fail('EISDIR');
    if (this.#find(`${path}/..`) !== FOLDER) fail('ENOTDIR');
  }

  replace(path, pieces) {
    this.checkReplaceable(path);
    this.#entries.set(this.#absolute(path), new File(joinBytes(pieces.map(toBytes))));
  }

  makeFolder(path) {
    if (this.#entries.has(this.#absolute(path))) fail('EEXIST');
    this.checkReplaceable(path);
    this.#entries.set(this.#absolute(path), FOLDER);
  }

  remove(path) {
    for (const name of [...this.#below(path), this.#absolute(path)]) this.#entries.delete(name);
  }

  listFolder(path) {
    if (this.#find(path) !== FOLDER) fail('ENOTDIR');
    const inside = this.#below(path).filter((name) => this.#absolute(`${name}/..`) === this.#absolute(path));
    return inside.map((name) => name.slice(name.lastIndexOf('/') + 1));
  }

  resolve(path) {
    this.#find(path);
    return this.#absolute(path);
  }

  runProgram([name, ...words], variables, [input, output]) {
    if (!Object.hasOwn(this.#tools, name)) fail('ENOENT');
    this.write(output, toBytes(this.#tools[name](words, decoder.decode(this.contents(input)))));
    return 0;
  }
}

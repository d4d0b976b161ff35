// The functions of ../imports.h. They carry values between the module's memory and a *system*: node-system.mjs for the
// real one, or memory-system.mjs for a page. A system reports a failure as Node does, by an error that has a `code`.

// As Emscripten's C library numbers them.
const ERRNO = {
  EACCES: 2,
  EBADF: 8,
  EBUSY: 10,
  EDQUOT: 19,
  EEXIST: 20,
  EFBIG: 22,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOEXEC: 45,
  ENOMEM: 48,
  ENOSPC: 51,
  ENOSYS: 52,
  ENOTDIR: 54,
  EPERM: 63,
  EPIPE: 64,
  EROFS: 69,
};
const FILE_KINDS = ['missing', 'regular', 'folder', 'special'];
const FILE_MODES = ['read', 'write', 'private'];
const FIRST_DRAFT = 1 << 30; // no system's descriptor is so high

export const WORD_SIZE = 4; // of a pointer or a size
export const encoder = new TextEncoder();
export const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function joinBytes(pieces) {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((start, piece) => (joined.set(piece, start), start + piece.length), 0);
  return joined;
}

/** The memory of an instance, whose `exports` are set once it exists. A view of it is empty after it has grown. */
export class Memory {
  bytes(address, length) {
    return new Uint8Array(this.exports.memory.buffer, address, length);
  }

  get view() {
    return new DataView(this.exports.memory.buffer);
  }

  text(address) {
    return decoder.decode(this.bytes(address, this.bytes(address).indexOf(0)));
  }

  texts(address) {
    const texts = [];
    for (let text; (text = this.view.getUint32(address, true)); address += WORD_SIZE) texts.push(this.text(text));
    return texts;
  }

  /** Copies the bytes into a block from malloc, and puts a zero after them. */
  putBytes(bytes) {
    const address = this.exports.malloc(bytes.length + 1);
    if (!address) throw new RangeError('out of memory');
    this.bytes(address).set(bytes);
    this.bytes(address)[bytes.length] = 0;
    return address;
  }

  putText(text) {
    return this.putBytes(encoder.encode(text));
  }

  /** One block from malloc: the pointers, NULL, and then the texts. */
  putTexts(texts) {
    const table = new Uint8Array((texts.length + 1) * WORD_SIZE);
    const encoded = texts.map((text) => encoder.encode(`${text}\0`));
    const address = this.putBytes(joinBytes([table, ...encoded]));
    let next = address + table.length;
    encoded.forEach((bytes, i) => {
      this.view.setUint32(address + i * WORD_SIZE, next, true);
      next += bytes.length;
    });
    return address;
  }

  putPointer(address, pointer) {
    this.view.setUint32(address, pointer, true);
  }
}

function withErrno(call) {
  return (...values) => {
    try {
      return Number(call(...values) ?? 0);
    } catch (error) {
      if (typeof error.code !== 'string') throw error;
      return -(ERRNO[error.code] ?? ERRNO.EIO);
    }
  };
}

const entriesOf = (variables) => Object.entries(variables).map(([name, value]) => `${name}=${value}`);
const variablesOf = (entries) => Object.fromEntries(entries.map((entry) => entry.split(/(?<!^)=(.*)/s, 2)));

/** `takeModule` is given the bytes of a program that `macrame run` has compiled. */
export function hostImports(memory, system, takeModule) {
  const drafts = [];
  let variables, temporaryFolder;
  const calls = {
    open: (path, mode) => system.open(memory.text(path), FILE_MODES[mode]),
    close: (file) => system.close(file),
    read: (file, bytes, capacity) => system.read(file, memory.bytes(bytes, capacity)),
    write(file, bytes, length) {
      if (file >= FIRST_DRAFT) drafts[file - FIRST_DRAFT].pieces.push(memory.bytes(bytes, length).slice());
      else system.write(file, memory.bytes(bytes, length));
    },
    is_terminal: (file) => file < FIRST_DRAFT && system.isTerminal(file),
    status(path, file, facts) {
      const { kind, size, device, number } = system.status(path ? memory.text(path) : file);
      [size, device, number].forEach((fact, i) => memory.view.setBigUint64(facts + i * 8, BigInt(fact), true));
      return FILE_KINDS.indexOf(kind);
    },
    check_readable: (path) => system.checkReadable(memory.text(path)),
    is_windows: () => system.isWindows,
    open_draft(path) {
      system.checkReplaceable(memory.text(path));
      return FIRST_DRAFT + drafts.push({ path: memory.text(path), pieces: [] }) - 1;
    },
    commit_draft(file, isExecutable) {
      const { path, pieces } = drafts[file - FIRST_DRAFT];
      system.replace(path, pieces, Boolean(isExecutable));
    },
    make_folder: (path, isPrivate) => system.makeFolder(memory.text(path), Boolean(isPrivate)),
    remove: (path) => system.remove(memory.text(path)),
    random: () => Math.floor(Math.random() * 2 ** 31),
    list_folder: (path, names) => memory.putPointer(names, memory.putTexts(system.listFolder(memory.text(path)))),
    resolve: (path, resolved) => memory.putPointer(resolved, memory.putText(system.resolve(memory.text(path)))),
    variables: () => (variables ??= memory.putTexts(entriesOf(system.variables))),
    temporary_folder: () => (temporaryFolder ??= memory.putText(system.temporaryFolder)),
    run_program(words, environment, input, output, errors) {
      const own = environment ? variablesOf(memory.texts(environment)) : system.variables;
      return system.runProgram(memory.texts(words), own, [input, output || 1, errors || 2]);
    },
    take_module: (bytes, length) => takeModule(memory.bytes(bytes, length).slice()),
  };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, withErrno(call)]));
}

// macrame as a WebAssembly module, called in process from a page, a worker or Node.js.
import { decoder, encoder, hostImports, Memory, WORD_SIZE } from './imports.mjs';
import { MemorySystem } from './memory-system.mjs';

const NOT_SUPPORTED = 52;
const TROUBLE_STATUS = 2;
const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

// What Emscripten's C library asks for. It names some system calls that macrame never comes to make.
function libraryImports() {
  let spare = 0; // a second result
  return {
    env: {
      emscripten_notify_memory_growth() {},
      __call_sighandler() {},
      setTempRet0: (value) => void (spare = value),
      getTempRet0: () => spare,
    },
    wasi_snapshot_preview1: new Proxy({}, { get: () => () => NOT_SUPPORTED }),
  };
}

export class Macrame {
  #module;

  /** `module` is macrame.wasm, compiled: `new Macrame(await WebAssembly.compile(bytes))`. */
  constructor(module) {
    this.#module = module;
  }

  #instantiate(system, takeModule) {
    const memory = new Memory();
    const imports = { host: hostImports(memory, system, takeModule), ...libraryImports() };
    memory.exports = new WebAssembly.Instance(this.#module, imports).exports;
    memory.exports._initialize();
    return memory;
  }

  /**
   * Performs a command line, such as ['show', 'ir', 'p.m'], on a system (see imports.mjs). Each call has an instance of
   * its own. Gives the exit `status`, and after `run` the `program`: the bytes of a module for the caller to run.
   */
  perform(words, system) {
    let program;
    const memory = this.#instantiate(system, (bytes) => void (program = bytes));
    try {
      return { status: memory.exports.perform(words.length + 1, memory.putTexts(['macrame', ...words])), program };
    } catch (error) {
      // Firefox throws an InternalError.
      if (!(error instanceof RangeError || error.name === 'InternalError')) throw error;
      const message = 'macrame: error: the text nests too deeply for the stack of this JavaScript engine\n';
      system.write(STANDARD_ERROR, encoder.encode(message));
      return { status: TROUBLE_STATUS };
    }
  }

  /**
   * The same in memory. `files` maps paths to strings or bytes, `input` is the standard input, and each of `tools`, such
   * as `dot`, is a function from a program's arguments and input to its output. The result also has the `output` and
   * the `messages` as strings, `outputBytes`, and the bytes of all `files` afterwards.
   */
  command(words, { files, input, tools } = {}) {
    const system = new MemorySystem({ files, input, tools });
    const result = this.perform(words, system);
    const outputBytes = system.contents(STANDARD_OUTPUT);
    const messages = decoder.decode(system.contents(STANDARD_ERROR));
    return { ...result, output: decoder.decode(outputBytes), outputBytes, messages, files: system.files };
  }

  /**
   * Starts a language server, which may also read `files`. Gives a function that takes one message of the Language
   * Server Protocol, as JSON without a header, and returns the messages that the server sends in turn.
   */
  languageServer({ files } = {}) {
    const memory = this.#instantiate(new MemorySystem({ files }));
    const { create_server: create, handle_message: handle, free } = memory.exports;
    const server = create();
    const result = memory.putBytes(new Uint8Array(WORD_SIZE));
    const word = (address) => memory.view.getUint32(address, true);
    // A reply is an address and a length.
    const reply = (address) => decoder.decode(memory.bytes(word(address), word(address + WORD_SIZE)));
    return (message) => {
      const bytes = encoder.encode(message);
      const address = memory.putBytes(bytes);
      const count = handle(server, address, bytes.length, result);
      free(address);
      return Array.from({ length: count }, (_, i) => reply(word(result) + i * 2 * WORD_SIZE));
    };
  }
}

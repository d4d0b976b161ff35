// As much of WASI preview 1 as a command needs for its three standard streams. It works in Node.js and in a browser.

const SUCCESS = 0;
const NOT_SUPPORTED = 52;
const CHARACTER_DEVICE = 2;
const FILE_STATUS_SIZE = 24;
const SPAN_SIZE = 8;
const UNKNOWN_FUNCTION = -1;

/** Thrown through the module to end it. A stream may throw one too. */
export class Exit {
  constructor(status) {
    this.status = status;
  }
}

function systemCalls(streams, memory) {
  let view = null;
  // Views of the memory become empty when it grows.
  const words = () => (view?.buffer.byteLength ? view : (view = new DataView(memory().buffer)));
  const span = (at) => new Uint8Array(words().buffer, words().getUint32(at, true), words().getUint32(at + 4, true));
  const report = (address, count) => {
    words().setUint32(address, count, true);
    return SUCCESS;
  };
  return {
    fd_read(file, spans, spanCount, result) {
      for (let i = 0; i < spanCount; i++) {
        const room = span(spans + i * SPAN_SIZE);
        if (room.length) return report(result, streams.read(room));
      }
      return report(result, 0);
    },
    fd_write(file, spans, spanCount, result) {
      let count = 0;
      for (let i = 0; i < spanCount; i++) {
        const bytes = span(spans + i * SPAN_SIZE);
        streams.write(file, bytes);
        count += bytes.length;
      }
      return report(result, count);
    },
    // A module keeps no output back from a terminal. So when it is stopped from outside, the streams have had it all.
    fd_fdstat_get(file, result) {
      new Uint8Array(words().buffer, result, FILE_STATUS_SIZE).fill(0)[0] = CHARACTER_DEVICE;
      return SUCCESS;
    },
    proc_exit(status) {
      throw new Exit(status);
    },
  };
}

// The indices of the functions in a stack trace, innermost first, but those that recur before the others.
function suspects(trace) {
  const indices = Array.from(trace.matchAll(/wasm-function\[(\d+)\]/g), (match) => Number(match[1]));
  return [...indices.filter((index, at) => indices.includes(index, at + 1)), ...indices];
}

// A module cannot catch the end of the engine's own stack. So it is told of that afterwards, with one suspect after
// another until it finds one to blame. Firefox throws an InternalError.
function start({ _start, stack_overflow: blame }) {
  try {
    _start();
  } catch (error) {
    if (!blame || !(error instanceof RangeError || error.name === 'InternalError')) throw error;
    for (const index of [...suspects(error.stack), UNKNOWN_FUNCTION]) blame(index);
  }
}

/**
 * Runs a WebAssembly.Module to its end, and returns its exit status. It blocks, so a page calls it in a worker.
 * `streams.read(bytes)` fills the start of a Uint8Array with input and returns how many bytes, 0 at the end.
 * `streams.write(file, bytes)` takes each item of output (file 1) and each error (file 2), and must copy what it keeps.
 */
export function runModule(module, streams) {
  const calls = systemCalls(streams, () => instance.exports.memory);
  const wanted = WebAssembly.Module.imports(module).map(({ name }) => [name, calls[name] ?? (() => NOT_SUPPORTED)]);
  const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(wanted) });
  try {
    start(instance.exports);
    return 0;
  } catch (error) {
    if (error instanceof Exit) return error.status;
    throw error;
  }
}

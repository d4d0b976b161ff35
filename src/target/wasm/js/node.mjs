// Runs a module under Node.js, on the standard streams of the process.
//
// The module runs in a worker, since only a worker's stack can be made large. Its output gathers in shared memory, so
// the main thread can still write it when a signal ends the program.
import { readSync, write, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { getSystemErrorMap } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { Worker, workerData } from 'node:worker_threads';
import { Exit, runModule } from './wasi.mjs';

const STACK_MEBIBYTES = 512;
const BUFFER_SIZE = 1 << 16;
const LARGEST_OPTIMIZED_AT_ONCE = 1 << 17;
const GRACE_MILLISECONDS = 1000; // after a signal, for a reader that is slow
const LINE_FEED = 10;
const SYSTEM_STATUS = 2;
const ERROR_STATUS = 3;
const CLOSED_PIPE_STATUS = 141;

// Waits while a descriptor that does not block is not ready. Any other failure ends the program.
function transfer(action, attempt) {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!error.syscall) throw error;
      if (error.code === 'EOF') return 0; // how Windows ends a pipe
      if (error.code === 'EPIPE') throw new Exit(CLOSED_PIPE_STATUS);
      if (error.code !== 'EAGAIN' && error.code !== 'EINTR') {
        const cause = getSystemErrorMap().get(error.errno)?.[1] ?? error.code;
        writeSync(2, `error: cannot ${action}: ${cause[0].toUpperCase()}${cause.slice(1)}\n`);
        throw new Exit(SYSTEM_STATUS);
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeAll(file, bytes) {
  for (let done = 0; done < bytes.length;) done += transfer('write the output', () => writeSync(file, bytes, done));
}

class Streams {
  // The shared memory holds the length of the pending output, whether input is awaited, and then that output.
  constructor(shared) {
    this.length = new Int32Array(shared, 0, 1);
    this.isReading = new Int32Array(shared, Int32Array.BYTES_PER_ELEMENT, 1);
    this.pending = new Uint8Array(shared, 2 * Int32Array.BYTES_PER_ELEMENT);
    this.isTerminal = isatty(1);
  }

  takePending() {
    return this.pending.subarray(0, Atomics.exchange(this.length, 0, 0));
  }

  flush() {
    writeAll(1, this.takePending());
  }

  read(bytes) {
    this.flush();
    Atomics.store(this.isReading, 0, 1);
    const count = transfer('read the input', () => readSync(0, bytes));
    Atomics.store(this.isReading, 0, 0);
    return count;
  }

  write(file, bytes) {
    if (file !== 1 || this.length[0] + bytes.length > this.pending.length) this.flush();
    if (file !== 1 || bytes.length > this.pending.length) return writeAll(file, bytes);
    this.pending.set(bytes, this.length[0]);
    this.length[0] += bytes.length;
    if (this.isTerminal && bytes.includes(LINE_FEED)) this.flush();
  }
}

// Writes the rest of the output, and returns the status with which the program ends after that.
function finish(streams, status) {
  try {
    streams.flush();
    return status;
  } catch (exit) {
    return exit.status;
  }
}

// Only an index out of its bounds under --no-checks makes a module trap. Any other error is the engine's.
function explain(streams, error) {
  const isTrap = error.name === 'RuntimeError';
  const status = finish(streams, isTrap ? ERROR_STATUS : SYSTEM_STATUS);
  writeSync(2, `${isTrap ? 'runtime error' : 'error: cannot run the program'}: ${error.message}\n`);
  return status;
}

// Stops the worker, and writes what it leaves. This thread never blocks here, so it can give up on a full pipe.
async function saveOutput(worker, streams) {
  if (Atomics.load(streams.isReading, 0)) return; // it cannot be stopped, but keeps no output back
  await worker.terminate();
  for (let rest = streams.takePending(); rest.length;) {
    const [error, count] = await new Promise((resolve) => write(1, rest, (...outcome) => resolve(outcome)));
    if (!error) rest = rest.subarray(count);
    else if (error.code === 'EAGAIN') await sleep(1);
    else return;
  }
}

/** Runs the module that the bytes hold, and gives its exit status. SIGINT, SIGTERM and SIGXCPU end the process. */
export function runInNode(bytes) {
  // V8 starts with a quick compiler, and leaves its code only at a function's next call. A main loop never has one.
  if (bytes.length <= LARGEST_OPTIMIZED_AT_ONCE) setFlagsFromString('--no-liftoff');
  const shared = new SharedArrayBuffer(BUFFER_SIZE);
  const streams = new Streams(shared);
  // With these three options, Node leaves the standard streams as they are.
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { macrameModule: bytes, shared },
    resourceLimits: { stackSizeMb: STACK_MEBIBYTES },
    stdout: true,
    stderr: true,
    execArgv: [],
  });
  let saving; // once, though `timeout` sends two signals
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGXCPU']) {
    process.on(signal, async () => {
      worker.removeAllListeners('exit');
      await Promise.race([(saving ??= saveOutput(worker, streams)), sleep(GRACE_MILLISECONDS)]);
      process.removeAllListeners(signal);
      process.kill(process.pid, signal);
    });
  }
  return new Promise((resolve) => {
    worker.once('error', (error) => resolve(explain(streams, error)));
    worker.once('exit', (status) => resolve(finish(streams, status)));
  });
}

if (workerData?.macrameModule)
  process.exitCode = runModule(new WebAssembly.Module(workerData.macrameModule), new Streams(workerData.shared));

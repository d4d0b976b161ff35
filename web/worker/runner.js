// Compiles a program and runs it, or expands a text. The worker is ended from outside if the user stops it.
import { Exit, runModule } from '../../src/target/wasm/js/wasi.mjs';

const STANDARD_ERROR = 2;
const MOST_OUTPUT = 200_000; // bytes
const PROMPT_WRITES = 2000; // these are posted at once, and later ones in batches
const BATCH_MILLISECONDS = 30;
const FLOODED = 'flooded';

// The page gets { text, isError } as the output comes. A flood ends the program.
function outputStreams(post) {
  const decoder = new TextDecoder();
  let [text, size, writes, postedAt] = ['', 0, 0, 0];
  function flush(isError = false) {
    if (text) post({ text, isError });
    [text, postedAt] = ['', performance.now()];
  }
  function write(file, bytes) {
    const isError = file === STANDARD_ERROR;
    if (isError) flush();
    text += decoder.decode(bytes.subarray(0, MOST_OUTPUT - size), { stream: true });
    size += bytes.length;
    if (isError || ++writes < PROMPT_WRITES || performance.now() - postedAt > BATCH_MILLISECONDS) flush(isError);
    if (size > MOST_OUTPUT) throw new Exit(FLOODED);
  }
  return { write, flush };
}

function inputStream(input) {
  let rest = new TextEncoder().encode(input);
  return (room) => {
    const bytes = rest.subarray(0, room.length);
    room.set(bytes);
    rest = rest.subarray(bytes.length);
    return bytes.length;
  };
}

function perform(macrame, { words, files, input }, write) {
  const { status, program, outputBytes, messages } = macrame.command(words, { files });
  try {
    write(1, outputBytes);
    write(STANDARD_ERROR, new TextEncoder().encode(messages));
  } catch (exit) {
    return exit.status;
  }
  return program ? runModule(new WebAssembly.Module(program), { read: inputStream(input), write }) : status;
}

export function runner(macrame, post) {
  return (request) => {
    const { write, flush } = outputStreams(post);
    const status = perform(macrame, request, write);
    flush();
    const kilobytes = MOST_OUTPUT / 1000;
    post({ outcome: status === FLOODED ? `Stopped after ${kilobytes} KB of output` : `Ended with status ${status}` });
  };
}

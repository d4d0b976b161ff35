// Runs one WebAssembly module after another, for engine.c. A message is three 32-bit numbers and two texts: a status,
// the lengths of the texts, and the texts. A request holds a module and its input; a reply, its output and its errors.
import { Buffer } from 'node:buffer';
import { readSync, writeSync } from 'node:fs';
import { runModule } from '../../src/target/wasm/js/wasi.mjs';

function receive(length) {
  const bytes = new Uint8Array(length);
  for (let done = 0, count; done < length; done += count)
    if ((count = readSync(0, bytes, done, length - done)) === 0) process.exit(0);
  return bytes;
}

function send(bytes) {
  for (let done = 0; done < bytes.length;) done += writeSync(1, bytes, done);
}

for (;;) {
  const [, moduleLength, inputLength] = new Uint32Array(receive(12).buffer);
  const module = new WebAssembly.Module(receive(moduleLength));
  let input = receive(inputLength);
  const pieces = { 1: [], 2: [] };
  const status = runModule(module, {
    read(room) {
      const taken = input.subarray(0, room.length);
      room.set(taken);
      input = input.subarray(taken.length);
      return taken.length;
    },
    write: (file, bytes) => pieces[file].push(bytes.slice()),
  });
  const [output, errors] = [pieces[1], pieces[2]].map((list) => Buffer.concat(list));
  send(Buffer.concat([new Uint8Array(Uint32Array.of(status, output.length, errors.length).buffer), output, errors]));
}

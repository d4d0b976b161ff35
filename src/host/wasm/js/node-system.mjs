// The real system, through Node.js. imports.mjs says what a system is.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { isatty } from 'node:tty';

const SIGNAL_STATUS = 128;
const CLOSED_PIPE_STATUS = 141;
const MAX_LINKS = 40;
const [READ_BITS, WRITE_BITS, RUN_BITS] = [0o444, 0o222, 0o111];
const READ_TO_RUN = 2; // the shift from a read bit to its run bit
const isWindows = process.platform === 'win32';

// Waits while a descriptor that does not block is not ready.
function patiently(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (error.code === 'EOF') return 0; // how Windows ends a pipe
      if (error.code === 'EPIPE') process.exit(CLOSED_PIPE_STATUS);
      if (error.code !== 'EAGAIN' && error.code !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function write(file, bytes) {
  // A Windows console takes UTF-16, and only Node's stream converts to that.
  if (isWindows && (file === 1 || file === 2) && isatty(file)) {
    (file === 1 ? process.stdout : process.stderr).write(Buffer.from(bytes));
    return;
  }
  for (let done = 0; done < bytes.length;) done += patiently(() => fs.writeSync(file, bytes, done));
}

// Where a path's symbolic links end, which need not exist yet.
function followLinks(name) {
  for (let i = 0; i < MAX_LINKS && fs.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink(); i++)
    name = path.resolve(fs.realpathSync(path.dirname(name)), fs.readlinkSync(name));
  return name;
}

function fill(file, pieces, mode) {
  try {
    if (mode) fs.fchmodSync(file, mode);
    for (const piece of pieces) write(file, piece);
  } finally {
    fs.closeSync(file);
  }
}

function isWritable(name) {
  try {
    fs.accessSync(name, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

// The pieces go to a spare name beside the file, and a rename puts them in place. The file keeps its permissions.
// In a folder that is read-only it is written in place.
function replace(name, pieces, isExecutable) {
  const target = followLinks(name);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!isWritable(path.dirname(target))) return fill(fs.openSync(target, 'w'), pieces);
  const spare = path.join(path.dirname(target), `.macrame-${Math.random().toString(36).slice(2)}`);
  const file = fs.openSync(spare, 'wx', READ_BITS | WRITE_BITS | (isExecutable ? RUN_BITS : 0));
  try {
    fill(file, pieces, old && old.mode | (isExecutable ? (old.mode & READ_BITS) >> READ_TO_RUN : 0));
    fs.renameSync(spare, target);
  } catch (error) {
    fs.rmSync(spare, { force: true });
    throw error;
  }
}

function runProgram([name, ...words], env, stdio) {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process'); // slow to load, and seldom needed
  const { error, status, signal } = spawnSync(name, words, { env, stdio, windowsHide: true });
  if (error) throw error;
  return status ?? SIGNAL_STATUS + os.constants.signals[signal];
}

export const nodeSystem = {
  isWindows,
  variables: process.env,
  temporaryFolder: os.tmpdir(),
  open: (name, mode) => fs.openSync(name, mode === 'read' ? 'r' : 'w', mode === 'private' ? 0o700 : 0o666),
  close: fs.closeSync,
  read: (file, room) => patiently(() => fs.readSync(file, room)),
  write,
  isTerminal: isatty,
  status(file) {
    const facts = (typeof file === 'number' ? fs.fstatSync : fs.statSync)(file, { bigint: true });
    const kind = facts.isFile() ? 'regular' : facts.isDirectory() ? 'folder' : 'special';
    return { kind, size: facts.size, device: facts.dev, number: facts.ino };
  },
  checkReadable: (name) => fs.accessSync(name, fs.constants.R_OK),
  checkReplaceable(name) {
    const target = followLinks(name);
    fs.accessSync(name && !fs.existsSync(target) ? path.dirname(target) : target, fs.constants.W_OK);
  },
  replace,
  makeFolder: (name, isPrivate) => void fs.mkdirSync(name, isPrivate ? 0o700 : 0o777),
  remove: (name) => fs.rmSync(name, { recursive: true, force: true }),
  listFolder: (name) => fs.readdirSync(name),
  // The C code takes the result apart at each slash, which Windows accepts too.
  resolve: (name) => fs.realpathSync(name).replaceAll(path.sep, '/'),
  runProgram,
};

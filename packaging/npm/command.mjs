#!/usr/bin/env node
// The `macrame` command of the npm package. `run` compiles to WebAssembly, and the program then runs in this process.
import { readFileSync } from 'node:fs';
import { Macrame } from './macrame.mjs';
import { nodeSystem } from './node-system.mjs';

const TROUBLE_STATUS = 2;
const FRUGAL_OPTION = '--disable-wasm-trap-handler';

// Node reserves 10 GiB of addresses for an instance, which `ulimit -v` may refuse. With the option it takes far fewer.
function startAgainFrugally() {
  if (process.allowedNodeEnvironmentFlags.has(FRUGAL_OPTION) && !process.execArgv.includes(FRUGAL_OPTION))
    return nodeSystem.runProgram([process.execPath, FRUGAL_OPTION, ...process.argv.slice(1)], process.env, 'inherit');
  console.error('macrame: error: out of memory');
  return TROUBLE_STATUS;
}

function perform() {
  const macrame = new Macrame(new WebAssembly.Module(readFileSync(new URL('macrame.wasm', import.meta.url))));
  try {
    return macrame.perform(process.argv.slice(2), nodeSystem);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { status: startAgainFrugally() };
  }
}

const { status, program } = perform();
process.exit(program ? await (await import('./node.mjs')).runInNode(program) : status);

// The buttons Run and Stop, and the box of output.
import { html } from '../src/explain/web/dom.js';
import { byId } from '../src/explain/web/frame.js';
import { startWorker } from './compiler.js';
import { commandLine, filesOf, onlyExpands } from './project.js';

let worker;
let waiting = []; // output that the next frame will show

function showWaiting() {
  const output = byId('output');
  const isAtEnd = output.scrollTop + output.clientHeight >= output.scrollHeight - 4;
  output.append(...waiting.map(({ text, isError }) => (isError ? html('span', 'errors', text) : text)));
  output.normalize();
  waiting = [];
  if (isAtEnd) output.scrollTop = output.scrollHeight;
}

function finish(outcome) {
  worker?.stop();
  worker = undefined;
  showWaiting();
  if (document.activeElement === byId('stop')) byId('run').focus();
  byId('stop').disabled = true;
  byId('outcome').textContent = outcome;
}

function receive(message) {
  if (message.text === undefined) finish(message.outcome ?? message.trouble);
  else if (waiting.push(message) === 1) requestAnimationFrame(showWaiting);
}

export const isRunning = () => worker !== undefined;
export const stop = () => finish('Stopped');

export function clearOutput() {
  finish('');
  byId('output').replaceChildren();
}

export function run(project) {
  clearOutput();
  byId('stop').disabled = false;
  byId('outcome').textContent = 'Running…';
  worker = startWorker('runner', receive);
  const words = commandLine([onlyExpands(project) ? 'expand' : 'run'], project);
  worker.send({ words, files: filesOf(project), input: project.input });
}

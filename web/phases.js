// Keeps the panes of `macrame explain` up to date with the project. One request is under way at a time, and while it is,
// only the latest edit waits.
import { byId, openViewIds, showViews, startFrame } from '../src/explain/web/frame.js';
import { load } from '../src/explain/web/model.js';
import { findViews } from '../src/explain/web/views.js';
import { startWorker } from './compiler.js';
import { commandLine, filesOf } from './project.js';

const FIRST_VIEWS = ['ir', 'mips', 'steps', 'expanded', 'tokens', 'messages'];
const DRAWN_VIEWS = ['tree', 'flow'];
const PATIENCE_SECONDS = 20;

let worker, watchdog;
let project, requested; // the latest, and the one that the worker has
let drawn = []; // the views whose graphs the loaded data has
let isOutdated = false;

export let shownProject;

export function showTrouble(text) {
  Object.assign(byId('trouble'), { textContent: text, hidden: !text });
}

function showData({ json, lacksGraphviz, ...reply }) {
  const data = JSON.parse(json);
  if (lacksGraphviz) Object.assign(data, { noDrawings: 'Graphviz did not load', drawingsAdvice: 'Go online once.' });
  drawn = reply.drawn;
  shownProject = requested;
  load(data);
  showViews(
    findViews().filter((view) => view.id !== 'source'),
    FIRST_VIEWS,
  );
}

function receive(reply) {
  clearTimeout(watchdog);
  showTrouble(reply.trouble ?? '');
  if (reply.json) showData(reply);
  requested = undefined;
  document.dispatchEvent(new Event('phases-shown')); // the benchmark waits for this
  if (isOutdated) request();
}

function giveUp() {
  worker.stop();
  worker = undefined;
  receive({ trouble: `The phases are not shown, since they took over ${PATIENCE_SECONDS} seconds.` });
}

function request() {
  isOutdated = requested !== undefined;
  if (isOutdated) return;
  requested = project;
  worker ??= startWorker('explainer', receive);
  watchdog = setTimeout(giveUp, PATIENCE_SECONDS * 1000);
  const wanted = openViewIds().filter((id) => DRAWN_VIEWS.includes(id));
  worker.send({ words: commandLine(['explain', '-o', '-'], project), files: filesOf(project), drawn: wanted });
}

// Graphs are laid out only for panes that are open, so one that has just opened must ask for its own.
function awaited(id) {
  if (!DRAWN_VIEWS.includes(id) || drawn.includes(id)) return '';
  request();
  return 'Drawing…';
}

export function showPhases(changed) {
  project = changed;
  request();
}

export function startPhases() {
  startFrame({ narrowestPane: 370, leastPanes: 1, awaited });
}

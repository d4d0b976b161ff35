// The playground: keeps the one project, and tells the editor, the panes and the storage when it changes.
import examples from 'examples'; // build.mjs makes this module
import { html, withAttributes } from '../src/explain/web/dom.js';
import { byId } from '../src/explain/web/frame.js';
import { whenCompiled } from './compiler.js';
import { Editor } from './editor.js';
import { fragmentOf, projectOf } from './link.js';
import { showPhases, showTrouble, shownProject, startPhases } from './phases.js';
import { asProject, fileNames, isSameProject, onlyExpands } from './project.js';
import { clearOutput, isRunning, run, stop } from './run.js';
import { earlierProjects, keepProject, keptProject, setAside } from './storage.js';

const FIELDS = ['language', 'engine', 'options', 'input']; // of the project, each with a control of that id
const TABS = ['program', 'macros'];

let project;
let choices = []; // the projects in the menu of examples

const editor = new Editor(
  (tab, text) => change({ [tab]: text }),
  (tab) => shownProject?.[tab] === project[tab] && fileNames(project)[tab],
);

function showControls() {
  for (const tab of TABS) byId(`${tab}-tab`).setAttribute('aria-pressed', tab === editor.tab);
  byId('program-tab').textContent = onlyExpands(project) ? 'Text' : 'Program';
  byId('engine').hidden = editor.tab !== 'macros' || onlyExpands(project);
  byId('input-box').hidden = onlyExpands(project);
}

function change(fields) {
  project = { ...project, ...fields };
  showPhases(project);
  editor.client.update(project);
  showControls();
  if (!keepProject(project)) byId('outcome').textContent = 'This browser will not keep your text: copy a link.';
}

function fillMenu() {
  const earlier = earlierProjects().map(({ time, ...entry }) => ({
    ...entry,
    group: 'Your earlier texts',
    name: new Date(time).toLocaleString(),
  }));
  choices = [...earlier, ...examples];
  const groups = [...Map.groupBy(choices, (choice) => choice.group)].map(([label, members]) =>
    withAttributes(html('optgroup', '', ...members.map(({ name }) => html('option', '', name))), { label }),
  );
  byId('examples').replaceChildren(html('option', '', 'Examples…'), ...groups);
}

// The project that gives way is set aside, unless it is an example as it came.
function open(next) {
  const isOwn = project && ![next, ...examples.map((e) => asProject(e.project))].some((p) => isSameProject(p, project));
  if (isOwn) setAside(project);
  fillMenu();
  for (const field of FIELDS) byId(field).value = next[field];
  clearOutput();
  editor.open(next);
  change(next);
}

// A link's text is only shown. It leaves the address, so that a reload brings what has been typed since.
async function openLink() {
  const fragment = location.hash;
  if (!fragment) return;
  history.replaceState(null, '', location.pathname + location.search);
  try {
    open(await projectOf(fragment));
  } catch (error) {
    byId('output').replaceChildren(html('span', 'errors', error.message));
  }
}

async function copyLink() {
  const link = new URL(await fragmentOf(project), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    byId('status').textContent = 'The link is on the clipboard. It holds both texts, the input and the options.';
  } catch {
    prompt('Copy this link:', link);
  }
}

function listen() {
  for (const field of FIELDS) byId(field).addEventListener('input', () => change({ [field]: byId(field).value }));
  for (const field of ['language', 'engine']) byId(field).addEventListener('input', () => editor.setLanguages(project));
  for (const tab of TABS)
    byId(`${tab}-tab`).addEventListener('click', () => {
      editor.showTab(tab);
      showControls();
      editor.focus();
    });
  byId('examples').addEventListener('change', ({ target }) =>
    open(asProject(choices[target.selectedIndex - 1].project)),
  );
  byId('run').addEventListener('click', () => run(project));
  byId('stop').addEventListener('click', stop);
  byId('share').addEventListener('click', copyLink);
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (isRunning()) stop();
    else run(project);
  });
  window.addEventListener('hashchange', openLink);
}

startPhases();
listen();
open(keptProject() ?? asProject(examples[0].project));
openLink();
whenCompiled.catch((error) => showTrouble(`This browser cannot load the compiler: ${error.message}`));
navigator.serviceWorker?.register('offline.js').catch(() => {}); // without it, the page still works online

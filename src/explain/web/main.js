// The frame of the page: the buttons of the phases, the panes that are open, the status line and the keys.
import { clamp, html, withAttributes } from './dom.js';
import { originOf, positionOf, typedTexts } from './model.js';
import { Scroller } from './scroller.js';
import { pin, selection } from './selection.js';
import { firstViews, views, welcome } from './views.js';

const NARROWEST_PANE = 420;
const MOST_SHOWN_CALLS = 3;

const byId = (id) => document.getElementById(id);
const opened = []; // views, the one used last at the end
let searched; // the scroller that Find looks through

function room() {
  return clamp(Math.floor(window.innerWidth / NARROWEST_PANE), 2, views.length);
}

function touch(view) {
  opened.push(...opened.splice(opened.indexOf(view), 1));
  if (view.body.find) searched = view.body;
}

// A pane is filled when it is first opened, and has its width by then.
function fill(view) {
  const scroller = new Scroller(view.id, view.title);
  view.pane.append(scroller.element);
  const { body = scroller, controls = [], summary = '', step } = view.create(scroller) ?? {};
  Object.assign(view, { body, step });
  view.pane.replaceChildren(html('div', 'top', html('h2', '', view.title), ...controls), summary, body.element);
  view.pane.addEventListener('focusin', () => touch(view));
}

function arrange() {
  while (opened.length > room()) opened.splice(opened[0] === views[0] ? 1 : 0, 1);
  for (const view of views) {
    view.pane.hidden = !opened.includes(view);
    view.button.setAttribute('aria-pressed', !view.pane.hidden);
  }
  for (const view of opened) if (!view.body) fill(view);
}

function toggle(view) {
  if (view.lack) {
    byId('status').textContent = `${view.title}: ${view.lack}`;
  } else if (!opened.includes(view)) {
    opened.push(view);
    arrange();
    view.body.follow();
    view.body.element.focus();
  } else if (opened.length > 1) {
    opened.splice(opened.indexOf(view), 1);
    arrange();
  }
}

function describeSelection() {
  if (!selection.current) return welcome;
  const { typed, calls } = originOf(selection.current.place);
  const chain = calls
    .slice(0, MOST_SHOWN_CALLS)
    .map(({ name, start }) => `, from the call of ${name} at ${positionOf(start)}`);
  const more = calls.length > MOST_SHOWN_CALLS ? ', …' : '';
  return `${positionOf(typed)}${chain.join('')}${more}${selection.isPinned ? ' · kept lit until Esc' : ''}`;
}

function switchTheme() {
  const root = document.documentElement;
  const isDark = root.dataset.theme
    ? root.dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
}

function findNext(event) {
  const body = opened.find((view) => view.body === searched)?.body ?? opened.find((view) => view.body.find)?.body;
  const query = event.target.value;
  if (event.key === 'Escape') body?.element.focus();
  if (event.key === 'Enter' && query && !body?.find(query, event.shiftKey ? -1 : 1))
    byId('status').textContent = `“${query}” is not in this pane.`;
}

const keys = {
  Escape: () => pin(null),
  ',': () => opened.findLast((view) => view.step)?.step(-1),
  '.': () => opened.findLast((view) => view.step)?.step(1),
  '/': () => byId('find').select(),
  '?': () => byId('help').showModal(),
  t: switchTheme,
};

function press(event) {
  const isTyping = event.target === byId('find') || byId('help').open;
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  if (!action || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

function addView(view, index) {
  const key = '1234567890'[index];
  if (key) keys[key] = () => toggle(view);
  view.button = withAttributes(html('button', view.className, view.title), {
    type: 'button',
    title: view.lack || (key ? `Key ${key}` : ''),
    'aria-disabled': Boolean(view.lack),
  });
  view.button.addEventListener('click', () => toggle(view));
  view.pane = withAttributes(html('section', 'pane'), { id: view.id, 'aria-label': view.title });
  byId('phases').append(view.button);
  byId('panes').append(view.pane);
}

const programName = typedTexts.findLast((text) => text.role === 'typed').name;
byId('title').textContent = programName.slice(programName.lastIndexOf('/') + 1);
document.title = `${byId('title').textContent} · macrame`;
byId('status').textContent = welcome;
views.forEach(addView);
opened.push(...firstViews.slice(0, room()));
arrange();

selection.listeners.add((from) => {
  for (const view of opened) view.body.follow(from);
  byId('status').textContent = describeSelection();
});
window.addEventListener('resize', arrange);
document.addEventListener('keydown', press);
byId('find').addEventListener('keydown', findNext);
byId('theme').addEventListener('click', switchTheme);
byId('help-button').addEventListener('click', keys['?']);

// The frame of the panes: the buttons of the phases, the panes that are open, the status line and the keys.
import { clamp, html, withAttributes } from './dom.js';
import { originOf, positionOf } from './model.js';
import { Scroller } from './scroller.js';
import { pin, selection } from './selection.js';
import { welcome } from './views.js';

const MOST_SHOWN_CALLS = 3;
const VIEW_KEYS = '1234567890';

export const byId = (id) => document.getElementById(id);
const known = new Map(); // by id, each view that has been shown; it keeps its button and its pane
let views = [];
let opened = []; // the one used last at the end
let chosen = []; // those that the user opened, which come back if they have gone for a while
let searched; // the scroller that Find looks through
let frame; // see startFrame

function room() {
  return clamp(Math.floor(byId('panes').clientWidth / frame.narrowestPane), frame.leastPanes, views.length);
}

function touch(view) {
  opened.push(...opened.splice(opened.indexOf(view), 1));
  if (view.body?.find) searched = view.body;
}

function topOf(view, controls = []) {
  return html('div', 'top', html('h2', '', view.title), ...controls);
}

// What a pane showed before the data changed stays as a faint picture, until the phase is reached again.
function fade(view) {
  const { scrollTop, scrollLeft } = view.shown ?? {};
  view.shown = withAttributes(view.shown?.cloneNode(true) ?? html('div', ''), { inert: '' });
  view.pane.replaceChildren(topOf(view), html('p', 'summary', view.lack), view.shown);
  Object.assign(view.shown, { scrollTop, scrollLeft });
}

// A pane is filled once it is open, and has its width by then. With new data it keeps its choices and its position.
function fill(view) {
  const { scrollTop, scrollLeft } = view.shown ?? {};
  const choices = view.menus?.map((menu) => menu.selectedIndex) ?? [];
  const scroller = new Scroller(view.id, view.title);
  view.pane.replaceChildren(scroller.element);
  const { body = scroller, controls = [], summary = '', step } = view.create(scroller) ?? {};
  const menus = controls.filter((control) => control.options);
  Object.assign(view, { body, step, menus, shown: body.element });
  if (body !== scroller) view.pane.replaceChildren(body.element);
  view.pane.prepend(topOf(view, controls), summary);
  menus.forEach((menu, i) => {
    if (!choices[i]) return;
    menu.selectedIndex = Math.min(choices[i], menu.length - 1);
    menu.dispatchEvent(new Event('change'));
  });
  if (scrollTop !== undefined) body.scrollTo?.(scrollLeft, scrollTop);
}

function arrange() {
  while (opened.length > room()) opened.splice(opened[0].id === 'source' ? 1 : 0, 1);
  for (const view of views) {
    view.pane.hidden = !opened.includes(view);
    view.button.setAttribute('aria-pressed', !view.pane.hidden);
  }
  for (const view of opened.filter((each) => !each.body)) {
    view.lack ||= frame.awaited?.(view.id);
    (view.lack ? fade : fill)(view);
  }
}

function toggle(view) {
  if (opened.includes(view)) {
    if (opened.length > 1) opened.splice(opened.indexOf(view), 1);
    arrange();
  } else if (view.lack) {
    byId('status').textContent = `${view.title}: ${view.lack}`;
  } else {
    opened.push(view);
    arrange();
    view.body?.follow();
    view.body?.element.focus();
  }
  chosen = opened;
}

function describeSelection() {
  if (!selection.current) return welcome();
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
  const bodies = opened.map((view) => view.body).filter((each) => each?.find);
  const body = bodies.includes(searched) ? searched : bodies[0];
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
  const isTyping = event.target.closest('input:not([type=range]), textarea, [contenteditable]') || byId('help').open;
  const view = views[VIEW_KEYS.indexOf(event.key)];
  const action = view ? () => toggle(view) : (keys[event.key] ?? keys[event.key.toLowerCase()]);
  if (!action || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

function createView(id) {
  const view = { button: withAttributes(html('button'), { type: 'button' }), pane: html('section', 'pane') };
  view.pane.id = id;
  view.button.addEventListener('click', () => toggle(view));
  view.pane.addEventListener('focusin', () => touch(view));
  known.set(id, view);
  return view;
}

function updateView(description, index) {
  const view = known.get(description.id) ?? createView(description.id);
  const key = VIEW_KEYS[index];
  Object.assign(view, { lack: '', body: undefined, step: undefined }, description);
  Object.assign(view.button, { className: view.className ?? '', textContent: view.title });
  withAttributes(view.button, { title: view.lack || (key ? `Key ${key}` : ''), 'aria-disabled': Boolean(view.lack) });
  view.pane.setAttribute('aria-label', view.title);
  return view;
}

// Elements that stay are not moved, so that they keep the focus and their scrolling.
function keepChildren(parent, children) {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach(
    (child, i) => parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null),
  );
}

// Shows the views of the data that has been loaded. If none of them is open, those with the ids `first` are opened.
export function showViews(descriptions, first) {
  views = descriptions.map(updateView);
  keepChildren(
    byId('phases'),
    views.map((view) => view.button),
  );
  keepChildren(
    byId('panes'),
    views.map((view) => view.pane),
  );
  const firstReached = first.flatMap((id) => views.filter((view) => view.id === id && !view.lack)).slice(0, room());
  const choices = [chosen, opened, firstReached].map((list) => list.filter((view) => views.includes(view)));
  opened = choices.find((list) => list.length) ?? [];
  if (!chosen.length) chosen = opened;
  arrange();
  pin(null);
}

export function openViewIds() {
  return opened.map((view) => view.id);
}

// A pane wants `narrowestPane` pixels, but `leastPanes` may be open on any page. If the data for a view that opens is still to come,
// `awaited(id)` says so in words.
export function startFrame(options) {
  frame = options;
  selection.listeners.add((from) => {
    for (const view of opened) view.body?.follow(from);
    byId('status').textContent = describeSelection();
  });
  window.addEventListener('resize', arrange);
  document.addEventListener('keydown', press);
  byId('find').addEventListener('keydown', findNext);
  byId('theme').addEventListener('click', switchTheme);
  byId('help-button').addEventListener('click', keys['?']);
}

// What the user points at, and what belongs to it.
//
// An item is anything that can be lit: a `line` of the source, a word of it (`typed`, its place), or something made
// from one `place` or several `places`. An item with `subject()` stands for all the places that this gives.
import { linesOf, originOf } from './model.js';

export const UNLIT = 0;
export const LIT = 1; // made from the same line
export const MARKED = 2; // made from the same token

// The `current` selection has the `lines` whose products are lit, the `sourceLines` that are lit themselves, a test
// `marks(place)` for what is marked, and the `place` that the status line names.
export const selection = { current: null, isPinned: false, listeners: new Set() };

function selectLines(place, list, marks) {
  const lines = new Set(list);
  return { place, lines, sourceLines: lines, marks };
}

export function selectSpan(start, length) {
  const end = start + Math.max(length, 1);
  return selectLines(start, linesOf(start, end - start), (place) => place >= start && place < end);
}

function selectPlaces(places) {
  if (!places.length) return null;
  const found = places.map(originOf);
  const typed = new Set(found.map((origin) => origin.typed));
  return {
    lines: new Set(found.map((origin) => origin.lines.at(-1))),
    sourceLines: new Set(found.flatMap((origin) => origin.lines)),
    marks: (place) => typed.has(place),
    place: places[0],
  };
}

export function selectItem(item) {
  if (item.line) return selectLines(item.line, [item.line], () => false);
  if (item.typed) return selectSpan(item.typed, item.length);
  return selectPlaces((item.subject?.() ?? item.places ?? [item.place]).filter(Boolean));
}

function lightOfPlace(current, place) {
  if (!place) return UNLIT;
  const { typed, lines } = originOf(place);
  if (!lines.some((line) => current.lines.has(line))) return UNLIT;
  return current.marks(typed) ? MARKED : LIT;
}

export function lightOf(item) {
  const { current } = selection;
  if (!current) return UNLIT;
  if (item.line) return current.sourceLines.has(item.line) ? LIT : UNLIT;
  if (item.typed) return current.marks(item.typed) ? MARKED : UNLIT;
  if (!item.places) return lightOfPlace(current, item.place);
  const light = item.places.reduce((most, place) => Math.max(most, lightOfPlace(current, place)), UNLIT);
  return item.words ? Math.min(light, LIT) : light; // its words take the mark
}

function announce(current, from) {
  selection.current = current;
  for (const listener of selection.listeners) listener(from);
}

// `from` is the pane that the user is in. The others scroll to what is lit.
export function point(current, from) {
  if (!selection.isPinned) announce(current, from);
}

export function pin(current, from) {
  selection.isPinned = Boolean(current);
  announce(current, from);
}

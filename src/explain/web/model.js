// The data that the compiler wrote, and its places. A place counts bytes through all texts, as in source/source.h.
// A line is known by the place of its first byte.
import { lastAtMost } from './dom.js';

export let data, texts, typedTexts, expandedTexts;
const origins = new Map();
const derivations = [];

const LINE_FEED = 10;
const MOST_CALLS = 200; // of a chain that are followed
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function byteLength(string) {
  return encoder.encode(string).length;
}

class SourceText {
  constructor(fields) {
    Object.assign(this, fields);
    this.bytes = encoder.encode(this.text);
    this.end = this.base + this.bytes.length;
    this.lines = [this.base];
    this.bytes.forEach((byte, offset) => byte === LINE_FEED && this.lines.push(this.base + offset + 1));
  }

  slice(start, end) {
    return decoder.decode(this.bytes.subarray(start - this.base, end - this.base));
  }

  lineEnd(index) {
    return index + 1 < this.lines.length ? this.lines[index + 1] - 1 : this.end;
  }

  // The index in the expansion map of the segment that holds a place.
  segmentAt(place) {
    return lastAtMost(this.map, place - this.base, ([offset]) => offset);
  }

  placeOf(line, column) {
    const start = this.lines[line - 1];
    if (start === undefined) return 0;
    return start + byteLength([...this.slice(start, this.lineEnd(line - 1))].slice(0, column - 1).join(''));
  }
}

// The page loads its data once, and the playground after each edit. What a module derives from it is made anew then.
export function whenLoaded(derive) {
  derivations.push(derive);
}

export function load(loaded) {
  data = loaded;
  texts = data.texts.map((fields) => new SourceText(fields));
  typedTexts = texts.filter((text) => text.role !== 'expanded');
  expandedTexts = texts.filter((text) => text.role === 'expanded');
  origins.clear();
  for (const derive of derivations) derive();
}

function textAt(place) {
  return texts.find((text) => text.base <= place && place <= text.end);
}

export function lineAt(place) {
  const text = textAt(place);
  return text ? text.lines[lastAtMost(text.lines, place)] : 0;
}

// The lines that a span touches.
export function linesOf(start, length) {
  const lines = textAt(start)?.lines ?? [];
  return lines.slice(lastAtMost(lines, start), lastAtMost(lines, start + length - 1) + 1);
}

// SDM records only the reserved string of a call. Its definitions never come after a call, so that is enough.
function isInCall(place, start, length) {
  return place >= start && place < (data.trace.engine === 'sdm' ? (textAt(start)?.end ?? start) : start + length);
}

// Text that lies in a call came from its arguments. Then the calls in between only passed it on, and do not count.
function findOrigin(place) {
  const text = textAt(place);
  const [offset, origin, innermost, isCopied] = text?.map[text.segmentAt(place)] ?? [];
  const typed = origin ? origin + (isCopied ? place - text.base - offset : 0) : place;
  const trail = [{ start: typed }];
  for (let call = data.calls[innermost], depth = 0; call && depth < MOST_CALLS; call = data.calls[call[2]], depth++) {
    const [start, length, , name] = call;
    const inside = trail.findIndex((stop) => isInCall(stop.start, start, length));
    if (inside >= 0) trail.length = inside + 1;
    else if (start && trail.every((stop) => stop.start !== start)) trail.push({ name, start });
  }
  return { typed, calls: trail.slice(1), lines: trail.map((stop) => lineAt(stop.start)) };
}

// Where the text at a place was typed, the calls whose definitions brought it here, and the lines of all of those.
// The last of the lines is the one in the user's program.
export function originOf(place) {
  if (!origins.has(place)) origins.set(place, findOrigin(place));
  return origins.get(place);
}

// FILE:LINE:COLUMN.
export function positionOf(place) {
  const text = textAt(place);
  if (!text) return '';
  const index = lastAtMost(text.lines, place);
  return `${text.name}:${index + 1}:${[...text.slice(text.lines[index], place)].length + 1}`;
}

export function placeOfMessage({ file, line, column }) {
  return typedTexts.find((text) => text.name === file)?.placeOf(line, column) ?? 0;
}

export function phraseText(number) {
  return data.phrases[2 * number];
}

export function phrasePlace(number) {
  return data.phrases[2 * number + 1];
}

// The numbers of the phrases in a list of runs.
export function unpack(runs) {
  const numbers = [];
  for (let i = 0; i < runs.length; i += 2) for (let k = 0; k < runs[i + 1]; k++) numbers.push(runs[i] + k);
  return numbers;
}

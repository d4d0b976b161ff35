// What the drawings of the tree and of the control flow share: dot's coordinates, and boxes with text.
import { html, shortened, svg } from './dom.js';
import { data, whenLoaded } from './model.js';
import { noticeRows } from './rows.js';

const POINTS_PER_INCH = 72;
const MARGIN = 12;
const BOX_PADDING = 7; // this agrees with graphs.c

let plainDrawings;
let [drawingsRead, readBefore] = [new Map(), new Map()]; // an edit changes few drawings, so the others are kept

whenLoaded(() => {
  plainDrawings = data.drawings?.split('stop\n') ?? [];
  if (drawingsRead.size) [drawingsRead, readBefore] = [new Map(), drawingsRead];
});

// Reads one graph of `dot -Tplain`, whose y axis points up, and puts its corner at [left, top].
function parseDrawing(plain, [left, top]) {
  const [header, ...lines] = plain
    .replaceAll('\\\n', '')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  const [width, height] = header.slice(2).map((inches) => inches * POINTS_PER_INCH);
  const x = (inches) => left + inches * POINTS_PER_INCH;
  const y = (inches) => top + height - inches * POINTS_PER_INCH;
  const drawing = { width: width + left + MARGIN, height: height + 2 * top, boxes: new Map(), edges: [] };
  for (const [kind, ...words] of lines) {
    const [name, a, b, c, d] = words.map(Number);
    if (kind === 'node') {
      const size = { width: c * POINTS_PER_INCH, height: d * POINTS_PER_INCH };
      drawing.boxes.set(name, { left: x(a) - size.width / 2, offset: y(b) - size.height / 2, ...size });
    } else {
      const points = Array.from({ length: b }, (_, i) => [x(words[3 + 2 * i]), y(words[4 + 2 * i])]);
      drawing.edges.push({ from: name, to: a, points });
    }
  }
  return drawing;
}

export function readDrawing(number, corner) {
  const key = `${corner} ${plainDrawings[number]}`;
  drawingsRead.set(key, drawingsRead.get(key) ?? readBefore.get(key) ?? parseDrawing(plainDrawings[number], corner));
  return drawingsRead.get(key);
}

export function rectangle({ left, offset, width, height }) {
  return svg('rect', { x: left, y: offset, width, height, rx: 4 });
}

export function boxText({ left, offset, height, text }, longest) {
  return svg('text', { x: left + BOX_PADDING, y: offset + height / 2 }, shortened(text, longest));
}

export function figure(drawing, items, draw, scale = 1) {
  const { width, height } = drawing;
  const size = { width: width * scale, height: height * scale, viewBox: `0 0 ${width} ${height}` };
  return { height: size.height, items, render: (bind) => html('div', 'figure', svg('svg', size, ...draw(bind))) };
}

export function withoutDrawings() {
  return noticeRows(
    `There are no drawings: ${data.noDrawings}. ${data.drawingsAdvice ?? 'Install Graphviz, and write the page again.'}`,
  );
}

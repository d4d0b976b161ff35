// The panes of the syntax tree and of the control-flow graphs, drawn at the coordinates that dot gave.
import { html, lastAtMost, menu, shortened, svg } from './dom.js';
import { data, phrasePlace, phraseText, unpack } from './model.js';
import { headingRow, noticeRows, row } from './rows.js';

const POINTS_PER_INCH = 72;
const MARGIN = 12;
const BOX_LINE = 16; // these two agree with graphs.c
const BOX_PADDING = 7;
const LONGEST_INSTRUCTION = 60; // this agrees with code.c
const LONGEST_NODE = 28; // this agrees with syntax.c
const LEAF_REACH = 24; // tokens
const INFIX = /^(ADD|SUB|MUL|DIV|MOD|EQ|NE|LT|LE|GT|GE|AND|OR|INDEX|DOT|ASGN)$/;
const SMALLEST_SCALE = 0.8; // to which a wide graph shrinks to fit its pane

const plainDrawings = data.drawings?.split('stop\n') ?? [];

// Reads one graph of `dot -Tplain`, whose y axis points up.
function readDrawing(number) {
  const [header, ...lines] = plainDrawings[number]
    .replaceAll('\\\n', '')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  const [width, height] = header.slice(2).map((inches) => inches * POINTS_PER_INCH);
  const x = (inches) => MARGIN + inches * POINTS_PER_INCH;
  const y = (inches) => MARGIN + height - inches * POINTS_PER_INCH;
  const drawing = { width: width + 2 * MARGIN, height: height + 2 * MARGIN, boxes: new Map(), edges: [] };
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

function rectangle({ left, offset, width, height }) {
  return svg('rect', { x: left, y: offset, width, height, rx: 4 });
}

function boxText({ left, offset, height, text }, longest) {
  return svg('text', { x: left + BOX_PADDING, y: offset + height / 2 }, shortened(text, longest));
}

function figure(drawing, items, draw, scale = 1) {
  const { width, height } = drawing;
  const size = { width: width * scale, height: height * scale, viewBox: `0 0 ${width} ${height}` };
  return { height: size.height, items, render: (bind) => html('div', 'figure', svg('svg', size, ...draw(bind))) };
}

// A leaf is a symbol of a table, and has no place. It is given that of its spelling nearest to its parent's token.
function placeLeaves() {
  const { tokens } = data.tokens;
  for (const leaf of data.tree.nodes.filter((node) => !node.place && node.parent >= 0)) {
    const parent = data.tree.nodes[leaf.parent];
    const start = lastAtMost(tokens, parent.place, (token) => token.place);
    const direction = !leaf.isRight && INFIX.test(parent.text) ? -1 : 1;
    const spelling = leaf.text.slice(leaf.text.indexOf(' ') + 1).toLowerCase();
    const near = Array.from({ length: LEAF_REACH }, (_, distance) => tokens[start + direction * distance]);
    leaf.place = near.find((token) => token?.text.toLowerCase() === spelling)?.place ?? parent.place;
  }
}

// The nodes are in preorder, so a subtree ends at the first node whose parent lies before it.
function subtreePlaces(index) {
  const { nodes } = data.tree;
  const places = [nodes[index].place];
  for (let i = index + 1; i < nodes.length && nodes[i].parent >= index; i++) places.push(nodes[i].place);
  return places;
}

function nodeItem(index) {
  const { text, place } = data.tree.nodes[index];
  return { text, place, subject: () => subtreePlaces(index) };
}

function branchPath(parent, child, isRight) {
  const [x, y] = [parent.left + parent.width, parent.offset + parent.height / 2];
  const [endX, endY] = [child.left, child.offset + child.height / 2];
  const bend = Math.max(x + 4, endX - 12);
  const turn = Math.sign(endY - y) * Math.min(Math.abs(endY - y), 5);
  const d = `M${x} ${y}H${bend}V${endY - turn}q0 ${turn} 5 ${turn}H${endX}`;
  return svg('path', { class: isRight ? 'edge' : 'edge left', d });
}

// A part of the tree. The box of a parent that lies in an earlier part is drawn again, faintly.
function treeFigure({ first, count, drawing: number }) {
  const { nodes } = data.tree;
  const drawing = readDrawing(number);
  const indices = [...drawing.boxes.keys()].sort((a, b) => a - b);
  const items = new Map(indices.map((index) => [index, { ...nodeItem(index), ...drawing.boxes.get(index) }]));
  const own = indices.slice(-count);
  const drawNode = (index, bind) => {
    const { text, symbol, type } = nodes[index];
    const label = symbol ?? (type ? `${text}: ${type}` : text);
    const item = items.get(index);
    const className = `node ${symbol ? 'leaf' : 'inner'}${index < first ? ' repeated' : ''}`;
    return bind(svg('g', { class: className }, svg('title', {}, label), rectangle(item), boxText(item, LONGEST_NODE)), item);
  };
  return figure(
    drawing,
    own.map((index) => items.get(index)),
    (bind) => [
      ...own
        .filter((index) => items.has(nodes[index].parent))
        .map((index) => branchPath(items.get(nodes[index].parent), items.get(index), nodes[index].isRight)),
      ...indices.map((index) => drawNode(index, bind)),
    ],
  );
}

function outlineRows(first) {
  const depths = [];
  const rows = data.tree.nodes.map(({ parent }, index) => {
    const item = nodeItem(index);
    depths[index] = (depths[parent] ?? -1) + 1;
    return row(item, '', () => [html('span', 'comment', '· '.repeat(Math.min(depths[index], 40))), item.text]);
  });
  return rows.slice(first);
}

function withoutDrawings() {
  return noticeRows(`There are no drawings: ${data.noDrawings}. Install Graphviz, and write the page again.`);
}

export function treeBlocks() {
  const { nodes, parts } = data.tree;
  if (!nodes.length) return noticeRows('The tree is empty.');
  placeLeaves();
  if (data.noDrawings) return [...withoutDrawings(), ...outlineRows(0)];
  const drawn = parts.at(-1).first + parts.at(-1).count;
  if (drawn === nodes.length) return parts.map(treeFigure);
  return [
    ...parts.map(treeFigure),
    ...noticeRows('The tree is so large that the rest is not drawn.'),
    ...outlineRows(drawn),
  ];
}

function arrow({ points }, className) {
  const [x, y] = points.at(-1);
  const [fromX, fromY] = points.at(-2);
  const degrees = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  return svg(
    'g',
    { class: `arrow ${className}` },
    svg('path', { class: 'edge', d: `M${points[0]}C${points.slice(1).join(' ')}` }),
    svg('path', { class: 'tip', d: 'M0 0l-8 -4v8z', transform: `translate(${x} ${y}) rotate(${degrees})` }),
  );
}

function flowFigure({ lines, blocks, drawing: number }, room) {
  const drawing = readDrawing(number);
  const phrases = unpack(lines);
  const scale = Math.max(Math.min(room / drawing.width, 1), SMALLEST_SCALE);
  const targetsOf = new Map(blocks.map(([block, , , ...targets]) => [block, targets]));
  const instructions = blocks.flatMap(([block, first, count]) => {
    const { left, offset, width } = drawing.boxes.get(block);
    const own = phrases.slice(first, first + count);
    return own.map((phrase, i) => {
      const box = { left, width, offset: offset + 3 + i * BOX_LINE, height: BOX_LINE, text: phraseText(phrase).trim() };
      const scaled = { left: left * scale, width: width * scale, offset: box.offset * scale };
      const subject = i ? { place: phrasePlace(phrase) } : { subject: () => own.map(phrasePlace) };
      return { ...box, ...scaled, ...subject, box, className: i ? 'instruction' : 'instruction label' };
    });
  });
  const outcome = ({ from, to }) => (targetsOf.get(from).length < 2 ? '' : `if-${targetsOf.get(from)[0] === to}`);
  return figure(
    drawing,
    instructions,
    (bind) => [
      ...drawing.edges.map((edge) => arrow(edge, outcome(edge))),
      ...[...drawing.boxes.values()].map((box) => svg('g', { class: 'block' }, rectangle(box))),
      ...instructions.map((item) =>
        bind(svg('g', { class: item.className }, rectangle(item.box), boxText(item.box, LONGEST_INSTRUCTION)), item),
      ),
    ],
    scale,
  );
}

function flowBlocks(form, room) {
  if (data.noDrawings) return withoutDrawings();
  return data.functions.flatMap((routine) => [
    headingRow(routine.name, routine.place),
    ...(routine[form].blocks
      ? [flowFigure(routine[form], room)]
      : noticeRows("There are too many blocks to draw. 'macrame show cfg' writes them for Graphviz.")),
  ]);
}

export function createFlow(scroller) {
  const forms = data.functions[0].optimized ? ['optimized', 'lowered'] : ['lowered'];
  const show = (index) => {
    scroller.show(flowBlocks(forms[index], scroller.element.clientWidth));
    scroller.follow();
  };
  show(0);
  return {
    controls: forms.length > 1 ? [menu('Form', ['Optimized', 'As lowered'], show)] : [],
    summary: html(
      'p',
      'summary',
      'A branch goes ',
      html('b', 'added', '── if true'),
      ' and ',
      html('b', 'removed', '╌╌ if false'),
    ),
  };
}

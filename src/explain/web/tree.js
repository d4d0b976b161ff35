// The pane of the syntax tree. Statements stand one under another and are joined as in an outline. Each has its own
// nodes to its right.
import { html, lastAtMost, svg } from './dom.js';
import { boxText, figure, readDrawing, rectangle, withoutDrawings } from './drawings.js';
import { data, whenLoaded } from './model.js';
import { noticeRows, row } from './rows.js';

const LONGEST_NODE = 28; // this agrees with syntax.c
const INDENT = 20;
const DEEPEST = 16; // levels that are indented
const LEAF_REACH = 24; // tokens
const INFIX = /^(ADD|SUB|MUL|DIV|MOD|EQ|NE|LT|LE|GT|GE|AND|OR|INDEX|DOT|ASGN)$/;

export let nodes;

// A leaf is a symbol of a table, and has no place. It is given that of its spelling nearest to its parent's token.
function placeLeaf(leaf) {
  const { tokens } = data.tokens;
  const parent = nodes[leaf.parent];
  const start = lastAtMost(tokens, parent.place, (token) => token.place);
  const direction = !leaf.isRight && INFIX.test(parent.text) ? -1 : 1;
  const spelling = leaf.text.slice(leaf.text.indexOf(' ') + 1).toLowerCase();
  for (let distance = 0; distance < LEAF_REACH && !leaf.place; distance++) {
    const token = tokens[start + direction * distance];
    if (token?.text.toLowerCase() === spelling) leaf.place = token.place;
  }
  leaf.place ||= parent.place;
}

whenLoaded(() => {
  nodes = data.tree?.nodes ?? [];
  nodes.forEach((node, index) => {
    const parent = nodes[node.parent];
    node.depth = parent ? parent.depth + 1 : 0;
    if (parent) parent.lastChild = index;
    if (parent && !node.place) placeLeaf(node);
  });
});

// The nodes are in preorder, so a subtree ends at the first node whose parent lies before it.
function subtreePlaces(index) {
  const places = [nodes[index].place];
  for (let i = index + 1; i < nodes.length && nodes[i].parent >= index; i++) places.push(nodes[i].place);
  return places;
}

function nodeItem(index) {
  const { text, place } = nodes[index];
  return { text, place, subject: () => subtreePlaces(index) };
}

function indentOf(depth) {
  return 12 + Math.min(depth, DEEPEST) * INDENT;
}

function stemOf(depth) {
  return indentOf(depth) + INDENT / 2;
}

function middleOf(box) {
  return box.offset + box.height / 2;
}

// A line from [x, y] up or down and then right, to a box.
function elbow([x, y], box, className = '') {
  const turn = Math.sign(middleOf(box) - y) * Math.min(Math.abs(middleOf(box) - y), 5);
  return svg('path', {
    class: `edge ${className}`,
    d: `M${x} ${y}V${middleOf(box) - turn}q0 ${turn} 5 ${turn}H${box.left}`,
  });
}

// The lines that join a statement to the one around it and to those inside it, and the lines that only pass by.
function stems({ first, count, passing }, root, height) {
  const { depth, parent, isRight, lastChild } = nodes[first];
  const down = (level, from) => svg('path', { class: 'edge', d: `M${stemOf(level)} ${from}V${height}` });
  return [
    ...passing.flatMap((isOpen, level) => (isOpen ? [down(level, 0)] : [])),
    parent >= 0 ? elbow([stemOf(Math.min(depth, DEEPEST) - 1), 0], root, isRight ? '' : 'left') : '',
    lastChild >= first + count ? down(depth, middleOf(root)) : '',
  ];
}

function drawNode(node, item, bind) {
  const label = node.symbol ?? (node.type ? `${node.text}: ${node.type}` : node.text);
  const parts = [svg('title', {}, label), rectangle(item), boxText(item, LONGEST_NODE)];
  return bind(svg('g', { class: node.symbol ? 'node' : 'node inner' }, ...parts), item);
}

// Dot centres the boxes of a column. Here they are set flush left.
function statementFigure(statement) {
  const own = nodes.slice(statement.first, statement.first + statement.count);
  const drawing = readDrawing(statement.drawing, [indentOf(own[0].depth), 4]);
  drawing.height = Math.round(drawing.height);
  const lefts = [];
  own.forEach(({ depth }, box) => (lefts[depth] = Math.min(lefts[depth] ?? Infinity, drawing.boxes.get(box).left)));
  const items = own.map(({ depth }, box) => ({
    ...nodeItem(statement.first + box),
    ...drawing.boxes.get(box),
    left: lefts[depth],
  }));
  const branch = (node, box) => {
    const [parent, bend] = [items[node.parent - statement.first], items[box].left - 12];
    const trunk = svg('path', { class: 'edge', d: `M${parent.left} ${middleOf(parent)}H${bend}` });
    return [trunk, elbow([bend, middleOf(parent)], items[box])];
  };
  return figure(drawing, items, (bind) => [
    ...stems(statement, items[0], drawing.height),
    ...own.flatMap((node, box) => (box ? branch(node, box) : [])),
    ...own.map((node, box) => drawNode(node, items[box], bind)),
  ]);
}

function outlineRows({ first, count }) {
  return nodes
    .slice(first, first + count)
    .map(({ depth, text }, i) =>
      row(nodeItem(first + i), '', () => [html('span', 'comment', '·  '.repeat(Math.min(depth, 2 * DEEPEST))), text]),
    );
}

export function treeBlocks() {
  if (!nodes.length) return noticeRows('The tree is empty.');
  const { statements } = data.tree;
  if (data.noDrawings) return [...withoutDrawings(), ...statements.flatMap(outlineRows)];
  const open = []; // by depth: whether the statement there has more inside it to come
  const blocks = statements.flatMap((statement) => {
    const { depth, parent } = nodes[statement.first];
    if (depth) open[depth - 1] = nodes[parent].lastChild > statement.first;
    const passing = open.slice(0, Math.min(depth, DEEPEST));
    return statement.drawing === undefined ? outlineRows(statement) : statementFigure({ ...statement, passing });
  });
  const isCut = statements.some((statement) => statement.drawing === undefined);
  return [...(isCut ? noticeRows('What is too large to draw is listed.') : []), ...blocks];
}

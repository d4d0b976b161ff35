// The pane that steps through an expansion. Each step has the whole state after it.
import { button, clamp, counted, html, shortened, svg, withAttributes } from './dom.js';
import { data, expandedTexts, lineAt, phraseText, positionOf, whenLoaded } from './model.js';
import { pin, selectSpan, selection } from './selection.js';

const DIAGRAM = { reach: 20, stepWidth: 56, levelHeight: 26, tallest: 150, top: 18, left: 8 };
const OUTPUT_TAIL = 600; // bytes
const MOST_DESCRIPTORS = 12;

let engine, steps, isCut, isMg;

whenLoaded(() => {
  ({ engine, steps, isCut } = data.trace ?? {});
  isMg = engine?.toLowerCase() === 'mg';
});

const SENTENCES = {
  enter: ['Enter', 'and read its body'],
  leave: ['Leave', 'with the result'],
  define: ['Define', 'as'],
  update: ['Update', 'to'],
  remove: ['Remove the definition of', ''],
  substitute: ['Substitute', 'by reading'],
  finish: ['Finish', ''],
  match: ['Match a call of', ''],
};

function titled(title, ...children) {
  return html('section', '', html('h3', '', title), ...children);
}

// A number is `:N` after its element, outside the quotes of strings.
function numberedExpression(text) {
  const pieces = text.match(/'[^']*'|"[^"]*"|:\d+|[^'":]+|./gs) ?? [];
  return html(
    'pre',
    'expression',
    ...pieces.map((piece) => (/^:\d/.test(piece) ? html('sup', '', piece.slice(1)) : piece)),
  );
}

function headline(step) {
  const [verb, link] = SENTENCES[step.kind];
  const text = phraseText(step.text);
  const sentence = html(
    'p',
    'headline',
    `${verb} `,
    html('code', '', phraseText(step.name)),
    text && link ? ` ${link}` : '',
  );
  const body = step.kind === 'match' ? numberedExpression(text) : html('pre', '', text);
  return html('section', '', sentence, html('p', 'where', positionOf(step.place)), text ? body : '');
}

function table(rows, omitted) {
  const more = omitted ? html('p', 'where', `and ${omitted.toLocaleString('en')} more`) : '';
  return [html('table', '', html('tbody', '', ...rows)), more];
}

function listSection(title, list, pane) {
  if (!list) return '';
  const rows = list.items.map(([label, text, place, length]) => {
    const element = html('tr', '', html('th', '', phraseText(label)), html('td', '', phraseText(text)));
    if (place) {
      element.classList.add('typed');
      element.addEventListener('mouseenter', () => pin(selectSpan(place, length), pane));
    }
    return element;
  });
  return titled(title, ...table(rows, list.omitted));
}

// MG's stack of status descriptors. That of a lower level is as the last step at that level left it.
function descriptorSection(index) {
  const rows = [];
  let { level } = steps[index];
  for (let i = index; i >= 0 && level > 0 && rows.length < MOST_DESCRIPTORS; i--) {
    const { reading, parameterLevel, definitions } = steps[i];
    if (steps[i].level !== level || reading === undefined) continue;
    const macros = counted(definitions ? definitions.items.length + definitions.omitted : 0, 'macro');
    const parameters = parameterLevel ? `parameters of level ${parameterLevel}` : 'no parameters';
    rows.push([level--, `reads ${phraseText(reading)}; ${parameters}; ${macros}`]);
  }
  if (level === 0) rows.push([level--, 'reads the source']);
  const elements = rows.map(([number, text]) =>
    html('tr', '', html('th', '', `level ${number}`), html('td', 'prose', text)),
  );
  return titled('Status descriptors', ...table(elements, level + 1));
}

// What the text that a step belongs to yielded between two lengths.
function yielded(step, from, to) {
  const text = expandedTexts[step.output[0]];
  return text?.slice(text.base + from, text.base + to) ?? '';
}

function lengthAt(index, step) {
  const other = steps[index]?.output;
  if (other?.[0] === step.output[0]) return other[1];
  return steps[index + 1] === step || isCut ? 0 : Infinity;
}

function outputSection(index) {
  const step = steps[index];
  const end = step.output[1];
  const start = Math.max(end - OUTPUT_TAIL, 0);
  const fresh = clamp(lengthAt(index - 1, step), start, end);
  const older = `${start ? '…' : ''}${yielded(step, start, fresh).trimStart()}`;
  return titled('Output so far', html('pre', '', older, html('mark', '', yielded(step, fresh, end))));
}

// A staircase of the levels around a step. Above a stair stands what was entered, and under it what it yields.
function levelDiagram(index, go) {
  const { reach, stepWidth, levelHeight, tallest, top, left } = DIAGRAM;
  const first = Math.max(index - reach, 0);
  const shown = steps.slice(first, index + reach);
  const levels = shown.map((step) => step.level);
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  const rise = Math.min(levelHeight, tallest / (highest - lowest));
  const height = (highest - lowest) * rise + 2 * top + 16;
  const y = (level) => top + (highest - level) * rise;
  const stairs = shown.map((step, i) => {
    const x = left + i * stepWidth;
    const name = step.kind === 'leave' || step.kind === 'finish' ? '' : phraseText(step.name);
    const sign = { define: '+', update: '=', remove: '−' }[step.kind] ?? '';
    const output = yielded(step, step.output[1], lengthAt(first + i + 1, step)).trim();
    const stair = svg(
      'g',
      { class: `stair${first + i === index ? ' current' : ''}` },
      svg('rect', { x, y: 0, width: stepWidth, height }),
      svg('path', { d: `M${x} ${y(levels[i - 1] ?? step.level)}V${y(step.level)}h${stepWidth}` }),
      svg('text', { x: x + 3, y: y(step.level) - 8 }, shortened(sign + name, 7)),
      svg('text', { class: 'yield', x: x + 3, y: y(step.level) + 9 }, shortened(output, 7)),
      svg('text', { class: 'level', x: x + 3, y: height - 8 }, step.level),
    );
    stair.addEventListener('click', () => go(first + i));
    return stair;
  });
  const size = { width: 2 * left + shown.length * stepWidth, height, 'aria-hidden': true };
  return html('div', 'diagram', svg('svg', size, ...stairs));
}

export class Stepper {
  #index = 0;
  #slider = withAttributes(html('input'), { type: 'range', min: 1, max: steps.length, 'aria-label': 'Step' });
  summary = html('p', 'summary');
  element = withAttributes(html('div', 'steps'), { tabindex: 0, role: 'group', 'aria-label': 'Steps' });
  controls = [
    button('‹', 'Previous step', () => this.step(-1)),
    this.#slider,
    button('›', 'Next step', () => this.step(1)),
  ];

  constructor() {
    this.#slider.addEventListener('input', () => this.#go(this.#slider.value - 1));
    this.element.addEventListener('keydown', (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
      if (!direction || event.altKey) return;
      this.step(direction);
      event.preventDefault();
    });
    this.#draw();
  }

  step(direction) {
    this.#go(clamp(this.#index + direction, 0, steps.length - 1));
  }

  // A click on a line elsewhere leads to the first step made there.
  follow(from) {
    if (from === this || !selection.isPinned) return;
    const { marks, lines } = selection.current;
    const exact = steps.findIndex((step) => marks(step.place));
    const index = exact >= 0 ? exact : steps.findIndex((step) => lines.has(lineAt(step.place)));
    if (index < 0) return;
    this.#index = index;
    this.#draw();
  }

  #go(index) {
    this.#index = index;
    this.#draw();
    pin(steps[index].place ? selectSpan(steps[index].place, steps[index].length) : null, this);
  }

  #draw() {
    const index = this.#index;
    const step = steps[index];
    const cut = isCut ? ` The trace is cut after ${counted(steps.length, 'step')}; --trace prints them all.` : '';
    this.#slider.value = index + 1;
    this.summary.textContent = `${engine.toUpperCase()}, step ${index + 1} of ${steps.length}.${cut}`;
    const diagram = levelDiagram(index, (chosen) => this.#go(chosen));
    this.element.replaceChildren(
      titled(isMg ? 'Text level' : 'Open calls', diagram),
      headline(step),
      isMg ? descriptorSection(index) : '',
      listSection(step.kind === 'match' ? 'What each number matched' : 'Parameters', step.parameters, this),
      listSection('Receivers, newest first', step.receivers, this),
      listSection('Definitions, newest first', step.definitions, this),
      outputSection(index),
    );
    diagram.scrollLeft = (Math.min(index, DIAGRAM.reach) + 0.5) * DIAGRAM.stepWidth - diagram.clientWidth / 2;
  }
}

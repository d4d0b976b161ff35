// The pane of the control-flow graphs.
import { html, menu, svg } from './dom.js';
import { boxText, figure, readDrawing, rectangle, withoutDrawings } from './drawings.js';
import { data, phrasePlace, phraseText, unpack } from './model.js';
import { headingRow, noticeRows } from './rows.js';

const BOX_LINE = 16; // these two agree with graphs.c and code.c
const LONGEST_INSTRUCTION = 32;
const LEGIBLE_SCALE = 0.85;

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

function flowFigure({ lines, blocks, drawing: number }, { room, smallestScale }) {
  const drawing = readDrawing(number, [12, 6]);
  const phrases = unpack(lines);
  const scale = Math.max(Math.min(room / drawing.width, 1), smallestScale);
  const targetsOf = new Map(blocks.map(([block, , , ...targets]) => [block, targets]));
  const instructions = blocks.flatMap(([block, first, count]) => {
    const { left, offset, width } = drawing.boxes.get(block);
    const own = phrases.slice(first, first + count);
    return own.map((phrase, i) => {
      const box = {
        left,
        width,
        offset: offset + 3 + i * BOX_LINE,
        height: BOX_LINE,
        text: phraseText(phrase)
          .trim()
          .replace(/: \w+ =/, ' ='),
      };
      const scaled = { left: left * scale, width: width * scale, offset: box.offset * scale };
      const subject = i ? { place: phrasePlace(phrase) } : { subject: () => own.map(phrasePlace) };
      return {
        height: BOX_LINE * scale,
        ...scaled,
        ...subject,
        box,
        text: phraseText(phrase).trim(),
        className: i ? 'instruction' : 'instruction label',
      };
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
        bind(
          svg(
            'g',
            { class: item.className },
            svg('title', {}, item.text),
            rectangle(item.box),
            boxText(item.box, LONGEST_INSTRUCTION),
          ),
          item,
        ),
      ),
    ],
    scale,
  );
}

function flowBlocks(form, fit) {
  if (data.noDrawings) return withoutDrawings();
  return data.functions.flatMap((routine) => [
    headingRow(routine.name, routine.place),
    ...(routine[form].blocks
      ? [flowFigure(routine[form], fit)]
      : noticeRows("This graph is too large to draw. 'macrame show cfg' writes it for Graphviz.")),
  ]);
}

export function createFlow(scroller) {
  const forms = data.functions[0].optimized ? ['lowered', 'optimized'] : ['lowered'];
  const form = menu('Form', ['As lowered', 'Optimized'], show);
  const size = menu('Size', ['To read', 'To fit'], show);
  function show() {
    const fit = { room: scroller.element.clientWidth, smallestScale: size.selectedIndex ? 0 : LEGIBLE_SCALE };
    scroller.show(flowBlocks(forms[form.selectedIndex], fit));
    scroller.follow();
  }
  show();
  return {
    controls: forms.length > 1 ? [form, size] : [size],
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

// The pane of records and frames: what lies at which offset, as a bar and as a table.
import { counted, html, menu, withAttributes } from './dom.js';
import { data } from './model.js';
import { ROW_HEIGHT, headingRow, noticeRows, tableRows } from './rows.js';

const MOST_IN_BAR = 40;

// The parts in the order of their offsets, with the gaps between them, up to `end`.
function withPadding(parts, end) {
  const all = [];
  const pad = (upTo) => {
    const offset = all.length ? all.at(-1).offset + all.at(-1).size : upTo;
    if (upTo > offset) all.push({ name: '(padding)', offset, size: upTo - offset, className: 'padding' });
  };
  for (const part of parts.toSorted((a, b) => a.offset - b.offset)) {
    pad(part.offset);
    all.push(part);
  }
  pad(end);
  return all;
}

// Widths grow with the square root of the size, so that a byte still shows beside an array.
function bar(parts) {
  const segment = ({ name, size, place, className = '' }, bind) => {
    const element = withAttributes(
      html('span', className, className ? '' : name.replace(/^\((?:saved )?(.*)\)$/, '$1')),
      {
        title: `${name}: ${counted(size, 'byte')}`,
      },
    );
    element.style.flexGrow = Math.sqrt(size);
    return bind(element, { place });
  };
  return {
    height: ROW_HEIGHT + 10,
    items: [],
    render: (bind) => html('div', 'bar', ...parts.map((part) => segment(part, bind))),
  };
}

function layoutBlocks(title, place, parts, address) {
  if (!parts.length) return [headingRow(title, place)];
  const entries = parts.map((part) => ({
    place: part.place,
    className: part.className,
    cells: [address(part.offset), part.size, part.name, part.type ?? ''],
  }));
  return [
    headingRow(title, place),
    ...(parts.length <= MOST_IN_BAR ? [bar(parts)] : []),
    ...tableRows(['Offset', 'Size', 'Holds', 'Type'], entries),
  ];
}

function recordBlocks({ name, size, alignment, place, fields }) {
  const title = `record ${name ?? ''}: ${counted(size, 'byte')}, aligned to ${alignment}`;
  return layoutBlocks(
    title,
    place,
    withPadding(
      fields.map((field) => ({ place, ...field })),
      size,
    ),
    String,
  );
}

// A slot has only a name. It is taken for the first object of that name from the function's header on, or for the
// outermost one if the function is the program itself.
function objectOfSlot(routine, objects = []) {
  if (routine === data.functions[0]) return objects.toSorted((a, b) => a.scope - b.scope)[0];
  return objects.find(({ place }) => place >= routine.place);
}

function frameBlocks(routine, machine, objectsNamed) {
  const { base, size, parts } = routine.frames[machine];
  const named = parts.map((part) => {
    const object = objectOfSlot(routine, objectsNamed.get(part.name));
    return { ...part, place: object?.place, type: object?.type };
  });
  const title = `${routine.name}: ${size ? `a frame of ${counted(size, 'byte')}` : 'no frame'}`;
  return layoutBlocks(
    title,
    routine.place,
    withPadding(named, parts.some((part) => part.offset < 0) ? 0 : size),
    (offset) => `${base}${offset < 0 ? '' : '+'}${offset}`,
  );
}

export function createLayouts(scroller) {
  const records = data.tables.types.filter((type) => type.fields).flatMap(recordBlocks);
  const objectsNamed = Map.groupBy(data.tables.objects, (object) => object.name);
  const show = (machine) => {
    const frames = data.functions?.flatMap((routine) => frameBlocks(routine, machine, objectsNamed));
    scroller.show([...records, ...(frames ?? noticeRows('There are no frames, since the program has errors.'))]);
    scroller.follow();
  };
  show(0);
  const machines = data.functions?.[0].frames.map((frame) => `${frame.machine} frames`);
  return { controls: machines ? [menu('Machine', machines, show)] : [] };
}

// Blocks of one line, which most panes are made of.
import { html } from './dom.js';

export const ROW_HEIGHT = 20;

// A row for an item. fill(bind) gives its children once it comes into sight.
export function row(item, className, fill = () => [item.text]) {
  Object.assign(item, { offset: 0, height: ROW_HEIGHT });
  return {
    height: ROW_HEIGHT,
    items: [item],
    render: (bind) => bind(html('div', `row ${className}`, ...fill(bind)), item),
  };
}

export function headingRow(text, place) {
  return { ...row({ text, place }, 'heading'), height: ROW_HEIGHT + 14 };
}

export function gapRow() {
  return { height: ROW_HEIGHT / 2, items: [], render: () => html('div', '') };
}

// A sentence, broken into rows that fit a narrow pane.
export function proseRows(sentence, className, fields = {}) {
  const pieces = sentence.match(/\S.{0,51}(?=\s|$)|\S{1,52}/gu) ?? [];
  return pieces.map((text) => row({ ...fields, text }, className));
}

export function noticeRows(sentence) {
  return proseRows(sentence, 'notice');
}

// A table whose columns are as wide as their cells, up to a limit. An entry has `cells`, and may have a `place`.
export function tableRows(titles, entries) {
  const widest = (column) => entries.reduce((most, { cells }) => Math.max(most, `${cells[column]}`.length), 0);
  const widths = titles.map((title, column) => Math.min(Math.max(title.length, widest(column)), 24) + 2);
  const padded = (cells) =>
    cells
      .map((cell, column) => `${cell} `.padEnd(widths[column]))
      .join('')
      .trimEnd();
  return [
    row({ text: padded(titles) }, 'titles'),
    ...entries.map(({ cells, className = '', ...item }) => row({ ...item, text: padded(cells) }, className)),
  ];
}

// The panes of the tokens and of the symbol tables.
import { data } from './model.js';
import { headingRow, noticeRows, tableRows } from './rows.js';

function at({ line, column }) {
  return line ? `${line}:${column}` : '';
}

export function tokenBlocks() {
  const entries = data.tokens.tokens.map((token) => ({
    place: token.place,
    cells: [at(token), token.kind, token.text],
  }));
  return tableRows(['At', 'Kind', 'Text'], entries);
}

function section(title, titles, entries) {
  return [headingRow(title), ...(entries.length ? tableRows(titles, entries) : noticeRows('None.'))];
}

export function tableBlocks() {
  const { names, literals, types, objects } = data.tables;
  const uses = Map.groupBy(data.tokens.tokens, (token) => token.text.toLowerCase());
  const spelled = (text) => uses.get(text.toLowerCase())?.map((token) => token.place) ?? [];
  const entry = (symbol, ...cells) => ({ place: symbol.place, cells: cells.map((cell) => cell ?? '') });
  return [
    section(
      'Objects',
      ['Name', 'Kind', 'Scope', 'At', 'Type'],
      objects.map((object) => entry(object, object.name, object.kind, object.scope, at(object), object.type)),
    ),
    section(
      'Types',
      ['Name', 'Kind', 'Size', 'Align', 'Symbol'],
      types.map((type) => entry(type, type.name, type.kind, type.size, type.alignment, type.text)),
    ),
    section(
      'Literals',
      ['Kind', 'Size', 'Symbol'],
      literals.map(({ kind, size, text }) => ({ places: spelled(text.split(' ').slice(1, -1).join(' ')), cells: [kind, size, text] })),
    ),
    section(
      'Names',
      ['Name', 'Uses'],
      names.map((name) => ({ places: spelled(name), cells: [name, spelled(name).length] })),
    ),
  ].flat();
}

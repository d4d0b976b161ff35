// The panes of the tokens and of the symbol tables.
import { data } from './model.js';
import { headingRow, noticeRows, tableRows } from './rows.js';
import { nodes } from './tree.js';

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
  const placesBy = (list, key) => {
    const groups = Map.groupBy(list, key);
    return (wanted) => groups.get(wanted)?.map((member) => member.place) ?? [];
  };
  const spelled = placesBy(data.tokens.tokens, (token) => token.text.toLowerCase());
  const leaves = placesBy(nodes, (node) => `(${node.symbol})`);
  // A symbol belongs to its declaration and to its uses.
  const entry = (symbol, ...cells) => ({
    places: [symbol.place, ...leaves(symbol.text)],
    cells: cells.map((cell) => cell ?? ''),
  });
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
      literals.map((literal) => entry(literal, literal.kind, literal.size, literal.text)),
    ),
    section(
      'Names',
      ['Name', 'Uses'],
      names.map((name) => ({ places: spelled(name.toLowerCase()), cells: [name, spelled(name.toLowerCase()).length] })),
    ),
  ].flat();
}

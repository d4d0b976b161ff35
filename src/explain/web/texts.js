// The panes of the source, the expanded text and the messages.
import { counted, html } from './dom.js';
import { byteLength, data, expandedTexts, lineAt, originOf, placeOfMessage, typedTexts, whenLoaded } from './model.js';
import { gapRow, headingRow, noticeRows, proseRows, row } from './rows.js';

const LONGEST_LINE = 4000; // bytes that are shown of a line

let tokens, tokenAt;
export let messages;

whenLoaded(() => {
  tokens = data.tokens?.tokens ?? [];
  tokenAt = undefined;
  messages = data.messages.map(({ length, diagnostic }) => ({
    ...diagnostic,
    length,
    typed: placeOfMessage(diagnostic),
  }));
});

// The token at a place, else a comment, else a word, white space or a character. `rest` is the line from there on.
function wordAt(text, place, rest) {
  tokenAt ??= new Map(tokens.flatMap((each) => [each.place, originOf(each.place).typed].map((at) => [at, each])));
  const token = tokenAt.get(place);
  if (token?.text && rest.startsWith(token.text)) return { text: token.text, className: `token-${token.kind}` };
  const opener = text.role === 'definitions' ? /^--/ : /^(--|\/\/)/;
  if (tokens.length && opener.test(rest)) return { text: rest, className: 'comment' };
  const [word] = rest.match(/^(\s+|[\p{L}\p{N}_]+|.)/su);
  const segmentEnd = text.base + (text.map[text.segmentAt(place) + 1]?.[0] ?? Infinity);
  const isComment = tokens.length && (text.role === 'expanded' || !expandedTexts.length);
  return {
    text: place + byteLength(word) > segmentEnd ? text.slice(place, segmentEnd) : word,
    className: isComment ? 'comment' : '',
  };
}

function wordsOf(text, index) {
  const words = [];
  let place = text.lines[index];
  for (let rest = text.slice(place, Math.min(text.lineEnd(index), place + LONGEST_LINE)); rest;) {
    const word = wordAt(text, place, rest);
    word.length = byteLength(word.text);
    words.push(text.role === 'expanded' ? { ...word, place } : { ...word, typed: place });
    place += word.length;
    rest = rest.slice(word.text.length);
  }
  return words;
}

function renderWord(word, faults, bind) {
  const element = html('span', word.className, word.text);
  const fault = faults.find(
    ({ typed, length }) => typed < word.typed + word.length && word.typed < typed + (length || 1),
  );
  if (fault) element.classList.add(`at-${fault.severity}`);
  if (word.place && originOf(word.place).calls.length) element.classList.add('generated');
  return word.text.trim() ? bind(element, word) : element;
}

function textRow(text, index, faults) {
  const [start, end] = [text.lines[index], text.lineEnd(index)];
  const words = () => wordsOf(text, index).filter((word) => word.text.trim());
  const item = { text: text.slice(start, end), words };
  if (text.role === 'expanded') item.places = words().map((word) => word.place);
  else item.line = start;
  return row(item, 'numbered', (bind) => [
    html('span', 'gutter', index + 1),
    ...wordsOf(text, index).map((word) => renderWord(word, faults, bind)),
    end - start > LONGEST_LINE ? html('span', 'notice', ' … the rest of this line is not shown') : '',
  ]);
}

function messageRows({ severity, message }, fields) {
  return proseRows(`${severity}: ${message}`, `message ${severity}`, fields);
}

// Notes about other places are left to the pane of messages.
function inlineRows(fault) {
  const advice = fault.notes.filter((note) => placeOfMessage(note) === fault.typed);
  return [fault, ...advice].flatMap((message) => messageRows(message, { subject: () => [fault.typed] }));
}

function textRows(text, hasHeading) {
  const rows = hasHeading ? [headingRow(text.name)] : [];
  const faultsAt = Map.groupBy(messages, (message) => lineAt(message.typed));
  text.lines.forEach((line, index) => {
    const faults = faultsAt.get(line) ?? [];
    if (line < text.end || faults.length) rows.push(textRow(text, index, faults));
    rows.push(...faults.flatMap(inlineRows));
  });
  if (text.omitted) rows.push(...noticeRows(`The text is cut here: ${counted(text.omitted, 'byte')} more.`));
  return rows.length ? rows : noticeRows('The text is empty.');
}

export function sourceBlocks() {
  return typedTexts.flatMap((text) => textRows(text, typedTexts.length > 1));
}

export function expandedBlocks() {
  return expandedTexts.flatMap((text) => textRows(text, expandedTexts.length > 1));
}

function locatedRows(message) {
  const place = placeOfMessage(message);
  const position = message.file ? [row({ text: `${message.file}:${message.line}:${message.column}`, place }, '')] : [];
  return [...position, ...messageRows(message, { place })];
}

export function messageBlocks() {
  return messages.flatMap((message) => [gapRow(), ...[message, ...message.notes].flatMap(locatedRows)]);
}

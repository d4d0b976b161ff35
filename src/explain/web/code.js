// The panes of the IR and of assembly.
import { button, html, lastAtMost, menu } from './dom.js';
import { data, phrasePlace, phraseText, unpack } from './model.js';
import { gapRow, row } from './rows.js';
import { selection } from './selection.js';

// The parts of a line: a label or what stands before the operation, the operation, its operands, and a comment.
const CODE_LINE = /^(\S+:(?=\s|$)|\s+%\d+: \w+ = |)(\s*[a-z.][\w.]*|)((?:"(?:\\.|[^"\\])*"|'.'|[^#;])*)(.*)$/s;

function colouredCode(text) {
  const [, before, operation, operands, comment] = text.match(CODE_LINE);
  return [
    html('span', before.endsWith(':') ? 'label' : '', before),
    html('span', 'operation', operation),
    html('span', operation === 'function' ? 'label' : '', operands),
    html('span', 'comment', comment),
  ];
}

function codeRow(phrase, change) {
  const item = { text: phraseText(phrase), place: phrasePlace(phrase), change };
  const sign = { added: '+', removed: '−', same: '' }[change];
  return row(item, change ?? '', () => [change ? html('span', 'sign', sign) : '', ...colouredCode(item.text)]);
}

export function assemblyBlocks(runs) {
  return unpack(runs).map((phrase) => codeRow(phrase));
}

// The pairs of indices [in before, in after] of the lines that stay. The nth copy of a line is paired with the nth on
// the other side, and the longest chain of pairs that are in order is kept.
function commonLines(before, after) {
  const copies = Map.groupBy(before.keys(), (index) => before[index]);
  const chains = [];
  after.forEach((phrase, to) => {
    const from = copies.get(phrase)?.shift();
    if (from === undefined) return;
    const length = lastAtMost(chains, from, (link) => link.from) + 1;
    chains[length] = { from, to, previous: chains[length - 1] };
  });
  const pairs = [];
  for (let link = chains.at(-1); link; link = link.previous) pairs.push([link.from, link.to]);
  return pairs.reverse();
}

// Each line of either side, as [phrase, change].
function difference(before, after) {
  const lines = [];
  let [from, to] = [0, 0];
  for (const [nextFrom, nextTo] of [...commonLines(before, after), [before.length, after.length]]) {
    while (from < nextFrom) lines.push([before[from++], 'removed']);
    while (to < nextTo) lines.push([after[to++], 'added']);
    if (to < after.length) lines.push([after[to], 'same']);
    [from, to] = [from + 1, to + 1];
  }
  return lines;
}

// One order of passes for the whole program, though not every function goes through every pass.
// A stage has the forms that its pass gave to the functions that it changed.
function findStages() {
  const stages = [];
  for (const routine of data.functions) {
    let position = 0;
    let previous = `${routine.lowered.lines}`;
    for (const { pass, lines } of routine.passes?.slice(1) ?? []) {
      const index = stages.findIndex((stage, i) => i >= position && stage.pass === pass);
      if (index < 0) stages.splice(position, 0, { pass, forms: new Map() });
      position = Math.max(index, position) + 1;
      if (!lines || `${lines}` === previous) continue;
      stages[position - 1].forms.set(routine, lines);
      previous = `${lines}`;
    }
  }
  const whole = (pass, form) => ({
    pass,
    isWhole: true,
    forms: new Map(data.functions.map((f) => [f, f[form].lines])),
  });
  return [whole('lower', 'lowered'), ...stages, ...(data.functions[0].optimized ? [whole('', 'optimized')] : [])];
}

function stageTitle({ pass, isWhole, forms }, index) {
  if (isWhole) return pass ? 'As lowered' : 'Optimized';
  return `${index}. ${pass}${forms.size ? '' : ' (no change)'}`;
}

function stageBlocks(stages, index) {
  const formAt = (routine, last) =>
    unpack(stages.findLast((s, i) => i <= last && s.forms.has(routine)).forms.get(routine));
  const functionRows = (routine) => {
    const after = formAt(routine, index);
    const before = stages[index].isWhole ? after : formAt(routine, index - 1);
    const rows = difference(before, after).map(([phrase, change]) => codeRow(phrase, change));
    return [gapRow(), ...rows].map((block) => Object.assign(block, { routine }));
  };
  return [...unpack(data.irData).map((phrase) => codeRow(phrase, 'same')), ...data.functions.flatMap(functionRows)];
}

function stageSummary({ pass, isWhole }, changes) {
  const cut = data.functions.some((routine) => routine.passes?.length === 0);
  const notice = cut ? ' The program is so long that the passes of its last functions are left out.' : '';
  if (isWhole) return [pass ? data.passSummaries[pass] : 'what the targets are given, after all passes'];
  const count = (change) => changes.filter((block) => block.items[0].change === change).length;
  const counts = [html('b', 'added', `+${count('added')}`), ' ', html('b', 'removed', `−${count('removed')}`)];
  return [...counts, ` ${data.passSummaries[pass]}${notice}`];
}

export function createIr(scroller) {
  const stages = findStages();
  const summary = html('p', 'summary');
  const chooser = menu('Pass', stages.map(stageTitle), show);

  // The pane stays with what is lit. Otherwise it goes to the next change, from the function that was in sight.
  function show(index) {
    const inSight = data.functions.indexOf(scroller.topBlock?.routine);
    const blocks = stageBlocks(stages, index);
    const changes = blocks.filter((block) => block.items.length && block.items[0].change !== 'same');
    chooser.selectedIndex = index;
    summary.replaceChildren(...stageSummary(stages[index], changes));
    scroller.show(blocks);
    const later = new Set(data.functions.slice(Math.max(inSight, 0)));
    const next = changes.find((block) => later.has(block.routine)) ?? changes[0];
    if (selection.isPinned) scroller.follow();
    else if (next) scroller.reveal(next.items[0]);
  }

  function step(direction) {
    let index = chooser.selectedIndex + direction;
    while (stages[index]?.forms.size === 0) index += direction;
    if (stages[index]) show(index);
  }

  show(0);
  const back = button('‹', 'Previous pass that changes something', () => step(-1));
  const forward = button('›', 'Next pass that changes something', () => step(1));
  return { controls: stages.length > 1 ? [back, chooser, forward] : [], summary, step };
}

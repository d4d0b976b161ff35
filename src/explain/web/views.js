// The phases that this page has, in the order of the pipeline.
//
// A view's create(scroller) fills the scroller, or gives a `body` of its own. It may give `controls` and a `summary`
// for the top of its pane, and `step(direction)`. A view that was not reached has a `lack`, which says why.
import { assemblyBlocks, createIr } from './code.js';
import { counted } from './dom.js';
import { createFlow } from './flow.js';
import { createLayouts } from './layouts.js';
import { data, expandedTexts } from './model.js';
import { Stepper } from './steps.js';
import { tableBlocks, tokenBlocks } from './syntax.js';
import { expandedBlocks, messageBlocks, messages, sourceBlocks } from './texts.js';
import { treeBlocks } from './tree.js';

function listing(blocks) {
  return (scroller) => scroller.show(blocks());
}

function createSteps() {
  const stepper = new Stepper();
  return { body: stepper, controls: stepper.controls, summary: stepper.summary, step: (by) => stepper.step(by) };
}

const errorCount = () => messages.filter((message) => message.severity === 'error').length;

function unless(isReached) {
  if (isReached) return '';
  return data.isTooLarge ? 'Not shown: the program is too large for a page.' : 'Not reached, because of the errors.';
}

const macroViews = () => [
  {
    id: 'steps',
    title: 'Steps',
    create: createSteps,
    lack: data.trace.steps.length ? '' : 'No macro was defined or called.',
  },
  { id: 'expanded', title: 'Expanded', create: listing(expandedBlocks), lack: unless(expandedTexts.length) },
];

const programViews = () => [
  { id: 'tokens', title: 'Tokens', create: listing(tokenBlocks), lack: unless(data.tokens) },
  { id: 'tree', title: 'Tree', create: listing(treeBlocks), lack: unless(data.tree) },
  { id: 'tables', title: 'Tables', create: listing(tableBlocks), lack: unless(data.tables) },
  { id: 'layouts', title: 'Layouts', create: createLayouts, lack: unless(data.tables) },
  { id: 'ir', title: 'IR', create: createIr, lack: unless(data.functions) },
  { id: 'flow', title: 'Flow', create: createFlow, lack: unless(data.functions) },
  { id: 'mips', title: 'MIPS', create: listing(() => assemblyBlocks(data.mips)), lack: unless(data.mips) },
  { id: 'x64', title: 'x86-64', create: listing(() => assemblyBlocks(data.x64)), lack: unless(data.x64) },
  {
    id: 'loops',
    title: 'Loops',
    create: listing(() => assemblyBlocks(data.loops)),
    lack: data.x64 && !data.loops ? 'The optimizer does not run at -O0.' : unless(data.loops),
  },
];

const messageView = () => ({
  id: 'messages',
  title: errorCount() ? counted(errorCount(), 'error') : counted(messages.length, 'warning'),
  className: errorCount() ? 'error' : 'warning',
  create: listing(messageBlocks),
});

export function findViews() {
  return [
    { id: 'source', title: 'Source', create: listing(sourceBlocks) },
    ...(data.trace ? macroViews() : []),
    ...(data.tokens || data.isTooLarge ? programViews() : []),
    ...(messages.length ? [messageView()] : []),
  ];
}

// The ids of those to open at the start, as far as they were reached and there is room.
export function firstViews() {
  return ['source', errorCount() && 'messages', 'steps', 'expanded', 'tree', 'mips', 'ir', 'tokens'];
}

export function welcome() {
  return data.isTooLarge
    ? 'The program is too large for a page to show all its phases.'
    : 'Point at a line or a node to see what belongs to it. Click to keep it lit.';
}

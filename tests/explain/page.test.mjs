// The page, used as a student would use it. tests/transcripts/explain/browser.t runs this in an empty folder.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { explain, launch, openTab } from './browser.mjs';

const browser = await launch();
const tab = await openTab(browser);
after(() => browser.close());

function pageTest(title, files, options, check) {
  test(title, async () => {
    await tab.visit(explain(files, options), options.view);
    assert.deepEqual(tab.faults, []);
    await check(tab);
    assert.deepEqual(tab.faults, []);
  });
}

const PROGRAM = {
  'sum.m': `record entry { tag:char; weight:real; }
function scaled(n, by:int):int {
  var spare:entry;
  return /* é */ n * by;
}
function main() {
  var i, sum:int;
  while (i < 10) {
    sum := sum - scaled(i, 2 + 5);
    i := i + 1;
  }
  output(sum, "\\n");
}
`,
};

const SQUARES = {
  'squares.m': `var a:int[99];
function main() {
  var i:int;
  while (i < 99) { a[i] := i * i; i := i + 1; }
}
`,
};

pageTest('a pane tells what became of each loop', SQUARES, {}, async (page) => {
  await page.show('Loops');
  assert.match(await page.text('#loops'), /squares\.m:4:3: loop in main\s+vectorized: 32 rounds at once/);
});

pageTest('a word of the source lights what it became in every phase', PROGRAM, { flags: ['-O0'] }, async (page) => {
  const made = { Tokens: /\*/, Tree: /MUL/, IR: /mul\.checked/, Flow: /mul\.checked/, MIPS: /mult/, 'x86-64': /imul/ };
  for (const [title, pattern] of Object.entries(made)) {
    await page.show(title);
    await page.word(4, '*').hover();
    assert.match(await page.text(`.pane[aria-label="${title}"] .marked`), pattern);
    assert.equal(await page.text('#status'), 'sum.m:4:20');
    await page.word(7, 'var').hover();
    assert.doesNotMatch(await page.text(`.pane[aria-label="${title}"] .marked`), pattern);
  }
});

pageTest('an instruction or a node leads back to the source, and a click keeps it lit', PROGRAM, {}, async (page) => {
  await page.locator('#tree .node', { hasText: 'MUL' }).click();
  assert.ok((await page.texts('#source .marked')).includes('*'));
  await page.word(8, 'while').hover();
  assert.match(await page.text('#source .lit'), /^4 +return/);
  await page.keys('Escape');
  assert.deepEqual(await page.texts('.lit, .marked'), []);
  await page.word(12, 'output').hover();
  await page.locator('#mips .row', { hasText: 'rt.write_int' }).first().hover();
  assert.match(await page.text('#source .lit'), /^12 +output/);
});

pageTest('tables and layouts', PROGRAM, { flags: ['-O0'] }, async (page) => {
  await page.show('Tables');
  await page.word(3, 'spare').hover();
  assert.match(await page.text('#tables .marked'), /spare .* 3:7 +entry/);
  await page.word(9, 'i').hover();
  assert.match(await page.text('#tables .marked'), /^i +VAR .* 7:7 +int$/m);
  await page.show('Layouts');
  const layouts = await page.text('#layouts .row');
  assert.match(layouts, /record entry: 16 bytes, aligned to 8\n.*\n0 +1 +tag +char\n1 +7 +\(padding\)\n8 +8 +weight/);
  assert.match(layouts, /\$sp\+\d+ +4 +sum +int/);
  await page.selectOption('#layouts select', 'x86-64 frames');
  assert.match(await page.text('#layouts .row'), /r[bs]p[-+]\d+ +4 +sum +int/);
});

pageTest(
  'the marks of each pass lead from the IR before it to the IR after it',
  PROGRAM,
  {
    view: { height: 3000 },
  },
  async (page) => {
    await page.show('IR');
    const side = async (without) =>
      (await page.texts(`#ir .row:not(.${without})`)).map((row) => row.replace(/^[+−] */, ''));
    let before = await side('removed');
    assert.ok(before.some((row) => row.startsWith('store')));
    await page.keys('.');
    let passes = 0;
    for (; (await page.inputValue('#ir select')) !== 'Optimized'; passes++) {
      assert.deepEqual(await side('added'), before);
      assert.notDeepEqual(await page.texts('#ir .row.added, #ir .row.removed'), []);
      before = await side('removed');
      await page.keys('.');
    }
    assert.ok(passes > 2);
    assert.deepEqual(await side('removed'), before);
    assert.ok(before.some((row) => row.includes('phi')));
  },
);

pageTest('the keyboard alone is enough', PROGRAM, {}, async (page) => {
  await page.keys('6');
  assert.deepEqual(await page.texts('.pane:visible h2'), ['Source', 'IR', 'MIPS']);
  await page.keys('6');
  while (!(await page.locator('#source .scroller:focus').count())) await page.keys('Tab');
  await page.keys('Home', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  assert.deepEqual(await page.texts('#source .marked'), ['scaled']);
  await page.keys('/', 'W', 'h', 'i', 'l', 'e', 'Enter', 'Escape');
  assert.match(await page.text('#source .cursor'), /^8 +while/);
  await page.keys('?');
  assert.ok(await page.isVisible('#help'));
});

pageTest(
  'it is as dark as the system, until T is pressed',
  PROGRAM,
  { view: { colorScheme: 'dark' } },
  async (page) => {
    const redness = () => page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)));
    assert.ok((await redness()) < 64);
    await page.keys('t');
    assert.ok((await redness()) > 192);
    await page.setViewportSize({ width: 1024, height: 600 });
    await page.waitForFunction(() => document.querySelectorAll('.pane:not([hidden])').length === 2);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  },
);

const MARKUP = '</script><!--<img src=x><b id=made>&amp;';

pageTest(
  'markup in a program stays text',
  { '<i id=made>.m': `function main() { output("${MARKUP}"); }` },
  {},
  async (page) => {
    assert.ok((await page.text('#source')).includes(MARKUP));
    assert.equal(await page.text('h1'), '<i id=made>.m');
    for (const title of await page.texts('nav button')) await page.show(title);
    assert.ok((await page.text('#tokens')).includes(MARKUP));
    assert.equal(await page.locator('#made, img').count(), 0);
  },
);

pageTest(
  'a type error shows in place, with the tree but no code',
  {
    'type.m': 'function main() {\n  var b:bool;\n  output("é", 1 + b);\n}\n',
  },
  { status: 1 },
  async (page) => {
    assert.deepEqual(await page.texts('#source .at-error'), ['b']);
    assert.match(await page.text('#source .row'), /^3 .*\nerror: /m);
    assert.match(await page.text('#messages'), /type\.m:3:19/);
    assert.match(await page.text('#tree'), /ADD/);
    assert.deepEqual(await page.texts('nav [aria-disabled=true]'), ['IR', 'Flow', 'MIPS', 'x86-64', 'Loops']);
  },
);

pageTest(
  'after a syntax error there are only tokens',
  { 'syntax.m': 'function main( {' },
  { status: 1 },
  async (page) => {
    assert.deepEqual((await page.texts('nav [aria-disabled=false]')).slice(0, -1), ['Source', 'Tokens']);
    await page.keys('3');
    assert.equal(await page.text('#status'), 'Tree: Not reached, because of the errors.');
  },
);

pageTest('without dot it says so, and lists the tree', PROGRAM, { env: { PATH: '/nowhere' } }, async (page) => {
  assert.match(await page.text('#tree'), /cannot find Graphviz's 'dot'.*MUL/s);
  await page.show('Flow');
  assert.match(await page.text('#flow'), /Graphviz/);
});

pageTest(
  'MG: levels and descriptors, forward and back',
  { 'drag.mg': '@in[<&1>]@out[$in[&1]]\n$out[x]\n' },
  {},
  async (page) => {
    assert.deepEqual(await page.texts('nav button'), ['Source', 'Steps', 'Expanded']);
    assert.equal((await page.texts('.stair .level')).join(''), '0012343210');
    await page.keys('.', '.', '.', '.', '.', ',');
    assert.equal(await page.text('.headline'), 'Substitute &1 by reading');
    assert.match(
      await page.text('#steps tr'),
      /level 3reads &1 of in; parameters of level 1.*\nlevel 2reads the body of in/,
    );
    assert.deepEqual(await page.texts('#source .marked'), ['&', '1']);
    await page.locator('.stair').nth(2).click();
    assert.equal(await page.text('.headline'), 'Enter out and read its body');
    await page.keys('End');
    assert.equal((await page.texts('#steps pre')).at(-1), '<x>');
  },
);

pageTest('GPM: receivers and definitions', { 'twice.gpm': '$DEF,T,<&1&1>;\n$T,a$T,b;;\n' }, {}, async (page) => {
  await page.word(2, 'T').click();
  assert.equal(await page.text('.headline'), 'Enter T and read its body');
  const section = (title) => page.text(`#steps section:has(h3:text("${title}")) tr`);
  assert.equal(await section('Receivers'), 'closedb\nclosedT\nopena\nclosedT');
  assert.equal(await section('Definitions'), 'T&1&1');
});

pageTest(
  'SDM: the numbered R-expression',
  {
    'let.sdm': "macro 'let' <identifier> (':' <integer>)? ';'\ndefine $1 endmacro\nlet size : 12;\n",
  },
  {},
  async (page) => {
    assert.deepEqual(await page.texts('.expression sup'), ['1', '2', '3']);
    assert.deepEqual(await page.texts('#steps tr'), ['1size', '212', '3true']);
    await page.locator('#steps tr').nth(1).hover();
    assert.deepEqual(await page.texts('#source .marked'), ['12']);
  },
);

pageTest(
  'code from a macro belongs to its call, and an argument to its own line',
  {
    'loop.m': 'function main() {\n  var i:int;\n  do {\n    i := i * 3 + 1;\n  } while (i < 99);\n}\n',
  },
  { flags: ['--macros', 'control', '-O0'] },
  async (page) => {
    await page.word(4, '*').hover();
    assert.deepEqual(await page.texts('#expanded .marked'), ['*']);
    assert.equal((await page.texts('#expanded .row.lit')).length, 1);
    await page.locator('#expanded').getByText('true', { exact: true }).hover();
    assert.match(await page.text('#status'), /^<control>:\d+:\d+, from the call of do at loop\.m:3:3$/);
  },
);

pageTest(
  'an endless expansion is cut, and says so',
  { 'endless.mg': '@more[x$more]$more' },
  { status: 1 },
  async (page) => {
    assert.match(await page.text('#steps .summary'), /The trace is cut after 5,000 steps/);
    await page.focus('.steps');
    await page.keys('End');
    assert.match(await page.text('#steps .summary'), /step 5000 of 5000/);
    assert.match(await page.text('#messages'), /max-depth/);
  },
);

const longFunction = (n) =>
  `function f${n}(var n:int):int {\n${'  if (n > 9) n := n - 7;\n'.repeat(17)}  return n * ${n};\n}\n`;

pageTest(
  'of 2,000 lines, only what is in sight is drawn',
  {
    'long.m': Array.from({ length: 100 }, (_, n) => longFunction(n + 1000)).join(''),
  },
  { flags: ['-O0'] },
  async (page) => {
    await page.focus('#source .scroller');
    await page.keys('End', 'ArrowUp');
    assert.match(await page.text('#mips .lit'), /1999: return n \* 1099;/);
    assert.match(await page.text('#tree .lit'), /MUL/);
    assert.ok((await page.locator('*').count()) < 4000);
  },
);

pageTest(
  'children are drawn in their order, and leaves lead to their own words',
  {
    'order.m': 'function f(a, b:int) { output(a - b * a, 7, b); }\n',
  },
  {},
  async (page) => {
    const leaves = page.locator('#tree .figure').last().locator('.node:not(.inner)');
    const [tops, columns] = [[], []];
    for (const leaf of await leaves.all()) {
      await leaf.hover();
      columns.push((await page.text('#status')).split(':')[2]);
      tops.push((await leaf.boundingBox()).y);
    }
    assert.deepEqual(columns, ['24', '31', '35', '39', '42', '45']);
    assert.ok(tops[2] < tops[3] && tops[4] < tops[5]);
  },
);

const cases = Array.from({ length: 100 }, (_, n) => `if (n = ${n}) output(${n}); else`).join('\n');

pageTest(
  'what is too large for dot says so',
  {
    'large.m': `function f(n:int) { output(n${' + n'.repeat(200)});\n${cases} output(0); }\n`,
  },
  { flags: ['-O0'] },
  async (page) => {
    assert.match(await page.text('#tree .row'), /^What is too large to draw is listed\.\n.*CALL/);
    await page.show('Flow');
    assert.match(await page.text('#flow .notice'), /too large to draw/);
  },
);

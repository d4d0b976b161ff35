// The playground in Chromium: node playground.test.mjs SITE
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { launch } from '../explain/browser.mjs';
import { openPlayground, serve } from './site.mjs';

// Links are kept by their users, so this one must open for good. Another program than the playground wrote it.
const FIRST_LINK =
  '#v1.PY9NCsIwEEav8hGEqij-LG0p-FOkKCq6EMFNNGMI2GmJERfigTyHF9NEdBXmMbw3uYuzZH2VmsQAopBHW4oWRGVLbWXh2Wo4ng2nGSrkG4yWkx0YA-TsSJONMcqm-QJrkqrOjRhbaxzNub4XySF9PZPOIcX-Y3Q3cyT4jWwxiX2CWBsO1YsqPAjxiwe_kxBQ_H0QBUeExChiZ06GbApFp48FUR9NRKj1QKz-vzBcXZ0X9nt-LCtnSg6F9rIrHm8';

const folder = process.argv[2];
let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

function onSite(name, check, options) {
  test(name, async (t) => {
    const site = await serve(folder);
    t.after(site.close);
    const page = await openPlayground(browser, site.address, options);
    await check(page, site);
    assert.deepEqual(page.faults, []);
    await page.context().close();
  });
}

async function run(page) {
  await page.click('#run');
  await page.sees('#outcome', /Ended|Stopped/);
  return page.textContent('#output');
}

onSite('the first run needs under 1 MB, and Graphviz comes with the first drawing', async (page, site) => {
  assert.equal(await run(page), 'gcd(1071, 462) = 21\n');
  const sizes = [...site.fetched].map((name) => gzipSync(readFileSync(join(folder, name))).length);
  assert.ok(sizes.reduce((a, b) => a + b) < 1_000_000, `${sizes}`);
  assert.ok(!site.fetched.has('graphviz.js'));
  await page.click('#phases >> text=Flow');
  await page.sees('#flow svg', 'call gcd');
  await page.click('#phases >> text=Tree');
  await page.sees('#tree svg', 'FUNCTION gcd');
});

onSite('every example runs', async (page) => {
  const count = await page.locator('#examples optgroup option').count();
  assert.deepEqual(await page.locator('#examples optgroup').evaluateAll((groups) => groups.map(({ label }) => label)), [
    'M',
    'Macro',
    'SDM',
    'GPM',
    'MG',
  ]);
  for (let index = 1; index <= count; index++) {
    await page.selectOption('#examples', { index });
    assert.match(await run(page), /\S/);
    assert.doesNotMatch(await page.textContent('#output'), /(?<!runtime) (error|warning):/);
  }
});

onSite('the panes follow the text, light up with it, and outlast an error', async (page) => {
  await page.write('function main() {\n  var n: int;\n  input(n);\n  output(n * 12345);\n}');
  await page.sees('#ir', '12345');
  await page.keyboard.press('ArrowUp');
  await page.sees('#ir .lit, #ir .marked', '12345');
  await page.locator('#ir .row', { hasText: 'read_int' }).hover();
  await page.sees('.cm-line.lit', 'input(n)');
  await page.write('function main() { output(missing); }');
  await page.sees('#ir', 'Not reached');
  await page.sees('#ir [inert]', '12345');
  await page.write('function main() { output(54321); }');
  await page.sees('#ir .row', '54321');
});

onSite("the editor has the server's errors, hover and completion", async (page) => {
  await page.write('// Counts.\nvar tally: int;\nfunction main() { output("é😀", tallx); }');
  await page.sees('.cm-lintRange-error', /^tallx$/);
  await page.keyboard.press('F8');
  await page.sees('.cm-diagnostic', "did you mean 'tally'?");
  await page.keyboard.type('tal');
  await page.locator('.cm-tooltip-autocomplete li', { hasText: 'tally' }).click();
  await page.locator('.cm-lintRange-error').waitFor({ state: 'detached' });
  await page.locator('.cm-line', { hasText: 'var tally' }).hover({ position: { x: 55, y: 10 } });
  await page.sees('.hover', 'Counts.');
});

onSite('an endless loop can be stopped, and a flood or a runaway macro stops itself', async (page) => {
  await page.write('function main() { var n: int; output("started"); while (n < 1) n := n * 2; }');
  await page.keyboard.press('Control+Enter');
  await page.sees('#output', 'started');
  await page.click('#stop');
  await page.sees('#outcome', 'Stopped');
  await page.write('function main() { while (true) output("flood\\n"); }');
  assert.equal((await run(page)).length, 200_000);
  await page.write('function f(n: int) { f(n); output(n); } function main() { f(1); }');
  assert.match(await run(page), /stack overflow in 'f'/);
  await page.selectOption('#language', 'mg');
  await page.write('@again[$again$again]$again');
  await page.sees('#phases', '1 error');
});

onSite('a link opens without running, as text, and sets aside what was there', async (page, site) => {
  await page.write('function main() { output("mine"); }');
  await page.goto(site.address + FIRST_LINK);
  await page.sees('#phases', 'Expanded');
  assert.equal(await page.textContent('#output'), '');
  assert.equal(await page.inputValue('#options'), '-O0');
  assert.equal(await run(page), '<b>é</b> 42\n');
  assert.equal(await page.locator('#halves b:text("é")').count(), 0);
  await page.selectOption('#examples', { index: 1 });
  assert.equal(await run(page), 'mine');
  for (const [fragment, message] of [
    [FIRST_LINK.slice(0, 60), 'damaged'],
    ['#v2.AAAA', 'newer'],
  ]) {
    await page.goto(site.address + fragment);
    await page.sees('#output', message);
    await page.sees('.cm-content', 'mine');
  }
});

onSite(
  'a copied link holds both tabs, and the text outlasts a reload without the network',
  async (page, site) => {
    await page.write('function main() { output(ANSWER); }');
    await page.click('#macros-tab');
    await page.write("language m; macro 'ANSWER' define '42' endmacro");
    await page.click('#share');
    await page.sees('#status', 'clipboard');
    const other = await openPlayground(browser, await page.evaluate(() => navigator.clipboard.readText()));
    await other.sees('.cm-content', 'ANSWER');
    assert.equal(await run(other), '42');
    await other.context().close();
    await page.evaluate(() => navigator.serviceWorker.ready);
    site.close();
    await page.reload();
    await page.sees('.cm-content', 'ANSWER');
    assert.equal(await run(page), '42');
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

onSite(
  'it fits a phone, is dark if asked, and has a way through by keys',
  async (page) => {
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    const shade = await page.evaluate(() => getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]);
    assert.ok(shade < 64);
    await page.locator('.cm-content').focus();
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'input');
    await page.keyboard.press('Tab');
    await page.keyboard.press('1');
    await page.sees('#tokens', 'function');
  },
  { viewport: { width: 375, height: 700 }, colorScheme: 'dark' },
);

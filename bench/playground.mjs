// Prints the median seconds from a keystroke to the painted panes: node playground.mjs SITE PROGRAM PANE...
// Each keystroke changes a digit in the middle of the program, so the code changes too.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { launch } from '../tests/explain/browser.mjs';
import { openPlayground, serve } from '../tests/web/site.mjs';

const KEYSTROKES = 31;
const [folder, path, ...panes] = process.argv.slice(2);
const program = readFileSync(path, 'utf8');

// Runs in the page. A task that is queued from a frame's callback comes after its painting.
function timeNextKeystroke() {
  let start;
  document.addEventListener('keydown', (event) => (start = event.timeStamp), { once: true, capture: true });
  window.taken = new Promise((resolve) => {
    const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    document.addEventListener('phases-shown', painted, { once: true });
  });
}

async function selectMiddleDigit(page) {
  const lines = program.split('\n');
  const line = lines.findIndex((text, i) => i >= lines.length / 2 && /[-+*] [1-9]\b/.test(text));
  await page.locator('.cm-content').focus();
  await page.keyboard.press('Control+Home');
  for (let i = 0; i < line; i++) await page.keyboard.press('ArrowDown');
  for (let i = lines[line].search(/[-+*] [1-9]\b/) + 3; i > 0; i--) await page.keyboard.press('ArrowRight');
}

const site = await serve(folder);
const browser = await launch();
const page = await openPlayground(browser, site.address);
await page.selectOption('#language', extname(path).slice(1));
await page.write(program);
await page.waitForSelector('#phases button:text-is("IR")[aria-disabled=false]');
for (const pane of panes) {
  const button = page.locator(`#phases button:text-is("${pane}")`);
  if ((await button.getAttribute('aria-pressed')) === 'false') await button.click();
}
await page.waitForFunction(() => !document.querySelector('.pane:not([hidden]) [inert]'));
await selectMiddleDigit(page);
const times = [];
for (let i = 0; i < KEYSTROKES; i++) {
  await page.keyboard.press('Shift+ArrowLeft');
  await page.evaluate(timeNextKeystroke);
  await page.keyboard.press(`${2 + (i % 8)}`);
  times.push(await page.evaluate(() => window.taken));
}
if (await page.locator('#phases .error').count()) throw new Error('the edits broke the program');
console.log(times.sort((a, b) => a - b)[KEYSTROKES >> 1] / 1000);
await browser.close();
site.close();

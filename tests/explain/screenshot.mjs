// Takes the picture for the README: node tests/explain/screenshot.mjs docs/explain.png, with macrame on the PATH.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { explain, launch, openTab } from './browser.mjs';

const path = resolve(process.argv[2]);
const program = readFileSync(new URL('../../examples/macro/queens.macro', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'macrame-'));
process.chdir(folder);
const browser = await launch();
const page = await openTab(browser);
await page.visit(explain({ 'queens.macro': program }), { width: 1880, height: 700 });
await page.word(13, '+').click();
await page.screenshot({ path });
await browser.close();
rmSync(folder, { recursive: true });

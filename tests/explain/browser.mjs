// Writes pages with the macrame on the PATH, and opens them in headless Chromium.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-component-update', '--disable-background-networking'];

export function findProgram(...names) {
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  return paths.find(existsSync) ?? assert.fail(`${names[0]} is not on the PATH`);
}

export function launch() {
  return chromium.launch({ executablePath: findProgram('chromium', 'chromium-browser', 'google-chrome'), args: QUIET });
}

// Writes the files into the current folder, and explains the last. Gives the page's address.
export function explain(files, { flags = [], status = 0, env } = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(name, text);
  const name = Object.keys(files).at(-1);
  const run = spawnSync(findProgram('macrame'), ['explain', ...flags, name, '-o', `${name}.html`], { env });
  assert.equal(run.status, status, `${run.stderr}`);
  return pathToFileURL(resolve(`${name}.html`)).href;
}

// A tab, with short ways to do what tests often do. Its `faults` are its errors, and its requests for anything but the
// address that it visits.
export async function openTab(browser) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => !request.isNavigationRequest() && faults.push(request.url()));
  return Object.assign(page, {
    faults,
    async visit(address, { width = 1366, height = 768, colorScheme = 'light' } = {}) {
      faults.length = 0;
      await page.mouse.move(0, 0);
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ colorScheme });
      await page.goto(address);
    },
    texts: async (selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim()),
    text: async (selector) => (await page.texts(selector)).join('\n'),
    word: (line, text) =>
      page
        .locator('#source .numbered')
        .nth(line - 1)
        .getByText(text, { exact: true })
        .last(),
    async show(title) {
      const button = page.locator('nav').getByRole('button', { name: title, exact: true });
      if ((await button.getAttribute('aria-pressed')) === 'false') await button.click();
    },
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  });
}

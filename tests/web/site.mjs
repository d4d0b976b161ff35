// Serves the playground on a free port of this machine, and opens it in a browser.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };

// The result has the site's `address`, the names of the files that were `fetched`, and close().
export async function serve(folder) {
  const fetched = new Set();
  const server = createServer(async (request, response) => {
    const name = basename(request.url) || 'index.html';
    const bytes = await readFile(join(folder, name)).catch(() => null);
    if (bytes) fetched.add(name);
    response.writeHead(bytes ? 200 : 404, { 'content-type': TYPES[extname(name)] ?? 'text/plain' }).end(bytes);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address: `http://127.0.0.1:${server.address().port}/`, fetched, close };
}

// A tab with storage of its own, once it shows its first phases. Its `faults` are its errors.
export async function openPlayground(browser, address, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  await page.goto(address);
  await page.waitForSelector('#panes .row, #panes .steps');
  const sees = (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();
  async function write(text) {
    await page.locator('.cm-content').focus();
    await page.keyboard.press('Control+a');
    await page.keyboard.insertText(text);
  }
  return Object.assign(page, { faults, sees, write });
}

// Opens pages that use auto.js in Chromium, and adds up the script that each one fetches.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browsers/find.mjs';
import { gzipped } from './bundle-size.mjs';
import { MESSAGES } from './readme-examples.mjs';
import { serveFolder } from './static-server.mjs';

export const gzippedFileSize = (path) => gzipped(readFileSync(path));

/** The gzipped `bytes` and the number of `files` for each of these bodies. */
export async function pageSizes(bodies) {
  const site = mkdtempSync(join(tmpdir(), 'sinew-'));
  cpSync('dist/cdn', site, { recursive: true });
  writeFileSync(join(site, 'messages.json'), JSON.stringify(MESSAGES));
  const server = await serveFolder(site, { 'cache-control': 'no-store' });
  const browser = await puppeteer.launch(await chromiumOptions());
  const sizes = [];
  try {
    for (const body of bodies) {
      writeFileSync(join(site, 'index.html'), `<!doctype html><script type="module" src="auto.js"></script>${body}`);
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(server.url, { waitUntil: 'networkidle0' });
      await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
      await page.close();
      // A page that has stopped halfway would look small.
      if (errors.length) throw errors[0];
      const scripts = server.requests.splice(0).filter((url) => url.endsWith('.js'));
      const bytes = scripts.reduce((sum, url) => sum + gzippedFileSize(join(site, url)), 0);
      sizes.push({ bytes, files: scripts.length });
    }
  } finally {
    await browser.close();
    server.close();
    rmSync(site, { recursive: true });
  }
  return sizes;
}

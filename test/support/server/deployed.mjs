// What the tests of docs/deploying.md share: the recipes' own code, and a page that needs every kind of file.
import assert from 'node:assert/strict';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../scripts/browsers/find.mjs';
import { codeByHeading } from './markdown.mjs';

const RECIPES = codeByHeading('docs/deploying.md');

/** The first block of code in a language under a heading. */
export function recipe(heading, language) {
  return RECIPES.get(heading).find((block) => block.language === language).code;
}

/** It needs two tags, a breakpoint's templates, the sanitizer, and `NOTE` at `note.html`. */
export const BODY = `<sinew-breakpoint><template><p>Template</p></template></sinew-breakpoint>
<sinew-request src="note.html"></sinew-request>
<sinew-frame id="main"><p slot="error">Hidden</p></sinew-frame>`;

export const NOTE = '<p>Sanitized<script>document.write("Ran")</script></p>';

/** Opens a page with `BODY`, checks that it works quietly, and gives the paths of the scripts that it fetched. */
export async function assertDeployed(url) {
  const browser = await puppeteer.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    const problems = [];
    const scripts = [];
    page
      .on('console', (message) => message.location().url?.endsWith('/favicon.ico') || problems.push(message.text()))
      .on('pageerror', (error) => problems.push(error.message))
      .on('request', (request) => request.resourceType() === 'script' && scripts.push(new URL(request.url()).pathname));
    await page.goto(url);
    const isShown = () => /Template\s+Sanitized/.test(document.body.innerText);
    // The assertion below says more than a timeout would.
    await page.waitForFunction(isShown).catch(() => {});
    const [text, sheets] = await page.evaluate(() => [
      document.body.innerText.split(/\s+/).join(' ').trim(),
      [...document.querySelectorAll('link')].filter(({ sheet }) => sheet).length,
    ]);
    assert.deepEqual({ text, sheets, problems }, { text: 'Template Sanitized', sheets: 1, problems: [] });
    return scripts;
  } finally {
    await browser.close();
  }
}

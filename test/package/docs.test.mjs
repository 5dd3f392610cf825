import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { startDevServer } from '@web/dev-server';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { apiTables } from '../../scripts/manifest/api-tables.mjs';
import config from '../../web-dev-server.config.mjs';
import { ROOT, run } from '../support/server/package.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

function examples(language) {
  const found = PAGES.flatMap((page) =>
    [...read(page).matchAll(RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code], index) => ({
      name: `${basename(page, '.md')}-${index + 1}`,
      code,
    })),
  );
  assert.notEqual(found.length, 0, language);
  return found;
}

describe('the manual', () => {
  it('has an element reference that matches the source', () => {
    assert.equal(read('docs/elements.md'), apiTables(), 'Run `npm run docs`.');
  });

  it('links only to files and headings that exist', () => {
    const anchor = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .trim()
        .replaceAll(' ', '-');
    for (const page of PAGES) {
      for (const [link, file, fragment] of read(page)
        .replace(/```.*?```/gs, '')
        .matchAll(/\]\(([^)#\s]*)(?:#([^)]+))?\)(?!`)/g)) {
        const path = file ? join(dirname(page), file) : page;
        assert.ok(existsSync(join(ROOT, path)), `${page}: ${link}`);
        if (fragment)
          assert.ok(
            read(path)
              .match(/^#+ .*/gm)
              .map(anchor)
              .includes(fragment),
            `${page}: ${link}`,
          );
      }
    }
  });

  it('has TypeScript examples that compile against the built package', (test) => {
    run('npm run build');
    // Inside the package, which can import itself by name.
    const folder = join(ROOT, 'dist/examples');
    mkdirSync(folder);
    test.after(() => rmSync(folder, { recursive: true }));
    for (const { name, code } of examples('ts')) writeFileSync(join(folder, `${name}.ts`), code);
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ extends: '../../test/types/tsconfig.json', include: ['*.ts'] }),
    );
    run('npx --no -- tsc -p dist/examples');
  });

  it('takes its framework examples from the apps that are tested', () => {
    const APPS = { tsx: 'react/main.tsx', vue: 'vue/App.vue', svelte: 'svelte/App.svelte', angular: 'angular/main.ts' };
    const squeeze = (code) => code.replace(/\s+/g, '');
    for (const [language, app] of Object.entries(APPS)) {
      for (const { code } of examples(language))
        assert.ok(squeeze(read(`test/consumers/${app}`)).includes(squeeze(code)), code);
    }
  });

  it('has HTML examples that run in a browser, quietly and to the end', async (test) => {
    const port = await freePort();
    const server = await startDevServer({
      config: { ...config, port },
      readCliArgs: false,
      readFileConfig: false,
      logStartMessage: false,
      autoExitProcess: false,
    });
    const browser = await puppeteer.launch(await chromiumOptions());
    test.after(() => Promise.all([browser.close(), server.stop()]));

    for (const { name, code } of examples('html')) {
      const page = await browser.newPage();
      const problems = [];
      page
        .on('console', (message) => problems.push(message.text()))
        .on('pageerror', (error) => problems.push(error.message));
      await page.goto(`http://127.0.0.1:${port}/stories/frame.html`, { waitUntil: 'networkidle0' });
      await page.$eval('body', (body, html) => void (body.innerHTML = html), code);
      await page.waitForNetworkIdle({ idleTime: 200 });
      const { text, stuck } = await page.$eval('body', (body) => ({
        text: body.innerText,
        stuck: body.querySelectorAll(':not(:defined), [state=loading], [state=error]').length,
      }));
      assert.deepEqual({ problems, stuck }, { problems: [], stuck: 0 }, name);
      assert.match(text, /^[^{}]*\w[^{}]*$/, name);
      await page.close();
    }
  });
});

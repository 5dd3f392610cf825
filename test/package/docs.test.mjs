import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { marked } from 'marked';
import puppeteer from 'puppeteer-core';
import { startDevServer } from '@web/dev-server';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { apiTables } from '../../scripts/manifest/api-tables.mjs';
import { demoApi } from '../../stories/api/index.mjs';
import { ROOT, run } from '../support/server/package.mjs';
import { Tab } from './manual/tab.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** Their examples need servers of their own, which tutorial.test.mjs and recipes.test.mjs give them. */
const TESTED_ELSEWHERE = ['docs/tutorial.md', 'docs/recipes.md'];
const EMPTY_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <script type="module" src="/sinew.js"></script>`;

const serveEmptyPage = (context, next) => (context.path === '/' ? void (context.body = EMPTY_PAGE) : next());

/** The links and images of every page, apart from https links, each with the path that it leads to. */
function localLinks() {
  const links = [];
  for (const page of PAGES) {
    const addresses = [];
    marked.walkTokens(marked.lexer(read(page)), (token) => {
      if (token.type === 'link' || token.type === 'image') addresses.push(token.href);
      if (token.type === 'html') {
        for (const [, address] of token.text.matchAll(/\b(?:href|src)="([^"]*)"/g)) addresses.push(address);
      }
    });
    for (const address of addresses.filter((each) => !each.startsWith('https://'))) {
      const [file, fragment] = address.split('#');
      links.push({ name: `${page}: ${address}`, path: file ? posix.join(posix.dirname(page), file) : page, fragment });
    }
  }
  assert.notEqual(links.length, 0);
  return links;
}

function examples(language, pages = PAGES) {
  const found = pages.flatMap((page) =>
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
    const anchorsOf = (path) =>
      read(path)
        .match(/^#+ .*/gm)
        .map(anchor);
    const broken = localLinks()
      .filter(
        ({ path, fragment }) => !existsSync(join(ROOT, path)) || (fragment && !anchorsOf(path).includes(fragment)),
      )
      .map(({ name }) => name);
    assert.deepEqual(broken, []);
  });

  it('links only to files that are in the package, where the manual is read too', () => {
    const packed = [...JSON.parse(read('package.json')).files, 'README.md', 'LICENSE', 'package.json'];
    const outside = localLinks()
      .filter(({ path }) => !packed.some((entry) => path === entry || path.startsWith(`${entry}/`)))
      .map(({ name }) => name);
    assert.deepEqual(outside, []);
  });

  it('has TypeScript examples that compile against the built package', (test) => {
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
      config: { rootDir: join(ROOT, 'dist/cdn'), hostname: '127.0.0.1', port, middleware: [serveEmptyPage, demoApi()] },
      readCliArgs: false,
      readFileConfig: false,
      logStartMessage: false,
      autoExitProcess: false,
    });
    const browser = await puppeteer.launch(await chromiumOptions());
    test.after(() => Promise.all([browser.close(), server.stop()]));

    const page = await browser.newPage();
    const tab = new Tab(page);

    const pages = PAGES.filter((path) => !TESTED_ELSEWHERE.includes(path));
    const fragments = examples('html', pages).filter(({ code }) => !/^<!doctype/i.test(code));
    for (const { name, code } of fragments) {
      await page.goto(`http://127.0.0.1:${port}/`);
      await page.$eval('body', (body, html) => void (body.innerHTML = html), code);
      await page.waitForNetworkIdle({ idleTime: 200 });
      const { text, stuck } = await page.$eval('body', (body) => ({
        text: body.innerText,
        stuck: body.querySelectorAll(':not(:defined), [state=loading], [state=error]').length,
      }));
      assert.deepEqual({ problems: tab.takeLogged(), stuck }, { problems: [], stuck: 0 }, name);
      assert.match(text, /^[^{}]*\w[^{}]*$/, name);
    }
  });
});

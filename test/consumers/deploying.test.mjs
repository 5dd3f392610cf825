// Follows the Vite recipe of docs/deploying.md in a new project, and serves the build from a nested path.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { assertDeployed, BODY, NOTE, recipe } from '../support/server/deployed.mjs';
import { packedTarball, run, scratchFolder } from '../support/server/package.mjs';

const VITE = join(import.meta.dirname, 'node_modules/vite/bin/vite.js');

describe('a Vite build', () => {
  const project = scratchFolder();

  before(() => {
    mkdirSync(join(project, 'public'));
    writeFileSync(join(project, 'public/note.html'), NOTE);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    run(`npm install --prefer-offline "${packedTarball()}"`, project);
  });

  /** Gives a server that has the build under /app/. */
  async function deploy(test, code, body, intercept) {
    const host = scratchFolder();
    writeFileSync(join(project, 'main.js'), code);
    writeFileSync(join(project, 'index.html'), `<!doctype html><script type="module" src="/main.js"></script>${body}`);
    run(`node "${VITE}" build --base /app/ --outDir "${join(host, 'app')}"`, project);
    const server = await serveFolder(host, { 'cache-control': 'no-store' }, intercept);
    test.after(server.close);
    return server;
  }

  async function newPage(test) {
    const browser = await puppeteer.launch(await chromiumOptions());
    test.after(() => browser.close());
    return browser.newPage();
  }

  it('works under a base, with the sanitizer in a file of its own', async (test) => {
    const server = await deploy(test, recipe('Vite', 'js'), BODY);
    const scripts = (await assertDeployed(`${server.url}app/`)).join();
    assert.match(scripts, /purify/);
  });

  const BREAKPOINT = "import 'sinew-elements/define/breakpoint';";
  const showTemplate = async () => {
    document.body.innerHTML = '<sinew-breakpoint><template>Template</template></sinew-breakpoint>';
    await document.body.firstChild.updateComplete;
    return document.body.textContent;
  };

  it("fetches a breakpoint's templates only for one that has some, and has updateComplete wait", async (test) => {
    const server = await deploy(test, BREAKPOINT, '<sinew-breakpoint>Plain</sinew-breakpoint>');
    const page = await newPage(test);
    await page.goto(`${server.url}app/`, { waitUntil: 'networkidle0' });
    assert.doesNotMatch(server.requests.join(), /branches/);
    assert.equal(await page.evaluate(showTemplate), 'Template');
    assert.match(server.requests.join(), /branches/);
  });

  it('says so when they cannot be fetched, and settles', async (test) => {
    const server = await deploy(test, BREAKPOINT, '', (url) => /branches/.test(url) && 503);
    const page = await newPage(test);
    await page.goto(`${server.url}app/`);
    await page.evaluate(() => addEventListener('error', ({ error }) => (window.reported = error.message)));
    assert.equal(await page.evaluate(showTemplate), '');
    assert.match(await page.evaluate(() => window.reported), /templates of <sinew-breakpoint> could not be loaded/);
  });

  const WHOLE = {
    'the class that the package exports': "import { SinewBreakpoint } from 'sinew-elements'; SinewBreakpoint.define();",
    'a page that has sinew-bind too': `${BREAKPOINT} import 'sinew-elements/define/bind';`,
  };
  for (const [name, code] of Object.entries(WHOLE)) {
    it(`has nothing to fetch for ${name}`, async (test) => {
      const server = await deploy(test, code, '');
      const page = await newPage(test);
      await page.goto(`${server.url}app/`, { waitUntil: 'networkidle0' });
      server.requests.length = 0;
      assert.equal(await page.evaluate(showTemplate), 'Template');
      assert.deepEqual(server.requests, []);
    });
  }
});

// The divided script-tag build, in a page under a strict policy. It runs in Firefox too if BROWSERS names that.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../../scripts/browsers/find.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, scratchFolder } from '../support/server/package.mjs';

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types sinew dompurify default",
};
const AUTO = '<script type="module" src="cdn/auto.js"></script>';
const FILES = {
  'pets.json': '[{"name": "Miso"}]',
  'note.html': '<p>Fetched<script>alert(1)</script></p>',
  'next.html': '<sinew-frame id="main"><sinew-text expr="a">Next</sinew-text></sinew-frame>',
  // For the tests' own innerHTML.
  'policy.js': "window.trustedTypes?.createPolicy('default', { createHTML: (html) => html });",
  'plugin.js': `import * as sinew from './cdn/index.js';
    window.sinew = sinew;
    sinew.plugins.register('rename', { version: '1.0.0', middleware: [(req, next) => next({ ...req, url: 'pets.json' })] });`,
};
const bind = (row, data = '[{"name": "Miso", "age": 1200}]') =>
  `<sinew-bind data='${data}'><template each>${row}</template></sinew-bind>`;

const site = scratchFolder();
cpSync(join(ROOT, 'dist/cdn'), join(site, 'cdn'), { recursive: true });
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(site, name), text);

const ENGINES = {
  Chromium: chromiumOptions,
  ...(/firefox/i.test(process.env.BROWSERS) && { Firefox: firefoxOptions }),
};

for (const [engine, options] of Object.entries(ENGINES)) {
  describe(`auto.js in ${engine}`, () => {
    let browser, server, page, problems, intercept;

    const chunks = () => server.requests.flatMap((url) => /^\/cdn\/\w+\/([\w-]+)\.js/.exec(url)?.[1] ?? []).sort();
    const add = (html) => page.$eval('body', (body, more) => body.insertAdjacentHTML('beforeend', more), html);
    const defined = (tag) => page.waitForFunction((name) => Boolean(customElements.get(name)), {}, tag);

    async function open(body, head = AUTO) {
      writeFileSync(
        join(site, 'index.html'),
        `<!doctype html><meta charset="utf-8"><script src="policy.js"></script>${head}<body>${body}`,
      );
      server.requests.length = 0;
      problems = [];
      page = await browser.newPage();
      page
        .on('console', (message) => problems.push(message.text()))
        .on('pageerror', (error) => problems.push(error.message));
      await page.goto(server.url, { waitUntil: 'domcontentloaded' });
    }

    async function shows(expected) {
      const read = () => page.evaluate(() => document.body.innerText.split(/\s+/).join(' ').trim());
      for (const end = Date.now() + 10_000; Date.now() < end && (await read()) !== expected;) await sleep(20);
      assert.equal(await read(), expected);
    }

    before(async () => {
      server = await serveFolder(site, HEADERS, (url) => intercept?.(url));
      browser = await puppeteer.launch(await options());
    });
    afterEach(async () => {
      intercept = undefined;
      await page.close();
      assert.deepEqual(problems, []);
    });
    after(() => Promise.all([browser?.close(), server?.close()]));

    const BIND = 'bind fields templates';
    const PAGES = [
      ['<sinew-breakpoint><p>Plain</p></sinew-breakpoint>', 'Plain', 'breakpoint'],
      [bind('<p class="{name}">{name}</p>'), 'Miso', BIND],
      [bind('<p ?hidden="!name">{name}</p>'), 'Miso', BIND],
      [bind('<p>{age|number}</p>'), '1,200', BIND],
      [bind('<textarea hidden>{name}</textarea>{name}'), 'Miso', BIND],
      [bind('<sinew-bind></sinew-bind>{name}'), 'Miso', BIND],
      [bind('<p class.a="name" attr.title="name">{name}</p>'), 'Miso', BIND],
      ['<sinew-swipe commandfor-left="a" command-left="click">Row</sinew-swipe>', 'Row', 'gestures swipe'],
      ['<sinew-frame id="a">Page</sinew-frame>', 'Page', 'fields frame loading'],
      ['<sinew-request>Panel</sinew-request>', 'Panel', 'fields loading request templates'],
    ];
    for (const [body, text, files] of PAGES) {
      it(`asks for ${files} before any of them has come, and for no more, to show ${body}`, async () => {
        let release;
        const allAsked = new Promise((resolve) => (release = resolve));
        intercept = (url) => {
          if (chunks().length === files.split(' ').length) release();
          return /^\/cdn\/\w+\//.test(url) && allAsked;
        };
        await open(body);
        await defined(/<([\w-]+)/.exec(body)[1]);
        await shows(text);
        assert.equal(chunks().join(' '), files);
      });
    }

    it('loads nothing until a tag comes, and then each file once', async () => {
      await open('<p>Plain</p>');
      await shows('Plain');
      assert.deepEqual(chunks(), []);
      await add(`<div>${bind('{name}')}</div><sinew-request src="note.html"></sinew-request>`);
      await shows('Plain Miso Fetched');
      assert.deepEqual(chunks(), [...new Set(chunks())]);
    });

    it('finds tags in open shadow roots, also in those that are attached or filled later', async () => {
      await open(
        '<div><template shadowrootmode="open"><sinew-swipe></sinew-swipe></template></div><late-host></late-host>',
      );
      await defined('sinew-swipe');
      await page.evaluate(() => {
        class Host extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML = '<sinew-breakpoint></sinew-breakpoint>';
          }
        }
        customElements.define('late-host', Host);
      });
      await defined('sinew-breakpoint');
      await page.$eval('late-host', ({ shadowRoot }) => (shadowRoot.innerHTML = '<sinew-text></sinew-text>'));
      await defined('sinew-text');
    });

    it('has all of a tag ready for a later one that uses more of it', async () => {
      await open(`${bind('{name}')}<sinew-breakpoint></sinew-breakpoint>`);
      await shows('Miso');
      await add(bind('<p>{name|upper}</p><input bind.value="name">'));
      await shows('Miso MISO');
      await page.type('input', 'x');
      await page.waitForFunction(() => /X/.test(document.querySelector('p').textContent));
      await page.$eval('sinew-breakpoint', (tag) => (tag.innerHTML = '<template><b></b></template>'));
      await page.waitForSelector('sinew-breakpoint > b');
    });

    it("fetches a breakpoint's templates only for one that has some, and has updateComplete wait", async () => {
      await open('<sinew-breakpoint>Plain</sinew-breakpoint>');
      await defined('sinew-breakpoint');
      intercept = (url) => /templates/.test(url) && sleep(300);
      const text = await page.evaluate(async () => {
        document.body.innerHTML = '<sinew-breakpoint><template>Wide</template></sinew-breakpoint>';
        await document.body.firstChild.updateComplete;
        return document.body.textContent;
      });
      assert.equal(text, 'Wide');
      assert.equal(chunks().join(' '), 'breakpoint fields templates');
    });

    it("shows a breakpoint's plain children while its templates are on their way, and holds its events for them", async () => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      intercept = (url) => /templates/.test(url) && released;
      await open('');
      await page.evaluate(() =>
        document.addEventListener('sinew-breakpoint-change', ({ target }) =>
          target.after(`Heard:${target.textContent.includes('Screen')}`),
        ),
      );
      await add(
        `<sinew-breakpoint query="print">Printed<template slot="else">Screen</template><p slot="else">Plain</p></sinew-breakpoint>`,
      );
      await shows('Plain');
      release();
      await shows('Screen Plain Heard:true');
    });

    it("has a breakpoint in a template rendered by the time the outer tag's update is complete", async () => {
      await open(`<sinew-breakpoint></sinew-breakpoint>
        <sinew-bind><template><sinew-breakpoint><template>{name}</template></sinew-breakpoint></template></sinew-bind>`);
      await Promise.all(['sinew-bind', 'sinew-breakpoint'].map(defined));
      const text = await page.$eval('sinew-bind', async (tag) => {
        tag.data = { name: 'Miso' };
        await tag.updateComplete;
        return tag.textContent;
      });
      assert.equal(text, 'Miso');
    });

    it('has updateComplete wait for a template with a formatter', async () => {
      await open(bind('{name}'));
      await shows('Miso');
      const text = await page.evaluate(async (html) => {
        document.body.innerHTML = html;
        await document.body.firstChild.updateComplete;
        return document.body.textContent;
      }, bind('{name|upper}'));
      assert.equal(text, 'MISO');
    });

    it("enhances a server's markup", async () => {
      await open(
        '<sinew-bind enhance><input type="number" value="1" bind.value="n"><template each="n * 2">{#item|number}</template></sinew-bind>',
      );
      await shows('12');
      await page.focus('input');
      await page.keyboard.press('ArrowUp');
      await shows('1234');
      assert.equal(chunks().join(' '), BIND);
    });

    it('has a later tag enhance at its first update', async () => {
      await open(bind('{name}'));
      await shows('Miso');
      const text = await page.evaluate(async () => {
        document.body.innerHTML = `<sinew-bind enhance data='{"n": 1}'><b slot="fallback">Soon</b><template if="n">Now</template></sinew-bind>`;
        await document.body.firstChild.updateComplete;
        return document.body.innerText;
      });
      assert.equal(text, 'Now');
    });

    it('says that the sanitizer is missing, and shows none of the HTML', async () => {
      intercept = (url) => /purify/.test(url) && 503;
      await open('<sinew-request src="note.html"></sinew-request>');
      const panel = await page.waitForSelector('[state=error]');
      const shown = await panel.evaluate(({ error, textContent }) => [error.message, textContent]);
      assert.deepEqual(shown, ['The HTML sanitizer could not be loaded.', '']);
      problems.length = 0;
    });

    it('says where JSON is broken', async () => {
      await open(bind('{name}', '[1,]'));
      while (!problems.length) await sleep(20);
      assert.match(problems.splice(0).join(), /Broken JSON in data at position 3/);
    });

    it('holds, swallows the click and runs a command that is set later, with no listener registry', async () => {
      await open(
        '<sinew-press-hold duration="50"><a href="#clicked">Hold</a></sinew-press-hold><dialog id="box">Open</dialog>',
      );
      await defined('sinew-press-hold');
      await page.$eval('sinew-press-hold', (tag) => Object.assign(tag, { commandFor: 'box', command: 'show-modal' }));
      await page.hover('a');
      await page.mouse.down();
      await shows('Hold Open');
      await page.mouse.up();
      assert.equal(await page.evaluate(() => location.hash), '');
    });

    it("follows a frame's link, and loads the tags of its answer", async () => {
      await open('<sinew-frame id="main"><a href="next.html">Go</a></sinew-frame>');
      await defined('sinew-frame');
      await page.click('a');
      await defined('sinew-text');
      await shows('Next');
      assert.equal(page.url(), server.url);
    });

    it('says once that a file is missing, and tries until it comes', async () => {
      let refusals = 2;
      intercept = (url) => /fields\.js/.test(url) && refusals-- > 0 && 503;
      await open(bind('{name}'));
      await shows('Miso');
      const own = problems.splice(0).filter((message) => message.startsWith('sinew:'));
      assert.equal(own.length, 1);
      assert.match(own[0], /\/fields\.js did not load\. It will be tried again\./);
    });

    it("gives index.js every name, and a slow later script's plugin the first request", async () => {
      intercept = (url) => url === '/plugin.js' && sleep(500);
      await open(
        '<sinew-request src="gone.json"><template each>{name}</template></sinew-request>',
        `${AUTO}<script type="module" src="plugin.js"></script>`,
      );
      await shows('Miso');
      assert.equal(server.requests.includes('/gone.json'), false);
      assert.deepEqual(
        await page.evaluate(() => Object.keys(window.sinew)),
        Object.keys(await import('sinew-elements')),
      );
    });

    it("renders a breakpoint's template with index.js alone", async () => {
      await open('<sinew-breakpoint><template>Wide</template></sinew-breakpoint>', '');
      await page.evaluate(async () => (await import('/cdn/index.js')).SinewBreakpoint.define());
      await shows('Wide');
    });

    it("shares one registry with index.js, which takes over a tag's listeners", async () => {
      await open('<sinew-press-hold duration="50"><button>Hold</button></sinew-press-hold>');
      await defined('sinew-press-hold');
      const found = await page.evaluate(async () => {
        const { bound, on, SinewPressHold } = await import('/cdn/index.js');
        const tag = document.querySelector('sinew-press-hold');
        const types = bound(tag).map(({ type }) => type);
        on(tag, 'sinew-hold-start pressHold', ({ type }) => document.body.append(` ${type}`));
        return [types, tag instanceof SinewPressHold];
      });
      assert.deepEqual(found, [['pointerdown', 'keydown'], true]);
      await page.hover('button');
      await page.mouse.down();
      await shows('Hold sinew-hold-start pressHold');
      await page.mouse.up();
    });

    it('with sinew.css, shows at each width what the tags will show, before they are defined', async () => {
      const ranges = ['min="tablet"', 'max="Tablet"', 'size="2"', 'min="3" max="desktop"', ''];
      const body = ranges.map(
        (range, index) =>
          `<sinew-breakpoint ${range}><p>in${index}</p><p slot="else">out${index}</p></sinew-breakpoint>`,
      );
      const slots = '<p slot="loading">Loading</p><p slot="empty">Empty</p><p slot="error">Error</p>';
      await open(
        `${body.join('')}<sinew-breakpoint min="desktop">Text</sinew-breakpoint><sinew-request>${slots}Own</sinew-request>`,
        '<link rel="stylesheet" href="cdn/sinew.css">',
      );
      const atEachWidth = async () => {
        const texts = [];
        for (const width of [479, 480, 767, 768, 1024, 1280, 1500]) {
          await page.setViewport({ width, height: 600 });
          await page.evaluate(
            () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
          );
          texts.push(await page.evaluate(() => document.body.innerText.split(/\s+/).join(' ')));
        }
        return texts;
      };
      const before = await atEachWidth();
      assert.equal(before[0], 'out0 in1 out2 out3 in4 Own');
      await page.evaluate(() => import('/cdn/auto.js').then(() => {}));
      await Promise.all(['sinew-breakpoint', 'sinew-request'].map(defined));
      assert.deepEqual(await atEachWidth(), before);
    });
  });
}

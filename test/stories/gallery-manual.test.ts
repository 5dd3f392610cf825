import { expect } from '@open-wc/testing';
import { entries, manualPages } from '../../stories/gallery/catalog.js';
import { readFile } from '../../stories/gallery/files.js';
import { renderMarkdown } from '../../stories/gallery/manual/markdown.js';
import { expectAccessible } from '../support/axe.js';
import { textOf, textsOf } from '../support/dom.js';
import { keyboard, mouse, setViewport } from '../support/input.js';
import { until } from '../support/wait.js';
import { openView, pick } from './open.js';

before(() => setViewport(1200, 760));
after(() => setViewport(800));
afterEach(() => localStorage.clear());

const rendered = (markdown, path) => new DOMParser().parseFromString(renderMarkdown(markdown, path), 'text/html');

/** The manual's pages as they are rendered, by path. */
const pages = new Map();
before(async () => {
  for (const { path } of manualPages) pages.set(path, rendered((await readFile(path)).text, path));
});

const headingOf = (path) => textOf(pages.get(path).querySelector('h1'));

const pageSize = ({ document: { documentElement } }) => [documentElement.scrollWidth, documentElement.scrollHeight];

describe("the gallery's introduction", () => {
  it('comes first, says how to install, has no page scrollbar, and is one step from the tutorial and the inbox', async () => {
    const { $, inStory, window } = await openView('');
    expect(textOf($('main'))).to.match(/through HTML tags.*npm install \/path\/to\/sinew-elements-[\d.]+tgz/);
    expect(pageSize(window)).to.eql([1150, 740]);
    await expectAccessible(window.document);

    $('.skip').focus();
    await keyboard.press('Enter', 'Tab');
    expect(window.document.activeElement.search).to.equal('?page=docs/tutorial.md');
    await keyboard.press('Tab', 'Enter');
    await until(() => inStory('.messages li'));
    expect([textOf(window.document.activeElement), pageSize(window)]).to.eql(['Inbox / Mail app', [1150, 740]]);
  });

  it('fits a small phone in dark, where the menu leads to the manual and Escape closes it', async () => {
    const { $, window } = await openView('', 320);
    await pick($('[aria-label=Theme]'), 'Dark');
    await expectAccessible(window.document);
    await mouse.tap($('[aria-controls]'));
    await keyboard.press('Tab', 'Escape');
    expect([$('nav').hidden, textOf(window.document.activeElement)]).to.eql([true, 'Menu']);

    await keyboard.press('Enter');
    await mouse.tap($('nav [aria-pressed=false]'));
    const illustrated = [...pages.keys()].find((path) => pages.get(path).querySelector('img'));
    await mouse.tap($(`nav [href="?page=${illustrated}"]`));
    await until(() => $('.manual img')?.naturalWidth);
    expect([$('nav').hidden, textOf(window.document.activeElement)]).to.eql([true, headingOf(illustrated)]);
    expect([pageSize(window), $('main').scrollWidth]).to.eql([[320, 740], $('main').clientWidth]);
    await expectAccessible(window.document);
  });
});

describe("the gallery's manual", () => {
  it('goes from a story to its heading, on to another page, and back to where the reader was', async () => {
    const { $, window } = await openView('?story=request--form-errors');
    const offsetOf = (selector) => $(selector).getBoundingClientRect().top - $('main').getBoundingClientRect().top;
    const [path, anchor] = $('.about a').getAttribute('href').replace('?page=', '').split('#');
    const title = headingOf(path);
    await mouse.tap($('.about a'));
    await until(() => window.document.activeElement.id === anchor);
    expect(offsetOf(`#${anchor}`)).to.be.within(0, 30);
    expect([window.document.title, textOf($('nav [aria-current=page]'))]).to.eql([`${title} · Sinew`, title]);
    expect(textsOf($('main'), 'pre .hljs-name')).to.contain('sinew-request');
    expect(textsOf($('main'), 'footer a')).to.contain('Form errors');
    await expectAccessible(window.document);

    const link = [...$('main').querySelectorAll('[href^="?page=docs/"][href$=".md"]')].at(-1);
    link.scrollIntoView({ block: 'center' });
    const position = ($('main').scrollTop -= 100);
    expect(offsetOf(`#${anchor}`)).not.to.be.within(0, 30);
    link.focus({ preventScroll: true });
    await keyboard.press('Enter');
    await until(() => textOf($('main h1')) === headingOf(link.getAttribute('href').replace('?page=', '')));
    expect($('main').scrollTop).to.equal(0);
    window.history.back();
    await until(() => textOf($('main h1')) === title && Math.abs($('main').scrollTop - position) < 2);
  });

  it('shows the folders and files that pages link to, and says when there is no such page', async () => {
    const { $, window } = await openView('?page=stories/inbox');
    await mouse.tap($('main [href$="index.html"]'));
    await until(() => $('main pre')?.textContent.startsWith('<!doctype html>'));
    window.history.pushState(null, '', '?page=<b>none</b>');
    window.dispatchEvent(new Event('popstate'));
    await until(() => textOf($('main h1')) === 'Page not found');
    expect(textOf($('main p'))).to.contain('<b>none</b>');
  });

  it('has a target for every link on its pages, and for the link of every story', async () => {
    const targets = new Set(entries.map(({ parameters }) => `docs/${parameters.manual}`));
    for (const page of pages.values()) {
      for (const link of page.querySelectorAll('[href^="?page="]')) targets.add(link.getAttribute('href').slice(6));
    }
    const broken = [];
    for (const target of targets) {
      const [path, anchor] = target.split('#');
      const exists = anchor ? pages.get(path)?.getElementById(anchor) : Object.keys(await readFile(path)).length;
      if (!exists) broken.push(target);
    }
    expect(targets.size).to.be.above(manualPages.length);
    expect(broken).to.eql([]);
  });

  it('keeps tags as text, makes anchors as GitHub does, and leaves other sites alone', () => {
    const markdown =
      '## `<a-b>` *c*\n\n## Same\n\n## Same\n\n<img src=x>\n\n```odd\n<i>\n```\n\n[Out](https://a.example/b.md)';
    const { body } = rendered(markdown, 'docs/page.md');
    expect([...body.querySelectorAll('h2')].map(({ id }) => id)).to.eql(['a-b-c', 'same', 'same-1']);
    expect(body.querySelector('img, i, a-b')).to.equal(null);
    expect(body.textContent).to.contain('<img src=x>').and.contain('<i>');
    expect(body.querySelector('p a').getAttribute('href')).to.equal('https://a.example/b.md');
  });

  it("reads only the project's own text files", async () => {
    const paths = ['..', 'docs/../README.md', '/README.md', '.gitignore', 'node_modules', 'docs/inbox.png'];
    for (const path of paths) expect(await readFile(path), path).to.eql({});
  });
});

import { expect } from '@open-wc/testing';
import { entries, linkTo } from '../../stories/gallery/catalog.js';
import { loadDocuments } from '../../stories/gallery/search/documents.js';
import { loadSearch } from '../../stories/gallery/search/search-index.js';
import { expectAccessible } from '../support/axe.js';
import { textOf } from '../support/dom.js';
import { keyboard, mouse, setViewport } from '../support/input.js';
import { until } from '../support/wait.js';
import { openView, pick } from './open.js';

before(() => setViewport(1200, 760));
after(() => setViewport(800));
afterEach(() => localStorage.clear());

describe("the gallery's search index", () => {
  let search;
  before(async () => (search = await loadSearch()));

  const hrefsFor = (query) => search(query).map(({ href }) => href);

  it('finds every section and every story by its title, ahead of those with another title', async () => {
    const documents = await loadDocuments();
    expect(documents.map(({ href }) => href)).to.include.members(entries.map((entry) => linkTo(entry)));
    expect(documents.filter(({ href }) => href.includes('#')).length).to.be.above(50);
    for (const { title, href } of documents) {
      const results = search(title);
      expect(results[0].title.toLowerCase(), href).to.equal(title.toLowerCase());
      expect(
        results.some((result) => result.href === href),
        href,
      ).to.equal(true);
    }
  });

  it('takes the start of a word, a slip in the typing, and a question', () => {
    for (const query of ['carou', 'carousl', 'How do I swipe a carousel?']) {
      expect(hrefsFor(query), query).to.contain('?story=swipe--carousel');
    }
    for (const query of ['', ' ', '<>', 'carousel qzxqzx']) expect(hrefsFor(query), query).to.eql([]);
  });

  it('puts first the passages that have an attribute whole, and marks it', () => {
    for (const { excerpt } of search('data-sinew-target').slice(0, 3)) {
      const marked = excerpt.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('');
      expect(marked).to.contain('[data]-[sinew]-[target]');
    }
  });
});

describe("the gallery's search dialog", () => {
  it('follows the first result on Enter, and moves the focus there', async () => {
    const { $, window } = await openView('');
    await mouse.tap($('[aria-label=Search]'));
    await keyboard.press(...'todomvc', 'Enter');
    await until(() => textOf(window.document.activeElement) === 'Binding / TodoMVC');
    expect([$('dialog').open, window.location.search]).to.eql([false, '?story=binding--todomvc']);
  });

  it('is accessible on a phone in dark, where the arrows go through the results and Escape closes it', async () => {
    const { $, window } = await openView('', 320);
    await pick($('[aria-label=Theme]'), 'Dark');
    $('[aria-label=Search]').focus();
    await keyboard.press('Enter', ...'swipe');
    await until(() => /\d results/.test($('dialog [role=status]').textContent));
    await expectAccessible(window.document);
    expect($('dialog ul').scrollWidth).to.equal($('dialog ul').clientWidth);

    await keyboard.press('ArrowDown', 'ArrowDown');
    expect(window.document.activeElement === $('dialog li:nth-child(2) a')).to.equal(true);
    await keyboard.press('ArrowUp', 'ArrowUp');
    expect(window.document.activeElement.value).to.equal('swipe');
    await keyboard.press('Escape');
    expect([$('dialog').open, window.document.activeElement.className]).to.eql([false, 'open-search']);
  });
});

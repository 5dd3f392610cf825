import { expect } from '@open-wc/testing';
import { entries } from '../../stories/gallery/catalog.js';
import { choicesOf } from '../../stories/gallery/story/choices.js';
import { listingsOf } from '../../stories/gallery/story/listings.js';
import { expectAccessible } from '../support/axe.js';
import { textOf, textsOf } from '../support/dom.js';
import { itWith, keyboard, mouse, setViewport, touch } from '../support/input.js';
import { endpoint, markup } from '../support/server.js';
import { until } from '../support/wait.js';
import { openView, pick } from './open.js';

before(() => setViewport(1200, 760));
after(() => setViewport(800));
afterEach(() => localStorage.clear());

/** The driver for WebKit knows these keys only by their WebDriver codes. */
const [HOME, END] = navigator.vendor.startsWith('Apple') ? ['\uE011', '\uE010'] : ['Home', 'End'];

describe("a story's source", () => {
  it('is there for every story, as are a description and the line that each file opens at', async () => {
    for (const entry of entries) {
      expect(entry.parameters.description, entry.id).to.match(/^\S.+\.$/);
      for (const { name, text, startsAt = '' } of await listingsOf({ entry, args: entry.args ?? {} })) {
        expect(text, `${name} of ${entry.id}`).to.match(/\S/).and.contain(startsAt);
      }
    }
  });

  it("is in view from the start, highlighted, and has the server's code for a whole page", async () => {
    const { $, window } = await openView('?story=frame--cart-count', 390);
    await until(() => $('.listing'));
    expect(textsOf($('.listing'), '.hljs-name')).to.contain('sinew-frame');
    await mouse.tap($('.files [aria-pressed=false]'));
    const title = [...$('.listing').querySelectorAll('.hljs-title')].find((each) => textOf(each) === 'cart');
    expect(title.getBoundingClientRect().top - $('.listing').getBoundingClientRect().top).to.be.within(0, 20);
    await pick($('[aria-label=Theme]'), 'Dark');
    await expectAccessible(window.document, { iframes: false });
  });
});

describe('the bottom panel', () => {
  it('is resized and collapsed by pointer and by keyboard', async () => {
    const { $, window } = await openView('?story=binding--bound-text');
    const handle = $('[role=separator]');
    const height = $('.dock').offsetHeight;
    await mouse.swipe(handle, 0, -120);
    expect($('.dock').offsetHeight).to.be.closeTo(height + 120, 2);

    const dragged = $('.dock').offsetHeight;
    await mouse.swipe(handle, 0, dragged - 50);
    expect([$('.panel').hidden, $('.collapse').ariaExpanded]).to.eql([true, 'false']);
    await expectAccessible(window.document, { iframes: false });
    await mouse.tap($('.collapse'));
    expect($('.dock').offsetHeight).to.equal(dragged);

    handle.focus();
    const values = [];
    for (const key of [END, 'ArrowUp', 'ArrowDown', 'Enter', 'Enter', HOME, 'ArrowUp', 'ArrowDown']) {
      await keyboard.press(key);
      values.push(Number(handle.getAttribute('aria-valuenow')));
    }
    expect(values).to.eql([85, 85, 80, 0, 80, 0, 15, 0]);
    await mouse.tap($('[value=Source]'));
    expect([$('.panel').hidden, window.document.documentElement.scrollHeight]).to.eql([false, 740]);
  });

  itWith('touch')('follows a finger on a phone', async () => {
    const { $ } = await openView('?story=binding--bound-text', 390);
    const height = $('.dock').offsetHeight;
    await touch.swipe($('[role=separator]'), 0, -100);
    expect($('.dock').offsetHeight).to.be.closeTo(height + 100, 2);
  });
});

describe('the controls', () => {
  it('find the attributes that have fixed choices', () => {
    const choices = (id, name) =>
      choicesOf(
        entries.find((entry) => entry.id === id),
        name,
      );
    expect(choices('request--polling', 'swap')).to.eql({ options: ['replace', 'append', 'prepend'], isOpen: false });
    expect(choices('swipe--carousel', 'pointers')).to.eql({ options: ['mouse', 'touch', 'pen'], isOpen: true });
    expect(choices('swipe--carousel', 'directions').options).to.include.members(['left', 'all']);
    expect(choices('swipe--carousel', 'command').isOpen).to.equal(true);
    expect(choices('breakpoint--viewport', 'min').options).to.contain('tablet');
    for (const name of ['src', 'timeout', 'headers', 'invalid', 'retry']) {
      expect(choices('request--polling', name), name).to.equal(undefined);
    }
  });

  it("show the element's warning beside a bad value, as text, until it is mended", async () => {
    const { $, inStory, window } = await openView('?story=request--live-search&swap=<b>sideways');
    expect(textOf($('.badge'))).to.equal('1 warning');
    await mouse.tap($('[value=Controls]'));
    expect(textOf($('#warning-swap'))).to.contain('expected one of replace, append, prepend, not "<b>sideways"');
    expect($('#other-swap').value).to.equal('<b>sideways');
    await expectAccessible(window.document, { iframes: false });

    await pick($('#control-swap'), 'append');
    await until(() => inStory('sinew-request')?.swap === 'append');
    expect([$('.badge'), $('#other-swap'), textOf($('#warning-swap'))]).to.eql([null, null, '']);

    await pick($('#control-trigger'), 'manual');
    await pick($('#control-trigger'), 'other value');
    $('#other-trigger').select();
    $('#other-trigger').focus();
    await keyboard.press(...'soon', 'Enter');
    await until(() => textOf($('#warning-trigger')).includes('not "soon"'));
    expect([window.document.activeElement.id, $('#other-trigger').ariaInvalid]).to.eql(['other-trigger', 'true']);
  });

  it('place a warning that names no attribute by the value that it quotes', async () => {
    const { $ } = await openView('?story=breakpoint--viewport&max=huge');
    await mouse.tap($('[value=Controls]'));
    await until(() => textOf($('#warning-max')).includes('not "huge"'));
  });
});

describe("the gallery's preferences", () => {
  const STORY = '?story=binding--bound-text';
  const chosen = ({ $, inStory }) => [
    $('[aria-label=Theme]').value,
    inStory('html').dataset.theme,
    $('[aria-label=Viewport]').value,
    $('iframe').style.width,
    $('[role=separator]').getAttribute('aria-valuenow'),
  ];

  async function chooseOthers({ $ }) {
    await pick($('[aria-label=Theme]'), 'Dark');
    await pick($('[aria-label=Viewport]'), '390px');
    $('[role=separator]').focus();
    await keyboard.press('ArrowUp');
  }

  it('ignore junk in storage, and survive a reload', async () => {
    for (const name of ['theme', 'viewport', 'panel-size']) localStorage.setItem(`sinew-gallery-${name}`, '{"junk');
    const page = await openView(STORY);
    expect(chosen(page)).to.eql(['Auto', 'auto', '100%', '100%', '40']);
    await chooseOthers(page);
    const before = page.$('story-gallery');
    page.window.location.reload();
    await until(() => page.$('story-gallery') !== before && page.isReady());
    expect(chosen(page)).to.eql(['Dark', 'dark', '390px', '390px', '45']);
  });

  it('last as long as the page where storage is blocked', async () => {
    const block = `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })`;
    const html = (await (await fetch('/stories/')).text()).replace(
      '<head>',
      `<head><base href="/stories/"><script src="/test/support/pages/watch-console.js"></script><script>${block}</script>`,
    );
    const page = await openView(STORY, 1150, (await endpoint(markup(html))).url);
    await chooseOthers(page);
    expect(chosen(page)).to.eql(['Dark', 'dark', '390px', '390px', '45']);
    expect([[...page.window.problems], localStorage.length]).to.eql([[], 0]);
  });
});

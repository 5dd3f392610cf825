import { expect } from '@open-wc/testing';
import { entries } from '../../stories/gallery/catalog.js';
import { expectAccessible } from '../support/axe.js';
import { openFrame, textOf, textsOf } from '../support/dom.js';
import { keyboard, mouse, setViewport } from '../support/input.js';
import { frames, until } from '../support/wait.js';
import { openStory } from './open.js';

before(() => setViewport(1200, 760));
after(() => setViewport(800));

describe('every story', () => {
  for (const { id } of entries) {
    for (const [theme, width] of [
      ['light', 1100],
      ['dark', 360],
    ]) {
      it(`opens ${id} in ${theme} at ${width} px with no console error, axe violation or overflow`, async () => {
        const { window } = await openStory(id, theme, width);
        await expectAccessible(window.document);
        expect([...window.problems]).to.eql([]);
        expect(window.document.documentElement.scrollWidth).to.be.at.most(width);
      });
    }
  }
});

describe('the stories, in use', () => {
  const shows = ($, selector, text) => until(() => textOf($(selector)).includes(text), `"${text}" in ${selector}`);

  const USES = {
    async 'press-hold--hold-to-confirm'({ $ }) {
      await mouse.down($('sinew-press-hold'));
      await until(() => $('#done').open);
      await mouse.up();
      expect($('#ask').open).to.equal(false);
    },
    async 'press-hold--repeating-stepper'({ $ }) {
      await mouse.tap($('[aria-label=More]'));
      await shows($, 'output', '2 tickets');
      await mouse.down($('[aria-label=More]'));
      await until(() => parseInt(textOf($('output'))) > 5);
    },
    async 'swipe--carousel'({ $ }) {
      await mouse.swipe($('sinew-swipe'), -120).tap($('[value=left]'));
      await shows($, 'output', '3 of 4');
      $('sinew-swipe').focus();
      await keyboard.press('ArrowRight');
      await shows($, 'output', '4 of 4');
    },
    async 'press-hold--long-press-menu'({ $ }) {
      $('sinew-press-hold').pointers = 'mouse';
      await mouse.down($('.bubble'));
      await until(() => $('#menu').matches(':popover-open'));
      await mouse.up().wait(250);
      await mouse.tap($('#menu button'));
      await shows($, 'output', 'Reply: Are we still on for Saturday?');
    },
    async 'swipe--bottom-sheet'({ $ }) {
      $('dialog').showModal();
      await mouse.wait(500);
      $('.rows').scrollTop = 60;
      await mouse.swipe($('.rows'), 0, 130);
      expect($('dialog').open).to.equal(true);
      $('.rows').scrollTop = 0;
      await mouse.swipe($('.rows'), 0, 130);
      expect($('dialog').open).to.equal(false);
    },
    async 'swipe--card-stack'({ $ }) {
      await mouse.swipe($('.top'), 130).tap($('[value=left]')).tap($('[value=right]'));
      expect([textOf($('output')), textOf($('.top b'))]).to.eql(['2 kept', 'Plum tart']);
    },
    async 'swipe--swipe-to-dismiss'({ $ }) {
      await mouse.swipe($('sinew-swipe'), 120);
      expect(textsOf($('main'), '.card')).to.eql(['Update ready Dismiss', 'Battery at 20% Dismiss']);
    },
    async 'breakpoint--resizable-container'({ $ }) {
      await mouse.tap($('input'));
      await until(() => $('sinew-breakpoint').current === 'medium');
    },
    async 'binding--expression-playground'({ $ }) {
      await shows($, 'pre', '€42.50');
      $('input').select();
      await keyboard.type('tags..0');
      await shows($, 'pre', 'Expected a name at column 6');
      expect($('mark').previousSibling.data).to.equal('tags.');
    },
    async 'binding--sortable-table'({ $ }) {
      await mouse.tap($('[value=Radius]')).tap($('[value=Radius]')).tap($('[type=search]'));
      await keyboard.type('ur');
      expect(textsOf($('tbody'), 'label')).to.eql(['Saturn', 'Mercury']);
    },
    async 'binding--todomvc'({ $ }) {
      const titles = () => [...$('ul').querySelectorAll('[type=text]')].map(({ value }) => value);
      await mouse.tap($('form [type=text]'));
      await keyboard.press(...'Nap', 'Enter');
      expect([titles(), $('form [type=text]').value]).to.eql([['Buy lemons', 'Water the fig', 'Nap'], '']);
      await mouse.tap($('[value=Active]'));
      await mouse.tap($('ul [type=checkbox]'));
      expect([titles(), textOf($('output'))]).to.eql([['Nap'], '1 task left']);
      await mouse.tap($('[value=All]'));
      await mouse.tap($('[aria-label="Remove Buy lemons"]'));
      await mouse.tap($('form [type=checkbox]'));
      await mouse.tap($('.cluster button'));
      expect([textOf($('ul')), $('form [type=checkbox]').checked]).to.eql(['Nothing here.', false]);
    },
    async 'patterns--filtered-list'({ $ }) {
      await mouse.tap($('[type=search]'));
      await keyboard.type('AR');
      expect(textsOf($('ul'), 'li')).to.eql(['Darjeeling Sold out', 'Earl Grey €5.20']);
      await mouse.tap($('[type=checkbox]'));
      expect(textsOf($('ul'), 'li')).to.eql(['Earl Grey €5.20']);
    },
    async 'request--live-search'({ $ }) {
      await mouse.tap($('input'));
      await keyboard.type('lisb');
      await until(() => textOf($('ul')) === 'Lisbon Europe');
    },
    async 'request--load-more'({ $ }) {
      await mouse.tap($('button'));
      await until(() => textsOf($('main'), 'li').length === 10);
    },
    async 'request--polling'({ $ }) {
      const first = textOf($('li:last-child'));
      await until(() => textOf($('li:last-child')) !== first);
    },
    async 'request--upload-with-progress'({ $, window }) {
      const files = new window.DataTransfer();
      files.items.add(new window.File([new Uint8Array(100_000)], 'a.bin'));
      $('input').files = files.files;
      await mouse.tap($('.primary'));
      await shows($, 'main', 'The server received 100,');
      expect($('progress').value).to.equal(1);
    },
    async 'request--form-errors'({ $ }) {
      await mouse.tap($('input'));
      await keyboard.press(...'admin', 'Enter');
      await shows($, 'main', 'That user name is taken.');
    },
    async 'core--listener-inspector'({ $ }) {
      await mouse.tap($('#pad')).tap($('tbody input')).tap($('#pad'));
      expect(textsOf($('tbody tr'), 'td').slice(0, 2)).to.eql(['click#tap', '1']);
      await mouse.tap($('tbody button'));
      expect(textsOf($('tbody'), 'code'))
        .to.have.length(4)
        .and.not.contain('click#tap');
    },
    async 'core--third-party-plugin'({ $ }) {
      await mouse.tap($('#load'));
      await shows($, 'pre', '2 listeners');
      await mouse.tap($('#use')).tap($('#remove'));
      expect([textOf($('#sample')), textOf($('pre'))]).to.eql([
        'IT WORKS!',
        'Not registered. 0 listeners on the sample',
      ]);
    },
  };

  for (const [id, use] of Object.entries(USES)) {
    it(`${id} works`, async () => {
      const page = await openStory(id);
      await use(page);
      expect([...page.window.problems]).to.eql([]);
    });
  }
});

describe('the gallery', () => {
  async function openGallery(query, width) {
    const page = await openFrame(`/stories/${query}`, width, 740);
    const inStory = (selector) => page.$('iframe')?.contentDocument?.querySelector(selector);
    await until(() => inStory('#canvas > *, .messages li'));
    return Object.assign(page, { inStory });
  }

  afterEach(() => localStorage.clear());

  it('shows the inbox, and goes to a story by keyboard, with a link for it', async () => {
    const { $, inStory, window } = await openGallery('?story=inbox--mail-app', 1150);
    expect(inStory('title').text).to.equal('Sinew Mail');
    await expectAccessible(window.document, { iframes: false });
    $('nav [aria-current=page]').focus();
    await keyboard.press('Tab', 'Enter');
    await until(() => inStory('#ask'));
    expect(window.location.search).to.equal('?story=press-hold--hold-to-confirm');
  });

  it('has controls from the manifest, which change the story, its source and its link', async () => {
    const { $, inStory, window } = await openGallery('?story=swipe--carousel&distance=70', 1150);
    expect(inStory('sinew-swipe').distance).to.equal(70);
    await mouse.tap($('[value=Controls]'));
    await expectAccessible(window.document, { iframes: false });
    $('#control-directions').focus();
    await keyboard.press(...'up', 'Tab');
    await until(() => inStory('sinew-swipe')?.directions === 'up');
    await mouse.tap($('[value=Source]'));
    await until(() => $('.panel pre'));
    expect($('.panel pre').textContent).to.contain('directions="up"').and.contain('import { on } from');
    expect(window.location.search).to.contain('directions=up');
  });

  it('logs events, and on a phone has a menu, viewport presets and themes', async () => {
    const { $, inStory, window } = await openGallery('?story=request--live-search', 390);
    await mouse.tap($('[value=Events]'));
    await until(() => textOf($('.panel')).includes('GET /api/cities'));
    for (const [label, value] of [
      ['Viewport', '768px'],
      ['Theme', 'Dark'],
    ]) {
      Object.assign($(`[aria-label=${label}]`), { value }).dispatchEvent(new Event('change'));
    }
    await frames();
    expect([$('iframe').offsetWidth, getComputedStyle(inStory('html')).colorScheme, $('nav').hidden]).to.eql([
      768,
      'dark',
      true,
    ]);
    await mouse.tap($('[aria-controls]'));
    await mouse.tap($('[href*=carousel]'));
    await until(() => inStory('sinew-swipe'));
    expect([$('nav').hidden, window.document.documentElement.scrollWidth]).to.eql([true, 390]);
  });
});

import { expect } from '@open-wc/testing';
import { textOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { until } from '../support/wait.js';
import { openStory } from './open.js';

describe('the form errors story', () => {
  it('shows only the outcome of the last answer, in any order of good and bad input', async () => {
    const { $, window } = await openStory('request--form-errors');
    const notices = () =>
      [...window.document.querySelectorAll('.notice')].filter((notice) => notice.checkVisibility()).map(textOf);
    const taken = 'That user name is taken.';
    for (const [name, outcome] of [
      ['admin', taken],
      ['ada', 'The account “ada” has been created.'],
      ['admin', taken],
      ['bob', 'The account “bob” has been created.'],
    ]) {
      $('[name=email]').value = 'a@b';
      $('[name=name]').focus();
      $('[name=name]').select();
      await keyboard.press(...name, 'Enter');
      await until(() => notices().includes(outcome), outcome);
      expect(notices()).to.eql([outcome]);
    }
  });
});

describe("the controllers' stories", () => {
  const inside = (host, selector) => host.shadowRoot.querySelector(selector);
  const shows = (host, selector, text) => until(() => inside(host, selector)?.textContent.includes(text), text);

  const USES = {
    async 'press-hold'({ $ }) {
      await mouse.down(inside($('door-lock'), 'button'));
      await shows($('door-lock'), 'p', 'is unlocked');
    },
    async swipe({ $ }) {
      const pager = $('day-pager');
      await mouse.swipe(inside(pager, '.card'), -120).tap(inside(pager, 'button:last-child'));
      await shows(pager, '.card', 'Wednesday');
    },
    async breakpoint({ $ }) {
      await shows($('edit-tools'), 'p', 'is wide');
      await mouse.swipe($('input'), -250);
      await shows($('edit-tools'), 'summary', 'Edit');
    },
    async binding({ $ }) {
      await shows($('order-total'), 'b', '€24.00');
      $('input').focus();
      await keyboard.press('ArrowUp');
      await shows($('order-total'), 'b', '€25.00');
    },
    async request({ $ }) {
      await mouse.tap(inside($('city-finder'), 'input'));
      await keyboard.type('lisb');
      await shows($('city-finder'), 'li', 'Lisbon');
      await keyboard.type('x');
      await shows($('city-finder'), 'p', 'No city matches “lisbx”.');
    },
    async frame({ $ }) {
      await mouse.tap(await until(() => $('#more')));
      await until(() => $('#cities').children.length === 12);
      await shows($('site-shell'), 'b', 'success');
    },
    async listener({ $ }) {
      const echo = $('key-echo');
      for (const key of 'abc') {
        await mouse.tap($('[type=text]'));
        await keyboard.press(key);
        await mouse.tap($('[type=checkbox]'));
      }
      expect(textOf(inside(echo, 'b'))).to.equal('a c');
    },
  };

  for (const [name, use] of Object.entries(USES)) {
    it(`${name} works`, async () => {
      const page = await openStory(`controllers--${name}`);
      await use(page);
      expect([...page.window.problems]).to.eql([]);
    });
  }
});

describe('the row story', () => {
  it('rests open on its buttons, with no script', async () => {
    const { $ } = await openStory('swipe--a-row-with-actions');
    await mouse.swipe($('sinew-swipe'), -150);
    expect($('sinew-swipe').open).to.equal('end');
    await keyboard.press('Escape');
    expect($('sinew-swipe').open).to.equal(null);
  });
});

describe('the drawer story', () => {
  it('is pulled in only from the edge, and pushed out from anywhere on it', async () => {
    const { $, frame } = await openStory('swipe--drawer');
    const isOpen = () => $('#drawer').matches(':popover-open');
    await mouse.swipe($('.page'), 120);
    expect(isOpen()).to.equal(false);
    const [outer, inner] = [frame, $('.page')].map((element) => element.getBoundingClientRect());
    await mouse.swipe({ x: Math.round(outer.x + inner.x + 30), y: Math.round(outer.y + inner.y + 150) }, 120);
    await until(() => isOpen() && $('#drawer').getBoundingClientRect().x === 0);
    await mouse.swipe($('nav'), -100);
    expect(isOpen()).to.equal(false);
  });
});

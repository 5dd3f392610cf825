import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { openFrame, record, textOf, textsOf } from '../support/dom.js';
import { choose, typeInto } from '../support/fields.js';
import { keyboard, mouse } from '../support/input.js';
import { frames, sleep, until } from '../support/wait.js';

const USES = {
  async item({ $, click, text }) {
    await click('a');
    await keyboard.press('x');
    $('input').select();
    await keyboard.press('x', 'Enter');
    await until(() => text().includes('at least three letters'));
    await keyboard.press(...'yz', 'Enter');
    await until(() => text() === 'xyz Edit');
  },
  async rows({ $, click, text }) {
    await click('#row-1 a');
    await typeInto($('#row-1 input'), '!');
    await click('#row-2 a');
    await typeInto($('#row-2 input'), 's');
    await click('#row-2 button');
    expect([text('#row-2'), $('#row-1 input').value]).to.eql(['Green teas12 Edit', 'Oat flakes!']);
  },
  async delete({ $, click, window }) {
    const counts = [];
    for (const answer of [false, true]) {
      window.confirm = () => answer;
      await click('#delete-2');
      counts.push($('tbody').rows.length);
      // As long as a person takes over the question, or the two would be a double click.
      await sleep(600);
    }
    expect(counts).to.eql([5, 4]);
  },
  async swipe({ $ }) {
    await mouse.swipe($('#row-2'), -140);
    await until(() => !$('#row-2'));
    expect(textsOf($('main'), 'sinew-swipe')).to.have.length(4);
  },
  async bulk({ $, click }) {
    await mouse.tap($('#row-2 input')).tap($('#row-4 input'));
    await click('[value=yes]');
    expect([textsOf($('tbody'), 'td + td'), $(':checked')]).to.eql([Array(5).fill('On the list'), null]);
  },
  async more({ $, click }) {
    await click('#more');
    await click('#more');
    expect(new Set(textsOf($('#cities'), 'li')).size).to.equal(18);
  },
  async scroll({ $ }) {
    expect($('#cities').children).to.have.length(20);
    await until(() => ($('#more')?.scrollIntoView(), !$('#more')));
    expect(textsOf($('#cities'), 'li').at(-1)).to.equal('Zurich Europe');
  },
  async search({ $, text, window }) {
    await typeInto($('input'), 'lisb');
    await until(() => text('ul') === 'Lisbon Europe');
    expect([window.location.search, window.document.activeElement]).to.eql(['?q=lisb', $('input')]);
  },
  async 'sign-up'({ $, text }) {
    await typeInto($('#user'), 'admin');
    await until(() => text().includes('That user name is taken.'));
    await keyboard.press(...'2', 'Tab', ...'ab');
    await until(() => text().includes('has an @') && !text().includes('taken'));
    choose($('#email'), 'ab@example.com');
    await keyboard.press('Enter');
    await until(() => text().includes('Welcome, admin2.'));
  },
  async trip({ $, click, text }) {
    choose($('[name=region]'), 'Europe');
    await until(() => $('#city').value === 'Amsterdam');
    await click('.primary');
    expect(text('.notice')).to.equal('You are going to Amsterdam.');
  },
  async job({ $, click, text }) {
    await click('button');
    await until(() => $('progress')?.value > 0.3);
    await until(() => text().includes('All counted.'));
    const loads = record($('sinew-frame'), 'sinew-load');
    await sleep(500);
    expect(loads).to.eql([]);
  },
  async tabs({ click, text, window }) {
    await click('[href$=Europe]');
    expect([window.document.title, text('li')]).to.eql(['Europe', 'Amsterdam Europe']);
    window.history.back();
    await until(() => window.document.title === 'Africa' && text('li') === 'Abidjan Africa');
  },
  async slow({ $, click, text }) {
    await mouse.tap($('[href$="Asia&waiting"]'));
    await until(() => $('sinew-frame').shadowRoot.querySelector('[part=progress]').checkVisibility());
    await until(() => text('li').endsWith('Asia'));
    expect(text('#how')).to.contain('when it was wanted');
    await click('[href$=Europe]');
    expect([text('li'), text('#how')]).to.eql(['Amsterdam Europe', 'This page was asked for ahead of the click.']);
  },
  async dialog({ $, click, text }) {
    await click('[commandfor=adding]');
    // For an engine that has no invoker buttons.
    if (!globalThis.CommandEvent) $('dialog').showModal();
    await typeInto($('#name'), 'Ri');
    await click('dialog .primary');
    expect([$('dialog').open, text('.problem')]).to.eql([true, 'A name has at least three letters.']);
    await keyboard.press(...'ce', 'Enter');
    await until(() => !$('dialog').open);
    expect([text('#items li:last-child'), $('#name').value]).to.eql(['Rice', '']);
  },
  async cart({ click, text }) {
    await click('#row-1 button');
    await click('#row-3 button');
    expect([text('#count'), text('#row-3')]).to.eql(['2', 'Olive oil Remove']);
  },
};

describe("the frame's stories", () => {
  for (const [path, use] of Object.entries(USES)) {
    it(`${path} works with no page load, and stays accessible`, async () => {
      await fetch('/site/reset', { method: 'POST' });
      const { $, window } = await openFrame(`/site/${path}`);
      const { document } = window;
      await until(() => $('sinew-frame[state]'));
      const text = (selector = 'sinew-frame') => ($(selector) ? textOf($(selector)) : '');
      const click = async (selector) => {
        $(selector).scrollIntoView({ block: 'nearest' });
        await mouse.tap($(selector));
        await until(() => !$('[state=loading], [data-sinew-pending]'));
        await frames();
      };
      await use({ $, window, text, click });
      expect(window.document).to.equal(document);
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      await expectAccessible(document);
    });
  }
});

import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { afterTest, openFrame, record, textOf, textsOf } from '../support/dom.js';
import { devtools, itWith, keyboard, mouse, pointers, setViewport } from '../support/input.js';
import { endpoint } from '../support/server.js';
import { listenTo } from '../support/speech.js';
import { frames, until } from '../support/wait.js';

const PHONE = 390;
const DESKTOP = 1100;

async function openInbox(width, height = 740) {
  await fetch('/api/server/reset', { method: 'POST' });
  // WebKit confuses the entries of an iframe with those of the removed ones before it, unless the page has moved on.
  history.pushState(null, '');
  const page = await openFrame('/stories/inbox/', width, height);
  const subjects = () => textsOf(page.$('#list'), '.subject');
  const shows = (count) =>
    until(() => page.$('#list').state !== 'loading' && subjects().length === count, `${count} messages`);
  await shows(8);
  await frames();
  const isVisible = (selector) => page.$(selector)?.checkVisibility({ visibilityProperty: true }) ?? false;
  /** Whether the middle of an element is in the viewport, with nothing over it. */
  const isInView = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(page.window.document.elementFromPoint(x + width / 2, y + height / 2));
  };
  const focused = () => page.window.document.activeElement;
  const rest = () => frames().then(() => until(() => !page.$('[state=loading], [data-sinew-pending]')));
  const use = async (selector) => {
    page.$(selector).focus();
    await keyboard.press('Enter');
    await rest();
  };
  page.window.focus();
  return Object.assign(page, { subjects, shows, isVisible, isInView, focused, rest, use });
}

before(() => setViewport(1200, 760));
after(() => setViewport(800));

for (const [device, width] of [
  ['touch', PHONE],
  ['mouse', DESKTOP],
]) {
  const test = itWith(device);
  const pointer = pointers[device];

  describe(`the inbox by ${device}`, () => {
    test('loads, and searches as you type', async () => {
      const { $, subjects, shows } = await openInbox(width);
      await pointer.tap($('[name=q]'));
      await keyboard.type('lisbon');
      await shows(1);
      expect(subjects()).to.eql(['Your trip to Lisbon']);
      await keyboard.type('x');
      await shows(0);
      expect(textOf($('#list'))).to.contain('No messages here.');
    });

    test('archives with a swipe and deletes with a hold, and opens neither', async () => {
      const { $, subjects, shows, window } = await openInbox(width);
      const violations = record(window.document, 'securitypolicyviolation');
      const [first, second, ...rest] = subjects();
      await pointer.swipe($('.summary time'), -230);
      await shows(7);
      await pointer.down($('.summary'));
      await shows(6);
      await pointer.up();
      expect([subjects(), $('#reader').state, violations]).to.eql([rest, 'idle', []]);
      for (const [folder, subject] of [
        ['archive', first],
        ['trash', second],
      ]) {
        await pointer.tap($(`[value=${folder}]`));
        await until(() => subjects().join() === subject, `${subject} in ${folder}`);
      }
    });

    test('archives and deletes with the buttons that a short swipe rests on', async () => {
      const { $, subjects, shows, isInView } = await openInbox(width);
      const rest = subjects().slice(2);
      const use = async (selector) => {
        await pointer.swipe($('.summary'), -90);
        await until(() => $('[open=end]') && isInView($('.actions button')));
        await pointer.tap($(selector));
      };
      await use('#file-1');
      await shows(7);
      expect($('[open=end]')).to.equal(null);
      await use('#delete-2');
      await shows(6);
      expect(subjects()).to.eql(rest);
    });

    test("shows the server's validation errors, and then sends", async () => {
      const { $, subjects, shows } = await openInbox(width);
      await pointer.tap($('#write'));
      await pointer.tap($('#draft-subject'));
      await keyboard.type('hello');
      await pointer.tap($('#send'));
      await until(() => $('#sender').getAttribute('state') === 'error');
      expect([textsOf($('#sender'), 'li'), $('#draft-subject').value]).to.eql([
        ['Enter an address such as team@example.com.', 'Write a message.'],
        'hello',
      ]);
      await expectAccessible($('#compose'));

      Object.assign($('#draft-to'), { value: 'team@example.com' });
      Object.assign($('#draft-body'), { value: 'Hi' });
      await pointer.tap($('#send'));
      await until(() => textOf($('#list')).includes('Sent “hello” to team@example.com.'));
      expect($('#compose').open).to.equal(false);
      await pointer.tap($('[value=sent]'));
      await shows(1);
      expect([subjects(), $('#draft-subject').value]).to.eql([['hello'], '']);
    });

    test('keeps its messages when the server fails, and recovers', async () => {
      const { $, subjects, shows } = await openInbox(width);
      await fetch('/api/server/break', { method: 'POST' });
      await pointer.swipe($('.summary time'), -230);
      await until(() => textOf($('#list')).includes('The mail server is down.'));
      expect(subjects()).to.have.length(8);
      await fetch('/api/server/mend', { method: 'POST' });
      await pointer.tap($('#list .notice button'));
      await shows(8);
      expect($('#list').state).to.equal('success');
    });

    test('has one pane on a phone and two on a desktop', async () => {
      const { $, resize, isVisible, window } = await openInbox(PHONE);
      const panes = () => [isVisible('.list-pane'), isVisible('.reading-pane'), isVisible('.back button')];
      expect(panes()).to.eql([true, false, false]);
      await pointer.tap($('.summary'));
      await until(() => $('article'));
      expect(panes()).to.eql([false, true, true]);
      await resize(DESKTOP);
      expect(panes()).to.eql([true, true, false]);
      await until(() => $('#list').state === 'success');
      await expectAccessible(window.document);
      await resize(PHONE);
      await pointer.tap($('.back button'));
      await until(() => isVisible('.list-pane'));
    });
  });
}

describe('the inbox by keyboard', () => {
  it('says one thing for each action, and keeps the focus through an archive and its Undo', async () => {
    const { $, use, focused, subjects } = await openInbox(DESKTOP);
    const heard = listenTo($('main'));
    const before = subjects();
    await use('.summary');
    expect([focused(), $('[aria-current=true]')]).to.eql([$('.summary'), $('.summary')]);
    expect(textsOf($('#list'), '.summary').filter((text) => text.includes('Unread'))).to.have.length(2);
    await use('#file-2');
    expect(focused().id).to.equal('file-3');
    await expectAccessible($('main'));
    await use('#undo');
    expect([subjects(), focused().value, $('#undo')]).to.eql([before, '2', null]);
    expect(heard).to.eql([`Opened: ${before[0]}`, `Archived: ${before[1]}`, `Put back: ${before[1]}`]);
  });

  it('moves the focus to a message and back on a phone, by its button and by Back', async () => {
    const { $, use, focused, window } = await openInbox(PHONE);
    for (const close of [() => keyboard.press('Enter'), () => window.history.back()]) {
      await use('.summary[value="3"]');
      expect([focused(), window.location.search]).to.eql([$('.back button'), '?id=3']);
      await close();
      await until(() => !$('article'));
      expect([focused(), window.location.search]).to.eql([$('.summary[value="3"]'), '']);
    }
  });

  it('keeps the folder, the search and the open message through a reload', async () => {
    const page = await openInbox(DESKTOP);
    const { $, use, shows } = page;
    await use('#file-6');
    await use('#file-7');
    await mouse.tap($('[value=archive]')).tap($('[name=q]'));
    await keyboard.type('lisbon');
    await shows(1);
    await use('.summary');
    await new Promise((resolve) => {
      page.frame.addEventListener('load', resolve, { once: true });
      page.window.location.reload();
    });
    await until(() => $('article') && $('[aria-current=true]'));
    expect([$('[name=q]').value, $(':checked').value, page.subjects(), textOf($('article h2'))]).to.eql([
      'lisbon',
      'archive',
      ['Your trip to Lisbon'],
      'Your trip to Lisbon archive',
    ]);
  });

  it('marks and focuses refused fields in a modal dialog, whose draft outlives Escape and Back', async () => {
    const { $, use, focused, window } = await openInbox(DESKTOP);
    await use('.summary');
    await use('#write');
    await keyboard.type('a@b.cd');
    await use('#send');
    const marked = [...window.document.querySelectorAll('[aria-invalid=true]')].map(({ name }) => name);
    expect([$('#compose').matches(':modal'), marked, focused().name]).to.eql([true, ['subject', 'body'], 'subject']);
    window.history.back();
    await until(() => !$('article'));
    expect(focused().name).to.equal('subject');
    await keyboard.press('Escape');
    expect([$('#compose').open, focused().id, $('#draft-to').value]).to.eql([false, 'write', 'a@b.cd']);
  });

  it('shows a message at 320 by 180, and covers no focused control, also with Undo and an error', async () => {
    const { $, use, focused, isInView, window } = await openInbox(320, 180);
    expect([isInView($('.subject')), window.document.documentElement.scrollWidth <= 320]).to.eql([true, true]);
    await use('#file-5');
    await fetch('/api/server/break', { method: 'POST' });
    await use('#file-4');
    expect([isInView($('#list .notice')), isInView($('#undo'))]).to.eql([true, true]);
    const controls = [...$('.messages').querySelectorAll('button')];
    for (const control of [...controls, ...controls.toReversed(), $('[name=q]')]) {
      control.focus();
      // WebKit scrolls to the focus in a later frame.
      await until(() => isInView(control), `${control.id || control.value} to be in view`);
    }
    await fetch('/api/server/mend', { method: 'POST' });
    await use('#write');
    await use('#draft-to');
    expect([focused().ariaInvalid, isInView(focused())]).to.eql(['true', true]);
  });
});

describe("the inbox's rows", () => {
  const offsetOf = (row) => row.getBoundingClientRect().x - row.closest('li').getBoundingClientRect().x;

  for (const [dir, sign] of [
    ['ltr', -1],
    ['rtl', 1],
  ]) {
    it(`follow a swipe in ${dir}, stay away while it is saved, and come back with the error in view`, async () => {
      const { $, window, isInView } = await openInbox(PHONE, 500);
      const server = await endpoint({ status: 500, hold: true });
      window.document.dir = dir;
      $('#file-8').formAction = server.url;
      const row = $('#file-8').closest('li').querySelector('.row');
      row.scrollIntoView();
      await mouse.down(row.querySelector('time')).by(sign * 230);
      expect(offsetOf(row)).to.be.closeTo(sign * 230, 12);
      await mouse.up();
      await until(() => Math.abs(offsetOf(row) - sign * row.offsetWidth) < 1, 'the row to be away');
      await server.request();
      await server.release();
      await until(() => offsetOf(row) === 0, 'the row to be back');
      expect(isInView($('#list .notice'))).to.equal(true);
    });
  }

  it('are deleted for good only when a hold is let go in place', async () => {
    const { $, use, shows, subjects } = await openInbox(DESKTOP);
    await use('#delete-1');
    await mouse.tap($('[value=trash]'));
    await shows(1);
    const hold = async () => {
      await mouse.down($('.summary'));
      await until(() => $('sinew-press-hold').style.getPropertyValue('--sinew-hold-progress') === '1');
    };
    await hold();
    await mouse.by(0, 120).up();
    expect([subjects().length, $('[data-sinew-pending]')]).to.eql([1, null]);
    await hold();
    await mouse.up();
    await shows(0);
    expect($('#undo')).to.equal(null);
  });
});

describe("the inbox's colours", () => {
  function luminance(colour) {
    const linear = (part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = colour.match(/[\d.]+/g).map((part) => linear(part / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  function contrast(...colours) {
    const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
    return (lighter + 0.05) / (darker + 0.05);
  }

  it('give the borders of fields a contrast of 3:1, in light and dark', async () => {
    const { $, window } = await openInbox(DESKTOP);
    for (const theme of ['light', 'dark']) {
      $('html').dataset.theme = theme;
      for (const selector of ['[name=q]', '#draft-to', '#draft-body']) {
        const { borderTopColor, backgroundColor } = window.getComputedStyle($(selector));
        expect(contrast(borderTopColor, backgroundColor), `${selector} in ${theme}`).to.be.at.least(3);
      }
    }
  });

  itWith('devtools')("show the chosen folder and a hold's progress when they are forced", async () => {
    await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    const { $, window } = await openInbox(DESKTOP);
    const styleOf = (selector, part?) => window.getComputedStyle($(selector), part);
    const canvas = styleOf('.list-pane').backgroundColor;
    expect(contrast(styleOf('label:has(:checked)').backgroundColor, canvas)).to.be.at.least(3);
    $('sinew-press-hold').duration = '1m';
    await mouse.down($('.summary'));
    const { borderBottomColor, borderBottomWidth } = styleOf('sinew-press-hold', '::before');
    expect([contrast(borderBottomColor, canvas) >= 3, borderBottomWidth]).to.eql([true, '4px']);
  });
});

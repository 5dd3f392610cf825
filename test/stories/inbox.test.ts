import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { openFrame, record, textOf, textsOf } from '../support/dom.js';
import { itWith, keyboard, pointers, setViewport } from '../support/input.js';
import { frames, until } from '../support/wait.js';

const PHONE = 390;
const DESKTOP = 1100;

async function openInbox(width) {
  await fetch('/api/server/reset', { method: 'POST' });
  const page = await openFrame('/stories/inbox/', width, 740);
  const subjects = () => textsOf(page.$('#list'), '.subject');
  const shows = (count) =>
    until(() => page.$('#list').state !== 'loading' && subjects().length === count, `${count} messages`);
  await shows(8);
  await frames();
  const isVisible = (selector) => page.$(selector).checkVisibility({ visibilityProperty: true });
  return Object.assign(page, { subjects, shows, isVisible });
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
      await pointer.swipe($('.summary'), -130);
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

    test('archives and deletes with the visible buttons', async () => {
      const { $, subjects, shows } = await openInbox(width);
      const rest = subjects().slice(2);
      await pointer.tap($('#file-1'));
      await shows(7);
      await pointer.tap($('#delete-2'));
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
      await until(() => textOf($('#sender')).includes('Sent “hello” to team@example.com.'));
      await pointer.tap($('[aria-label=Close]'));
      await pointer.tap($('[value=sent]'));
      await shows(1);
      expect([subjects(), $('#draft-subject').value]).to.eql([['hello'], '']);
    });

    test('keeps its messages when the server fails, and recovers', async () => {
      const { $, subjects, shows } = await openInbox(width);
      await fetch('/api/server/break', { method: 'POST' });
      await pointer.swipe($('.summary'), -130);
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

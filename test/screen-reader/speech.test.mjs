// Uses the inbox and the frame's stories by keyboard, and checks the words that Orca speaks.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { startDevServer } from '@web/dev-server';
import { freePort } from '../../scripts/free-port.mjs';
import config from '../../web-dev-server.config.mjs';
import { Desktop } from './desktop.mjs';
import { chromium, whatIsMissing } from './needs.mjs';
import { Orca } from './orca.mjs';

const missing = whatIsMissing();
if (missing) {
  console.error(missing);
  process.exit(1);
}

const CHROMIUM_FLAGS = [
  '--force-renderer-accessibility',
  '--window-size=1280,900',
  '--no-first-run',
  '--password-store=basic',
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  // Root's stand-in user is most often in a container, where the sandbox cannot start.
  ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
];

const desktop = new Desktop();
const orca = new Orca();
const port = await freePort(Number(process.env.PORT ?? 0));
let server;
let browser;

async function visit(path) {
  await desktop.stop(browser);
  const profile = `--user-data-dir=${join(desktop.home, encodeURIComponent(path))}`;
  browser = desktop.start(chromium, [...CHROMIUM_FLAGS, profile, `--app=http://127.0.0.1:${port}${path}`]);
  assert.match(await orca.hear(/Finished loading/), /Finished loading/);
}

const press = (...keys) => ['key', '--delay', '500', ...keys];
const type = (text) => ['type', '--delay', '60', text];
const HOLD_SPACE = ['keydown', 'space', 'sleep', '1.6', 'keyup', 'space'];

/** Gives the input, and checks that each phrase is then spoken exactly once. Returns all that was. */
async function expectSpeech(test, input, ...phrases) {
  await desktop.input(...input);
  const speech = await orca.hear({ test: (heard) => phrases.every((phrase) => heard.includes(phrase)) });
  test.diagnostic(speech);
  for (const phrase of phrases) assert.equal(speech.split(phrase).length - 1, 1, `"${phrase}" once, in: ${speech}`);
  return speech;
}

describe('Orca', () => {
  before(async () => {
    const options = { readCliArgs: false, readFileConfig: false, logStartMessage: false, autoExitProcess: false };
    server = await startDevServer({ config: { ...config, port }, ...options });
    await desktop.open();
    await orca.start(desktop);
  });
  after(() => Promise.all([desktop.close(), server?.stop()]));

  // Each test goes on from where the one before has left the focus.
  describe('in the inbox', () => {
    before(() => visit('/stories/inbox/'));

    it('says why a form was refused, and names its first refused field', async (test) => {
      await expectSpeech(test, press('Tab'), 'Write push button');
      await expectSpeech(test, press('Return'), 'New message', 'To entry');
      await expectSpeech(test, press('Tab', 'Tab', 'Tab'), 'Send push button');
      const errors =
        'The message was not sent. Enter an address such as team@example.com. Give the message a subject. Write a message.';
      await expectSpeech(test, press('Return'), errors, 'To entry', 'invalid entry');
    });

    it('says that a form was sent, though its dialog has closed', async (test) => {
      await expectSpeech(test, type('team@example.com\tHello\tHi\t'), 'Send push button');
      const speech = await expectSpeech(test, press('Return'), 'Message sent.');
      assert.doesNotMatch(speech, /\d messages/);
    });

    it('counts what a search has found, also when that is the same again', async (test) => {
      await expectSpeech(test, press('Tab'), 'Search mail');
      await expectSpeech(test, type('lisb'), '1 message.');
      await expectSpeech(test, type('on'), '1 message.');
      await expectSpeech(test, press('ctrl+a', 'BackSpace'), '8 messages.');
    });

    it('says that a row is unread, and that its message has opened', async (test) => {
      await expectSpeech(test, press('Tab', 'Tab'), 'Hold to delete.', 'Unread, Build server');
      const speech = await expectSpeech(test, press('Return'), 'Opened: Release 4.2 is live');
      assert.doesNotMatch(speech, /\d messages/);
    });

    it('says what was archived, and where the focus is now', async (test) => {
      await expectSpeech(test, press('Tab'), 'Archive: Release 4.2 is live');
      const speech = await expectSpeech(
        test,
        press('Return'),
        'Archived: Release 4.2 is live',
        'Archive: Design review',
      );
      assert.doesNotMatch(speech, /Opened/);
    });

    it('names a row before a hold deletes it, and the next row after', async (test) => {
      await expectSpeech(test, press('shift+Tab'), 'Calendar', 'Design review moved to Thursday');
      await expectSpeech(test, HOLD_SPACE, 'Deleted: Design review moved to Thursday. Unread, Parcel desk');
    });

    it('says that a hold in the trash deletes for good, and names the next row', async (test) => {
      await expectSpeech(test, HOLD_SPACE, 'Deleted: Your keyboard has arrived. Billing');
      await visit('/stories/inbox/?folder=trash');
      await expectSpeech(test, press('Tab', 'Tab', 'Tab', 'Tab'), 'Hold to delete for good.', 'Calendar');
      await expectSpeech(test, HOLD_SPACE, 'Deleted for good: Design review', 'Parcel desk');
    });
  });

  describe('in a frame', () => {
    it('says the title after a link, and after Back', async (test) => {
      await visit('/site/tabs');
      await expectSpeech(test, press('Tab', 'Tab'), 'Asia link');
      // The frame takes the focus, and its cities are read before the title.
      await expectSpeech(test, press('Return'), 'Aden', '| Asia');
      assert.match(await expectSpeech(test, press('alt+Left'), 'Africa'), /Africa$/);
    });

    it('names a refused field with its error, and says that the form was saved', async (test) => {
      await visit('/site/dialog');
      await expectSpeech(test, press('Tab', 'Return'), 'Name entry');
      const speech = await expectSpeech(test, press('Tab', 'Return'), 'Name entry', 'invalid entry', 'did not accept');
      assert.match(speech, /A name has at least three letters/);
      await expectSpeech(test, type('Rice\n'), 'Added.', 'Add an item push button');
    });
  });
});

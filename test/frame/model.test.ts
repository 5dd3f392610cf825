// Plays random sessions on a small site, in a frame and in a panel. The site's hidden fields and its sign-in page have
// random names, so nothing can be told from those.
import { expect } from '@open-wc/testing';
import { plugins } from 'sinew-elements';
import 'sinew-elements/define';
import { afterTest, settled } from '../support/dom.js';
import { choose } from '../support/fields.js';
import { check, fc } from '../support/property.js';
import { nextTask } from '../support/wait.js';

const word = fc.stringMatching(/^[a-zäö]{4,8}$/);
const name = fc.oneof(
  word,
  word.map((each) => `${each}_id`),
  fc.constantFrom('id', 'session_id', 'building_id', 'page', 'form_uuid', 'lock_version', 'item[nr]'),
);
const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const record = fc.constantFrom(1, 2, 3);
const sessions = fc.record({
  names: fc.uniqueArray(
    name.filter((each) => !/^(note|token|nonce|[cx]srf)/.test(each)),
    { minLength: 2, maxLength: 2 },
  ),
  signInPath: word.map((each) => `/auth/${each}`),
  steps: fc.array(
    fc.oneof(
      { weight: 4, arbitrary: step('type') },
      { weight: 2, arbitrary: step('poll', { change: fc.constantFrom('nothing', 'version', 'record') }) },
      step('reload'),
      step('lookUp', { record }),
      step('like'),
      step('link', { path: fc.constantFrom('/site/a', '/site/b'), record }),
      {
        weight: 3,
        arbitrary: step('save', {
          as: fc.constantFrom('saved', 'rejected', 'failed', 'signed-out'),
          isOvertyped: fc.boolean(),
        }),
      },
    ),
    { minLength: 8, maxLength: 25 },
  ),
});

/** The server, as middleware, since a session has too many turns for a socket. Its note form adds a note to a record. */
class Site {
  path = '/site/a';
  record = 1;
  version = 1;
  #tokens = 0;
  #session;
  #waiting;

  constructor(session) {
    this.#session = session;
  }

  hold(request) {
    return new Promise((resolve) => (this.#waiting = { request, resolve }));
  }

  async request() {
    while (!this.#waiting) await nextTask();
    return this.#waiting.request;
  }

  /** `hidden` are the values of the note form's two hidden fields. */
  page(hidden = [this.record, this.version], error = '') {
    const fields = this.#session.names.map(
      (each, index) => `<input type="hidden" name="${each}" value="${hidden[index]}">`,
    );
    return `<form id="find" action="${this.path}"><button></button></form><form id="like" method="post" action="/like"></form>
      <form id="add" method="post" action="/notes">${error}<input type="hidden" name="_token" value="${++this.#tokens}">${fields.join('')}<textarea name="note"></textarea></form>`;
  }

  async answer(content, { path = this.path, status = 200 } = {}) {
    const request = await this.request();
    const url = new URL(path, location.href).href;
    const text = `<!doctype html><body><div id="content">${content}</div></body>`;
    const headers = new Headers({ 'content-type': 'text/html' });
    const redirected = new URL(request.url).pathname !== path;
    this.#waiting.resolve({ ok: status < 300, status, headers, url, redirected, text, body: text });
    this.#waiting = undefined;
  }
}

async function play(tag, session, site, tally) {
  const host = Object.assign(document.createElement(tag), { id: 'content', src: site.path, trusted: true });
  document.body.append(host);
  const $ = (selector) => host.querySelector(selector);
  const hiddenIn = (data) => session.names.map((each) => data.get(each));
  const shown = () => hiddenIn(new FormData($('#add')));
  const answer = (content, options?) =>
    site
      .answer(content, options)
      .then(nextTask)
      .then(() => settled(host));
  const isCurrent = () => String(shown()) === String([site.record, site.version]);

  /** The model: the text that has been typed and not saved, if it must still be there. */
  let unsent = '';

  const ACTIONS = {
    type() {
      // Each keystroke says which hidden fields it was typed beside.
      unsent = `${$('textarea').value}(${shown()})`;
      choose($('textarea'), unsent);
    },
    async poll({ change }) {
      if (change === 'version') site.version++;
      if (change === 'record') site.record = (site.record % 3) + 1;
      host.poll = 1;
      await site.request();
      host.poll = undefined;
      await answer(site.page());
      if (unsent && !isCurrent()) tally.keptOld++;
    },
    async reload() {
      // A changed id field shows the new form, and any of these names may be one.
      if (!isCurrent()) unsent = '';
      host.reload();
      await answer(site.page());
    },
    async lookUp({ record }) {
      site.record = record;
      if (!isCurrent()) unsent = '';
      $('#find').requestSubmit();
      await answer(site.page());
      expect(isCurrent(), 'the form that was looked up').to.equal(true);
    },
    async like() {
      if (!isCurrent()) unsent = '';
      $('#like').requestSubmit();
      await answer(site.page());
    },
    async link({ path, record }) {
      if (path === site.path && tag === 'sinew-request') return;
      Object.assign(site, { path, record });
      if (tag === 'sinew-request') host.src = path;
      else host.appendChild(Object.assign(document.createElement('a'), { href: path })).click();
      await answer(site.page());
      unsent = '';
      expect([$('textarea').value, isCurrent()], 'the form of another page').to.eql(['', true]);
    },
    async save({ as, isOvertyped }) {
      $('#add').requestSubmit();
      const sent = new URLSearchParams((await site.request()).body);
      const beside = [...sent.get('note').matchAll(/\((.*?)\)/g)].map(([, values]) => values);
      expect(
        beside.filter((values) => values !== String(hiddenIn(sent))),
        `text sent with ${hiddenIn(sent)}`,
      ).to.eql([]);
      if (beside.length) tally[as]++;
      if (isOvertyped) ACTIONS.type();
      else if (as === 'saved') unsent = '';

      if (as === 'saved') {
        // The person has gone on with the record that they saved, and the server shows that one.
        if (isOvertyped) site.record = Number(hiddenIn(sent)[0]);
        if (isOvertyped && !isCurrent()) site.version = Number(hiddenIn(sent)[1]);
        return answer(site.page());
      }
      if (as === 'rejected')
        return answer(site.page(hiddenIn(sent), '<p class="errorlist">No</p>'), { path: '/notes' });
      if (as === 'failed') return answer('Oops', { path: '/notes', status: 500 }).then(() => signInOrReturn(sent));
      await answer('<form method="post"><input type="password"></form>', { path: session.signInPath });
      expect(host.error.message).to.contain('signed out');
      await signInOrReturn(sent);
    },
  };

  /** A frame has shown that page, and a panel has not. */
  async function signInOrReturn(sent) {
    if (tag === 'sinew-request') return;
    [site.record, site.version] = hiddenIn(sent).map(Number);
    if (!$('form')) host.append(Object.assign(document.createElement('form'), { method: 'post' }));
    $('form').requestSubmit();
    await answer(site.page());
  }

  try {
    await answer(site.page());
    for (const each of session.steps) {
      await ACTIONS[each.type](each);
      if (!unsent) continue;
      expect($('textarea').value, `the unsent text, after ${each.type}`).to.equal(unsent);
      tally.checked++;
    }
  } finally {
    host.abort();
    host.remove();
  }
}

describe('any mix of typing, polls, lookups, other forms, lapsed sign-ins and changes of page', () => {
  for (const tag of ['sinew-frame', 'sinew-request']) {
    it(`loses nothing unsent on the same page, and sends no text beside other hidden fields, in ${tag}`, async function () {
      this.timeout(120_000);
      let site;
      plugins.register('model-site', { version: '1.0.0', middleware: [(request) => site.hold(request)] });
      afterTest(() => plugins.remove('model-site'));
      const tally = { saved: 0, rejected: 0, failed: 0, 'signed-out': 0, keptOld: 0, checked: 0 };
      await check(
        fc.asyncProperty(sessions, (session) => play(tag, session, (site = new Site(session)), tally)),
        100,
      );
      // So that the sessions cannot come to miss what they are for.
      expect(Math.min(...Object.values(tally))).to.be.above(10);
    });
  }
});

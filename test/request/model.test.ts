// Plays random sessions against a panel and a small model of what the person has entered for which record.
import { expect } from '@open-wc/testing';
import { plugins } from 'sinew-elements';
import 'sinew-elements/define';
import { afterTest, settled } from '../support/dom.js';
import { choose } from '../support/fields.js';
import { check, fc } from '../support/property.js';
import { nextTask } from '../support/wait.js';

const TIMES = ['9', '10', '11'];
const NAMES = ['name', 'note', 'time'];

/** Every option but the chosen one may come and go, and the fields may gain wrappers. */
function asHtml({ id, name, note, time, times, isWrapped, isRefused }) {
  const wrap = (field) => (isWrapped ? `<div class="group">${field}</div>` : field);
  const options = times.map((each) => `<option ${each === time ? 'selected' : ''}>${each}</option>`).join('');
  return `<form method="post" data-record="${id}">${isRefused ? '<p class="errorlist">No</p>' : ''}
    ${wrap(`<input id="name" name="name" value="${name}">`)}${wrap(`<textarea name="note">${note}</textarea>`)}
    <select name="time">${options}</select></form>`;
}

const TEMPLATE = `<template><form method="post" data-record="{id}"><input name="name" value="{name}"><textarea name="note">{note}</textarea>
  <select name="time"><template each="times"><option ?selected="#item == #root.time">{#item}</option></template></select></form></template>`;

const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const steps = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: step('type', { field: fc.constantFrom('name', 'note') }) },
    step('choose', { index: fc.nat(3) }),
    step('poll', { hasEarlyTime: fc.boolean(), isWrapped: fc.boolean(), isEdited: fc.boolean() }),
    { weight: 2, arbitrary: step('submit') },
    step('open', { id: fc.constantFrom(1, 2, 3) }),
    {
      weight: 4,
      arbitrary: step('answer', { index: fc.nat(3), as: fc.constantFrom('saved', 'saved', 'rejected', 'failed') }),
    },
  ),
  { minLength: 10, maxLength: 40 },
);

/** The server answers only when a step says so, in any order. It is middleware, as a session has too many turns for a socket. */
class Server {
  records = Object.fromEntries([1, 2, 3].map((id) => [id, { id, name: 'n', note: '', time: '9', times: TIMES }]));
  waiting = [];
  isHtml;

  hold(request) {
    return new Promise((resolve) => this.waiting.push({ request, resolve, id: Number(request.url.at(-1)) }));
  }

  reply({ request, resolve }, status, record?) {
    const text = !record ? '' : this.isHtml ? asHtml(record) : JSON.stringify(record);
    const headers = new Headers({ 'content-type': this.isHtml ? 'text/html' : 'application/json' });
    resolve({
      ok: status < 300,
      status,
      headers,
      url: request.url,
      redirected: false,
      text,
      body: this.isHtml ? text : record,
    });
  }
}

async function play(server, session, tally) {
  const panel = Object.assign(document.createElement('sinew-request'), { src: '/records/1', trusted: true });
  panel.innerHTML = server.isHtml ? '' : TEMPLATE;
  document.body.append(panel);
  const form = () => panel.querySelector('form');
  const calm = () => nextTask().then(() => settled(panel));

  /** The model: the entries that have not been saved, for the record on screen since its last change. */
  let visit = { id: undefined, unsent: {} };
  const visitOf = new Map();
  let keystrokes = 0;

  const ACTIONS = {
    type({ field }) {
      // Each keystroke says which record it was typed for.
      const text = `${form().elements[field].value}(${visit.id}.${++keystrokes})`;
      choose(form().elements[field], text);
      visit.unsent[field] = text;
    },
    choose({ index }) {
      const select = form().elements.time;
      const value = TIMES[index % TIMES.length];
      // To choose what the markup already says is to enter nothing.
      if (select.value === value || select.querySelector('[selected]')?.value === value) return;
      choose(select, value);
      visit.unsent.time = value;
    },
    poll({ hasEarlyTime, isWrapped, isEdited }) {
      const record = server.records[panel.src.at(-1)];
      Object.assign(
        record,
        { times: hasEarlyTime ? ['8', ...TIMES] : TIMES, isWrapped },
        isEdited && { name: `${record.name}+` },
      );
      panel.reload();
    },
    submit() {
      const known = server.waiting.length;
      form().requestSubmit();
      if (server.waiting.length > known) visitOf.set(server.waiting.at(-1), visit);
    },
    open: ({ id }) => (panel.src = `/records/${id}`),
    answer({ index, as }) {
      const [exchange] = server.waiting.splice(index % server.waiting.length, 1);
      if (!exchange) return;
      const record = server.records[exchange.id];
      if (as === 'failed') return server.reply(exchange, 500);
      if (exchange.request.method === 'GET') return server.reply(exchange, 200, { ...record });

      const sent = Object.fromEntries(new URLSearchParams(exchange.request.body));
      const typedFor = [...JSON.stringify(sent).matchAll(/\((\d)\./g)].map(([, id]) => Number(id));
      expect(
        typedFor.filter((id) => id !== exchange.id),
        `text sent to record ${exchange.id}`,
      ).to.eql([]);
      tally[as]++;
      if (as === 'rejected')
        return server.reply(exchange, server.isHtml ? 200 : 422, { ...record, ...sent, isRefused: true });
      Object.assign(record, sent);
      const { unsent } = visitOf.get(exchange);
      for (const name of NAMES) if (unsent[name] === sent[name]) delete unsent[name];
      server.reply(exchange, 204);
    },
  };

  try {
    await calm();
    for (const each of [{ type: 'answer', index: 0, as: 'saved' }, ...session]) {
      server.waiting = server.waiting.filter(({ request }) => !request.signal.aborted);
      ACTIONS[each.type](each);
      await calm();
      const id = Number(form().dataset.record);
      if (id !== visit.id) visit = { id, unsent: {} };
      for (const [name, entry] of Object.entries(visit.unsent)) {
        expect(form().elements[name].value, `the unsent ${name}, after ${each.type}`).to.equal(entry);
        tally.checked++;
      }
    }
  } finally {
    panel.abort();
    panel.remove();
  }
}

describe('any mix of typing, choosing, polls, slow answers, rejections and changes of record', () => {
  for (const [kind, isHtml] of Object.entries({ 'fetched HTML': true, 'a template': false })) {
    it(`loses nothing unsent and sends nothing to another record, in ${kind}`, async function () {
      this.timeout(120_000);
      let server;
      plugins.register('model-server', { version: '1.0.0', middleware: [(request) => server.hold(request)] });
      afterTest(() => plugins.remove('model-server'));
      const tally = { saved: 0, rejected: 0, checked: 0 };
      const property = fc.asyncProperty(steps, (session) =>
        play((server = Object.assign(new Server(), { isHtml })), session, tally),
      );
      await check(property, 400);
      // So that the sessions cannot come to miss what they are for.
      expect(Math.min(...Object.values(tally))).to.be.above(10);
    });
  }
});

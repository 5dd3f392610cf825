import { expect } from '@open-wc/testing';
import { consoleOutput, mount, reportedErrors } from '../support/dom.js';
import { choose } from '../support/fields.js';
import { loadedPanel, rested, wholePage } from '../support/panel.js';
import { endpoint, json, markup } from '../support/server.js';

/** Every member that a field could shadow. */
const NAMES = ['constructor', 'toString', 'form', 'host'];
for (const name in HTMLFormElement.prototype) NAMES.push(name);

const formOf = (title) => `<form id="f" method="post" action="$url/save" title="${title}" lang="en" data-sinew-reset>
  <b>${title}</b>${NAMES.map((name) => `<input name="${name}">`).join('')}<i>${title}</i><button>Go</button></form>`;
const refused = markup(formOf('No').replace('<i>', '<i class="errorlist">'));

const KINDS = {
  written: ['', formOf('Hi'), json(1), json(2)],
  rendered: [
    '',
    `<template><template each key="#item">${formOf('{#item|number}')}</template></template>`,
    json([1]),
    json([0, 1]),
  ],
  sanitized: ['', '', formOf('One'), wholePage(`<div>${formOf('Two')}</div>`)],
  trusted: ['trusted select="form"', '', wholePage(formOf('One')), `<p>${formOf('Two')}</p>`],
};

describe('fields named after every member of a form', () => {
  for (const [kind, [attributes, children, first, second]] of Object.entries(KINDS)) {
    it(`are sent, refused, corrected and updated in a ${kind} form`, async () => {
      const problems = [reportedErrors(), consoleOutput('error')];
      const { panel, server } = await loadedPanel(attributes, children, first, second, refused, { status: 204 }, first);
      const visible = (selector) => [...panel.querySelectorAll(selector)].filter((each) => each.checkVisibility());
      for (const input of visible('input')) choose(input, 'v');
      visible('input')[0].focus();
      await panel.reload();
      for (const state of ['error', 'success']) {
        visible('button').at(-1).click();
        expect((await rested(panel)).state).to.equal(state);
      }
      await rested(Object.assign(panel, { params: { id: 2 } }));

      const bodies = (await server.requests()).filter(({ method }) => method === 'POST').map(({ body }) => body);
      expect(bodies.map((body) => body.split('&'))).to.eql(Array(2).fill(NAMES.map((name) => `${name}=v`)));
      expect([visible('input').map(({ value }) => value), problems.flat()]).to.eql([NAMES.map(() => ''), []]);
    });
  }

  it('keep their names when a sanitized form is left to the browser', async () => {
    const server = await endpoint();
    await mount('<iframe name="native"></iframe>');
    const { $ } = await loadedPanel(
      '',
      '',
      `<form method="post" action="${server.url}" target="native"><input name="parentNode" value="1"><button></button></form>`,
    );
    $('button').click();
    expect((await server.request()).body).to.equal('parentNode=1');
  });
});

// What a script has done to an element is either all kept or all undone.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { redirect } from '../support/panel.js';
import { markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

const FORM = '<form method="post" action="~/save"><input id="name" name="name"><button id="save">Save</button></form>';

const UPDATES = {
  'a reload': (site) => site.frame.reload(),
  'a save': (site) => site.click('#save'),
};

/** A classic script runs before Sinew, which is a module. One that waits for `load` runs after it. */
const TIMES = {
  'before the frame was defined': (code) => `<script>${code}</script>`,
  'after it': (code) => `<script>addEventListener('load', () => { ${code} })</script>`,
};

function open(content, script) {
  const pages = [1, 2, 3].map((n) => framed(`<main><h1>${n}</h1>${content}${FORM}</main>`, { after: script }));
  return openSite({ 'GET /': pages, 'POST /save': redirect('~/') });
}

for (const [time, script] of Object.entries(TIMES)) {
  for (const [name, update] of Object.entries(UPDATES)) {
    describe(`after ${name}, what a script did ${time}`, () => {
      it('has not doubled a text', async () => {
        const site = await open('<time>1 May</time>', script(`document.querySelector('time').textContent = 'today'`));
        await update(site);
        expect(site.text('time')).to.be.oneOf(['today', '1 May']);
      });

      for (const placeholder of ['', 'Wait']) {
        it(`has left a custom element that fills itself filled, from "${placeholder}"`, async () => {
          const define = `customElements.define('x-clock', class extends HTMLElement {
            connectedCallback() { if (!this.isStarted) this.innerHTML = '<b>12:00</b>'; this.isStarted = true; } })`;
          const site = await open(`<x-clock>${placeholder}</x-clock>`, script(define));
          for (let turn = 0; turn < 2; turn++) {
            await update(site);
            expect(site.$('x-clock').innerHTML).to.equal('<b>12:00</b>');
          }
        });
      }

      it("has left Stimulus's controller working, once", async () => {
        const start = `const application = new Stimulus.Application(document.documentElement, Stimulus.defaultSchema);
          application.register('counter', class extends Stimulus.Controller {
            static targets = ['output'];
            connect() {
              this.outputTarget.innerHTML = '<button id="add" type="button">0</button>';
              this.element.addEventListener('click', ({ target }) => target.textContent++);
            }
          });
          application.dispatcher.start();
          application.router.start();`;
        const library = '<script src="/node_modules/@hotwired/stimulus/dist/stimulus.umd.js"></script>';
        const site = await open(
          '<div data-controller="counter"><p><span data-counter-target="output"></span></p></div>',
          library + script(start),
        );
        for (let turn = 0; turn < 2; turn++) {
          await update(site);
          const count = Number((await until(() => site.$('#add'))).textContent);
          await site.tap('#add');
          expect(site.text('[data-controller]')).to.equal(String(count + 1));
        }
      });
    });
  }
}

describe('a text that a script has set', () => {
  it('stays until the server has something new for it', async () => {
    const site = await openSite({ 'GET /': ['A', 'A', 'B'].map((text, n) => framed(`<p>${n}<b>${text}</b></p>`)) });
    site.$('b').textContent = 'mine';
    const seen = [];
    for (let turn = 0; turn < 2; turn++) seen.push(await site.frame.reload().then(() => site.text()));
    expect(seen).to.eql(['1mine', '2B']);
  });
});

describe('a saved submit', () => {
  it('leaves alone what no script has changed, and gives the focus to the field that replaces one', async () => {
    const site = await open('<button id="other">Other</button>', '');
    const other = site.$('#other');
    await typeInto(site.$('#name'), 'a');
    site.$('#name').style.width = '20em';
    await keyboard.press('Enter');
    await site.rest();
    expect([site.$('#other'), site.focused.id, site.focused.style.width, site.focused.value]).to.eql([
      other,
      'name',
      '',
      '',
    ]);
  });

  for (const [name, inner] of Object.entries({
    'loads again': '<sinew-frame id="inner" src="~/count">Wait</sinew-frame>',
    "shows the server's content again": '<sinew-frame id="inner">New<a href="~/count">.</a></sinew-frame>',
  })) {
    it(`starts a frame inside it over, which ${name}`, async () => {
      const page = framed(inner + FORM);
      const site = await openSite({
        'GET /': page,
        'POST /save': redirect('~/'),
        'GET /count': [markup('Old'), markup('New.')],
      });
      site.$('#inner a')?.click();
      await until(() => site.text('#inner') === 'Old');
      await site.click('#save');
      await until(() => site.text('#inner') === 'New.');
    });
  }

  it('leaves a frame inside it that has unsent input', async () => {
    const page = framed(`<sinew-frame id="inner" src="~/note"></sinew-frame>${FORM}`);
    const site = await openSite({
      'GET /': page,
      'POST /save': redirect('~/'),
      'GET /note': markup('<input id="note">'),
    });
    await typeInto(await until(() => site.$('#note')), 'draft');
    await site.click('#save');
    expect(site.$('#note').value).to.equal('draft');
  });
});

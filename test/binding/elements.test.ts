import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { BindingController, SinewBind, store } from 'sinew-elements';
import { assign, bind } from '../support/bind.js';
import { attachShadow, consoleOutput, freshTag, litHost, mount, record, settled, textOf } from '../support/dom.js';
import { endpoint, markup } from '../support/server.js';
import { until } from '../support/wait.js';

describe('sinew-text', () => {
  it('shows its fallback until there is data, and reports each change', async () => {
    const element = await mount('<sinew-text expr="user.name:Guest">Loading</sinew-text>');
    const events = record(element, 'sinew-text-change');
    const seen = [textOf(element)];
    for (const data of [{}, { user: { name: '<b>' } }, { user: { name: '<b>' } }, undefined])
      seen.push(textOf(await assign(element, data)));
    expect(seen).to.eql(['Loading', 'Guest', '<b>', '<b>', 'Loading']);
    expect(events.map(({ detail }) => [detail.previous, detail.value])).to.eql([
      [undefined, 'Guest'],
      ['Guest', '<b>'],
      ['<b>', undefined],
    ]);
  });

  it('keeps the type of its value, and formats by the nearest lang', async () => {
    const root = await mount(
      `<sinew-bind data='{"n": 1234.5}' lang="de"><sinew-text expr="n"></sinew-text> <sinew-text format="{n|number} km"></sinew-text></sinew-bind>`,
    );
    expect([root.firstChild.value, textOf(root)]).to.eql([1234.5, '1234.5 1.234,5 km']);
  });

  it("is current when its provider's updateComplete resolves", async () => {
    const root = await mount('<sinew-bind><sinew-text expr="n"></sinew-text></sinew-bind>');
    root.data = { n: 1 };
    await root.updateComplete;
    expect(textOf(root)).to.equal('1');
  });

  it('finds a provider that is defined after it, nearer than the one that it had', async () => {
    const tag = freshTag();
    const root = await mount(
      `<sinew-bind data='{"n": "outer"}'><${tag} data='{"n": "inner"}'><sinew-text expr="n"></sinew-text></${tag}></sinew-bind>`,
    );
    expect(textOf(root)).to.equal('outer');
    SinewBind.define(tag);
    await settled(root);
    expect(textOf(root)).to.equal('inner');
  });

  it('follows a move to another provider, and lets go of the first', async () => {
    const root = await mount(
      `<div><sinew-bind data='{"n": 1}'><sinew-text expr="n">None</sinew-text></sinew-bind><sinew-bind data='{"n": 2}'></sinew-bind></div>`,
    );
    const text = root.querySelector('sinew-text');
    root.lastChild.append(text);
    await assign(root.firstChild, { n: 3 });
    expect(textOf(text)).to.equal('2');
    root.append(text);
    await settled(root);
    expect(textOf(text)).to.equal('None');
  });

  it("reads its row's data from inside a component's shadow root", async () => {
    const tag = freshTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        root = attachShadow(this, '<sinew-text format="{#index}:{id} "></sinew-text>');
      },
    );
    const state = store([{ id: 'a' }, { id: 'b' }]);
    const element = await bind(`<template each key="id"><p><${tag}></${tag}></p></template>`, state);
    expect(textOf(element)).to.equal('0:a 1:b');
    state.reverse();
    await element.updateComplete;
    expect(textOf(element)).to.equal('0:b 1:a');
  });

  it('follows the provider that from names, as it comes and goes', async () => {
    const text = await mount('<sinew-text from="cart" expr="n">None</sinew-text>');
    const cart = await mount(`<sinew-bind id="cart" data='{"n": 1}'></sinew-bind>`);
    const seen = [textOf(text)];
    await assign(cart, { n: 2 });
    seen.push(textOf(text));
    cart.remove();
    await text.updateComplete;
    expect([...seen, textOf(text)]).to.eql(['1', '2', 'None']);
  });

  it('keeps its fallback for a broken expression, with one event and one message', async () => {
    const messages = consoleOutput('error');
    const events = record(document, 'sinew-error');
    const element = await assign(await mount('<sinew-text expr="a..b">Fallback</sinew-text>'), {});
    expect([textOf(element), events.length, messages]).to.eql([
      'Fallback',
      1,
      ['<sinew-text> Expected a name at column 3 of "a..b"'],
    ]);
  });
});

describe('sinew-bind', () => {
  it('takes JSON from an attribute, a property or a script, as editors save it', async () => {
    const JSON_TEXT = '\ufeff\r\n {"n": "é"}\r\n';
    const sources = [
      await mount(`<sinew-bind data='${JSON_TEXT}'><template>{n}</template></sinew-bind>`),
      await mount(
        `<sinew-bind><template>{n}</template><script type="Application/JSON">${JSON_TEXT}</script></sinew-bind>`,
      ),
      await bind('{n}', JSON_TEXT),
    ];
    expect(sources.map(textOf)).to.eql(['é', 'é', 'é']);
    sources[1].querySelector('script').textContent = '{"n": 2}';
    await settled();
    expect(textOf(sources[1])).to.equal('2');
  });

  const BROKEN = [
    ['{"a": 1,}', 8, 1, 9],
    ["{'a': 1}", 1, 1, 2],
    ['{"a": nope}', 6, 1, 7],
    ['[1,\n 2\n 3]', 8, 3, 2],
    ['{"a": [1', 8, 1, 9],
    ['{} x', 3, 1, 4],
  ];
  for (const [json, position, line, column] of BROKEN) {
    it(`names itself and position ${position} for ${JSON.stringify(json)}, and the fallback stays`, async () => {
      const messages = consoleOutput('error');
      const element = await mount(
        '<sinew-bind id="user"><template>Rendered</template><sinew-text expr="a">Fallback</sinew-text></sinew-bind>',
      );
      const events = record(element, 'sinew-error');
      element.setAttribute('data', json);
      await element.updateComplete;
      expect([textOf(element), events.length, messages.length]).to.eql(['Fallback', 1, 1]);
      expect(messages[0]).to.contain(
        `<sinew-bind#user> Broken JSON in data at position ${position}, on line ${line} at column ${column}`,
      );
    });
  }

  it('keeps the last good data after broken JSON', async () => {
    consoleOutput('error');
    expect(textOf(await assign(await bind('{n}', { n: 1 }), '{"n":'))).to.equal('1');
  });

  it('renders the template that an id names, and warns of one that is missing', async () => {
    const warnings = consoleOutput('warn');
    const root = await mount(
      '<div><sinew-bind template="card" data="[1]"></sinew-bind><template id="card">Card {0}</template></div>',
    );
    expect(textOf(root)).to.equal('Card 1');
    root.firstChild.template = 'absent';
    await settled(root);
    expect([textOf(root), warnings.length]).to.eql(['', 1]);
  });

  it('follows each render with sinew-rendered, once the DOM is current', async () => {
    const element = await bind('{n}');
    const seen = [];
    element.addEventListener('sinew-rendered', () => seen.push(textOf(element)));
    const state = store({ n: 1 });
    await assign(element, state);
    state.n = 2;
    await settled(element);
    expect(seen).to.eql(['1', '2']);
  });

  it('renders again after its owner has replaced all its children', async () => {
    const element = await bind('<p>{n}</p>', { n: 1 });
    element.replaceChildren(element.firstChild);
    await settled(element);
    expect(textOf(element)).to.equal('1');
  });

  it('waits quietly for JSON that is still on its way from the server', async () => {
    const start =
      '<!doctype html><script type="module" async src="/test/support/pages/sinew.ts"></script><sinew-bind><template>{n}</template><script type="application/json">{"n":';
    const page = await endpoint(markup(start + ' '.repeat(2000), { rest: '1}</script></sinew-bind>' }));
    const frame = await mount(`<iframe src="${page.url}"></iframe>`);
    const element = await until(() => frame.contentWindow.sinew && frame.contentDocument.querySelector('sinew-bind'));
    const errors = record(element, 'sinew-error');
    element.requestUpdate();
    await element.updateComplete;
    await page.release();
    await until(() => textOf(element) === '1');
    expect(errors).to.eql([]);
  });
});

describe('BindingController', () => {
  it('re-renders its host when the value changes, and only then', async () => {
    const state = store({ count: 1, other: 1 });
    const host = await litHost((self) => {
      const binding = new BindingController(self, { expr: 'count > 2', data: state });
      return () => html`${binding.value}`;
    });
    Object.assign(state, { count: 2, other: 2 });
    await host.updateComplete;
    expect([textOf(host), host.renderCount]).to.eql(['false', 1]);
    state.count = 3;
    await host.updateComplete;
    expect([textOf(host), host.renderCount]).to.eql(['true', 2]);
  });

  it('lets its host wait for a sinew-bind inside it, which does not wait for the host in turn', async () => {
    let waits = 0;
    const host = await litHost((self) => {
      new BindingController(self, { expr: 'n', data: { n: 1 } });
      const own = self.getUpdateComplete.bind(self);
      self.getUpdateComplete = async () =>
        (await own()) && ++waits < 100 && self.shadowRoot.firstElementChild.updateComplete;
      return () => html`<sinew-bind data="{}"></sinew-bind>`;
    });
    host.requestUpdate();
    expect([await host.updateComplete, waits < 10]).to.eql([true, true]);
  });

  it('takes its data from a function, or from around the host', async () => {
    const host = await litHost((self) => {
      const own = new BindingController(self, { format: '{id}!', data: () => ({ id: self.id }) });
      const inherited = new BindingController(self, { expr: 'n' });
      return () => html`${own.value} ${inherited.value}`;
    });
    host.id = 'me';
    (await mount(`<sinew-bind data='{"n": 5}'></sinew-bind>`)).append(host);
    await host.updateComplete;
    expect(textOf(host)).to.equal('me! 5');
  });
});

import { expect } from '@open-wc/testing';
import { bound, on, reset } from 'sinew-elements';
import { attachShadow, mount, spy } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';

afterEach(reset);

const owners = (handler) => handler.calls.map(([, element]) => element.id);

describe('delegation', () => {
  it('fires once on the document for a click inside an open shadow root', async () => {
    const root = attachShadow(await mount('<div></div>'), '<button id="inner">Go</button>');
    const handler = spy();
    on('click', 'button', handler);
    await mouse.tap(root.firstChild);
    expect(owners(handler)).to.eql(['inner']);
  });

  it('hears an event that is not composed when it listens on the shadow root', async () => {
    const root = attachShadow(await mount('<div></div>'), '<input id="field">');
    const handler = spy();
    on(root, 'change', 'input', handler);
    root.firstChild.dispatchEvent(new Event('change', { bubbles: true }));
    expect(owners(handler)).to.eql(['field']);
  });

  it("matches the slot's wrapper for slotted content", async () => {
    const host = await mount('<div><b>Slotted</b></div>');
    attachShadow(host, '<p class="wrapper" id="wrapper"><slot></slot></p>');
    const handler = spy();
    on('click', '.wrapper', handler);
    host.firstChild.click();
    expect(owners(handler)).to.eql(['wrapper']);
  });

  it('goes innermost first, in the order added, and never matches the listener or its ancestors', async () => {
    const root = await mount(
      '<div class="a"><div class="a" id="root"><p class="a" id="outer"><b class="b\n a a" id="inner"></b></p></div></div>',
    );
    const order = [];
    on('#root', 'click', () => order.push('own'));
    for (const selector of ['.a', 'b', '.x, .b', 'p > .b', ':not(.a)', 'i .b']) {
      on('#root', 'click', selector, (_, { id }) => order.push(`${id} ${selector}`));
    }
    root.querySelector('b').click();
    expect(order).to.eql(['inner .a', 'inner b', 'inner .x, .b', 'inner p > .b', 'outer .a', 'own']);
  });

  for (const [method, expected] of [
    ['stopPropagation', ['inner']],
    ['stopImmediatePropagation', []],
  ]) {
    it(`honours ${method} between matches`, async () => {
      const root = await mount('<div id="root"><p class="a" id="outer"><b class="a" id="inner"></b></p></div>');
      const later = spy();
      on(root, 'click', 'b', (event) => event[method]());
      on(root, 'click', '.a', later);
      on(root, 'click', later);
      root.querySelector('b').click();
      expect(owners(later)).to.eql(expected);
    });
  }

  it('removes a once listener at its first match, and not before', async () => {
    const root = await mount('<div><p class="a" id="outer"><b class="a" id="inner"></b></p></div>');
    const handler = spy();
    on(root, 'click', '.a', handler, { once: true });
    root.click();
    root.querySelector('b').click();
    expect(owners(handler)).to.eql(['inner']);
    expect(bound()).to.eql([]);
  });

  it('is not put off by fields whose names shadow the members of their form', async () => {
    const form = await mount('<form class="a" data-sinew="1"><input name="matches"><input name="getAttribute"></form>');
    const handler = spy();
    on('click', 'form.a', handler);
    form.firstChild.click();
    expect(handler.calls.map(([, element, data]) => [element === form, data])).to.eql([[true, 1]]);
  });

  it('fires for focus and blur', async () => {
    const form = await mount('<form><input id="a"><input id="b"></form>');
    const handler = spy();
    on(form, 'focus blur', 'input', handler);
    await mouse.tap(form.firstChild);
    await keyboard.press('Tab');
    expect(handler.calls.map(([{ type }, { id }]) => `${type} ${id}`)).to.eql(['focus a', 'blur a', 'focus b']);
  });

  const CARD = '<div class="card" id="card" style="margin: 40px"><p>One</p><p>Two</p></div><p id="beside">Beside</p>';
  for (const place of ['the light DOM', 'a shadow root']) {
    it(`fires mouseenter and mouseleave once while the pointer crosses a match's children, in ${place}`, async () => {
      await mouse.to({ x: 700, y: 500 });
      const host = await mount(`<div>${place === 'the light DOM' ? CARD : ''}</div>`);
      const root = host.firstChild ? host : attachShadow(host, CARD);
      const [first, second, beside] = root.querySelectorAll('p');
      const handler = spy();
      on('mouseenter mouseleave', '.card', handler);
      await mouse.to(beside).to(first).to(second).to(first).to(beside);
      expect(handler.calls.map(([{ type }]) => type)).to.eql(['mouseenter', 'mouseleave']);
    });
  }
});

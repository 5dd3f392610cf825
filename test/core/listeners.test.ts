import { expect } from '@open-wc/testing';
import { bound, currentEvent, off, on, reset, UsageError } from 'sinew-elements';
import { mount, reportedErrors, spy } from '../support/dom.js';

afterEach(reset);

const LIST = '<ul class="list" data-ref="todo main"><li data-sinew=\'{"id": 7}\'>a</li><li>b</li></ul>';

describe('on', () => {
  it('takes an element, a list, a selector and a ref as its target', async () => {
    const list = await mount(LIST);
    const handler = spy();
    for (const target of [list, [list], list.parentNode.querySelectorAll('ul'), '.list', 'ref:main']) {
      const stop = on(target, 'click', handler);
      list.click();
      stop();
    }
    list.click();
    expect(handler.calls).to.have.length(5);
  });

  it('takes a form or a select as one target, not as a list', async () => {
    const form = await mount('<form><select><option></select><input></form>');
    on(form, 'click', spy());
    on(form.elements[0], 'click', spy());
    expect(bound().map(({ target }) => target.localName)).to.eql(['form', 'select']);
  });

  it('passes the event, the element, its data and args, on the element or the scope', async () => {
    const item = (await mount(LIST)).firstChild;
    const seen = [];
    function handler(event, ...rest) {
      seen.push([this, event.type, ...rest]);
    }
    on('click', 'li', handler, { args: [1, 2] });
    on(item, 'click', handler, { scope: seen });
    item.click();
    expect(seen).to.eql([
      [seen, 'click', item, { id: 7 }],
      [item, 'click', item, { id: 7 }, 1, 2],
    ]);
  });

  it('reports bad data-sinew with the element named, and still calls the handler', async () => {
    const errors = reportedErrors();
    const element = await mount('<p id="price" data-sinew="{id: 7}"></p>');
    const handler = spy();
    on(element, 'click', handler);
    element.click();
    expect(errors.map(String).join()).to.contain('<p#price>');
    expect(handler.calls).to.have.length(1);
  });

  it('prevents and stops the event when a handler returns false', async () => {
    const list = await mount(LIST);
    const outer = spy();
    on(list, 'click', outer);
    on(list.firstChild, 'click', () => false);
    expect(list.firstChild.dispatchEvent(new Event('click', { bubbles: true, cancelable: true }))).to.equal(false);
    expect(outer.calls).to.eql([]);
  });

  it('reports a handler that throws, and runs the rest', () => {
    const errors = reportedErrors();
    const target = new EventTarget();
    const after = spy();
    on(target, 'x', () => JSON.parse('{'));
    on(target, 'x', after);
    target.dispatchEvent(new Event('x'));
    expect(errors[0]).to.be.instanceOf(SyntaxError);
    expect(after.calls).to.have.length(1);
  });

  it('reads names, namespaces and on-prefixes in a types string', () => {
    on(window, '  onclick#pick.a.b   online ', spy(), { namespace: 'c' });
    on(window, 'show.bs.modal', spy(), { literal: true });
    expect(bound(window).map(({ type, name, namespaces }) => [type, name, namespaces.toSorted()])).to.eql([
      ['click', 'pick', ['a', 'b', 'c']],
      ['online', undefined, ['c']],
      ['show.bs.modal', undefined, []],
    ]);
  });

  it('replaces the earlier listener of a name, on all of its targets', async () => {
    const list = await mount(LIST);
    const latest = spy();
    on(list.children, 'click#pick', spy());
    expect(bound('#pick')).to.have.length(2);
    on(list, 'keydown', latest, { name: 'pick' });
    expect(bound().map(({ handler }) => handler)).to.eql([latest]);
  });

  it('takes maps, and so does off', async () => {
    const list = await mount(LIST);
    const handlers = { click: spy(), blur: spy() };
    on(list, handlers, { namespace: 'a' });
    expect(bound('.a').map(({ type }) => type)).to.eql(['click', 'blur']);
    expect(off(list, handlers)).to.equal(2);
    on({ 'ref:todo': handlers });
    expect(bound(list)).to.have.length(2);
    expect(off({ 'ref:todo': { click: handlers.click } })).to.equal(1);
  });

  it('looks selectors up in a context, and listens on a delegate', async () => {
    const root = await mount('<div><p><b class="x"></b></p><b class="x"></b></div>');
    on('.x', 'click', spy(), { context: root.firstChild });
    on('b', 'click', spy(), { delegate: root });
    expect(bound().map(({ target, selector }) => [target, selector])).to.eql([
      [root.querySelector('p b'), undefined],
      [root, 'b'],
    ]);
  });

  it('puts a listener at its index', () => {
    const target = new EventTarget();
    const order = [];
    for (const [name, index] of [['a'], ['b'], ['first', 0], ['second', 1], ['last', 99]]) {
      on(target, 'x', () => order.push(name), { index, name, passive: name === 'first' });
    }
    target.dispatchEvent(new Event('x'));
    expect(order).to.eql(['first', 'second', 'a', 'b', 'last']);
    expect(bound(target).map(({ name }) => name)).to.eql(order);
  });

  it('ends with its signal, and adds nothing for one that has aborted', () => {
    const lifetime = new AbortController();
    on(window, 'x y', spy(), { signal: lifetime.signal });
    expect(bound()).to.have.length(2);
    lifetime.abort();
    on(window, 'x', spy(), { signal: lifetime.signal });
    expect(bound()).to.eql([]);
  });

  it('counts two closures with the same source as two listeners, and one function as one', () => {
    const target = new EventTarget();
    let calls = 0;
    const make = () => () => calls++;
    const shared = make();
    on(target, 'x', make());
    on(target, 'x', shared);
    const stop = on(target, 'x', shared);
    target.dispatchEvent(new Event('x'));
    expect(calls).to.equal(2);
    stop();
    expect(bound(target)).to.have.length(1);
  });

  it('lets a passive and a blocking listener on one target each keep their behaviour', () => {
    const target = new EventTarget();
    const fire = () => target.dispatchEvent(new Event('wheel', { cancelable: true }));
    on(target, 'wheel', (event) => event.preventDefault(), { passive: true });
    expect(fire()).to.equal(true);
    const blocking = on(target, 'wheel', () => {}, { passive: false });
    expect(fire()).to.equal(true);
    blocking();
    on(target, 'wheel', (event) => event.preventDefault(), { passive: false });
    expect(fire()).to.equal(false);
  });

  it('tells the browser that it is passive whenever all its listeners are', () => {
    const target = new EventTarget();
    const native = (target.addEventListener = spy(target.addEventListener));
    on(target, 'wheel', spy(), { passive: true });
    on(target, 'wheel', spy(), { passive: false })();
    expect(native.calls.map(([, , options]) => options.passive)).to.eql([true, false, true]);
  });

  it('throws for a tag where the type belongs, and points to $', () => {
    expect(() => on('button', 'click', spy())).to.throw(UsageError, "$('button').on('click'");
    on('click', 'select', spy());
    on('saved', 'input', spy());
    expect(bound(document)).to.have.length(2);
  });

  it('throws for a missing target, type or handler and a broken selector, and binds nothing', () => {
    expect(() => on(null, 'click', spy())).to.throw(UsageError, 'null');
    expect(() => on(window, 'click')).to.throw(UsageError, 'handler');
    expect(() => on(window, 'click .only', spy())).to.throw(UsageError, 'event type');
    expect(() => on(document, 'click', 'li[', spy())).to.throw('li[');
    expect(bound()).to.eql([]);
  });
});

describe('off', () => {
  const WAYS_OUT = {
    'the returned function': (stop) => stop(),
    'an id': (stop) => off(stop.id),
    'a name': () => off('#pick'),
    'a namespace': () => off('.editor'),
    'null and a namespace': () => off(null, '.editor'),
    'a target and type': () => off('.list', 'click'),
    'a target and namespace': () => off('.list', '.editor'),
    'a target and selector': () => off('.list', undefined, 'li'),
    'a target, type and selector': () => off('.list', 'click', 'li'),
  };
  for (const [way, remove] of Object.entries(WAYS_OUT)) {
    it(`removes a delegated listener by ${way}`, async () => {
      const list = await mount(LIST);
      const [handler, bystander] = [spy(), spy()];
      on(list, 'keydown.other', bystander);
      remove(on('.list', 'click#pick.editor', 'li', handler));
      list.firstChild.click();
      expect(handler.calls).to.eql([]);
      expect(bound().map((record) => record.handler)).to.eql([bystander]);
    });
  }

  it('never takes a lone string for a selector', async () => {
    on(await mount(LIST), 'click', spy());
    expect(off('.list')).to.equal(0);
  });

  it('narrows by handler, phase and every namespace, and counts what it removed', () => {
    const handler = spy();
    on(window, 'x.a.b', handler);
    on(window, 'x.a', handler, { capture: true });
    on(window, 'x.a', spy());
    expect(off(window, 'x', spy())).to.equal(0);
    expect(off('.b.a')).to.equal(1);
    expect(off(window, 'x', { capture: true })).to.equal(1);
    expect(off(window)).to.equal(1);
  });

  it('clears an inline handler only when asked', async () => {
    const button = await mount('<button onclick="this.value += 1"></button>');
    off(button, 'click');
    button.click();
    expect(off(button, 'click', { inline: true })).to.equal(1);
    button.click();
    expect(button.outerHTML).to.equal('<button value="1"></button>');
  });

  it('refuses null without a name or namespace, which would remove everything', () => {
    expect(() => off(document.querySelector('.nothing'))).to.throw(UsageError);
    expect(() => off(document.querySelector('.nothing'), 'keydown')).to.throw(UsageError);
  });
});

describe('bound', () => {
  it('gives records whose handler, args, scope and enabled can be written', () => {
    const target = new EventTarget();
    const seen = [];
    on(target, 'x', () => seen.push('original'));
    const [record] = bound(target, 'x');
    record.enabled = false;
    target.dispatchEvent(new Event('x'));
    Object.assign(record, {
      enabled: true,
      args: ['arg'],
      scope: target.constructor,
      handler(...args) {
        seen.push(this, args[3]);
      },
    });
    target.dispatchEvent(new Event('x'));
    expect(seen).to.eql([EventTarget, 'arg']);
  });

  it('does not use up a once listener while it is disabled', () => {
    on(window, 'x', spy(), { once: true });
    bound()[0].enabled = false;
    window.dispatchEvent(new Event('x'));
    expect(bound()).to.have.length(1);
  });
});

describe('currentEvent', () => {
  it('describes the running handler, also around a nested dispatch', async () => {
    const list = await mount(LIST);
    const seen = [];
    on(list, 'keydown', () => seen.push(currentEvent().key));
    on(list, 'click', 'li', () => {
      list.dispatchEvent(new KeyboardEvent('keydown', { key: 'k' }));
      const { event, owner, target, related, position } = currentEvent();
      seen.push([event.type, owner, target, related, position]);
    });
    const item = list.firstChild;
    item.dispatchEvent(new MouseEvent('click', { bubbles: true, clientX: 3, clientY: 4, relatedTarget: list }));
    expect(seen).to.eql(['k', ['click', item, item, list, { x: 3, y: 4 }]]);
    expect(currentEvent()).to.equal(undefined);
  });
});

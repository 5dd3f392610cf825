import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  AlreadyRegistered,
  bound,
  consume,
  defineEvent,
  emit,
  halt,
  ListenerController,
  nobodyPrevents,
  off,
  on,
  onEscape,
  onIdle,
  onLoad,
  onReady,
  PreventedError,
  reset,
  trace,
  trigger,
  whenEmitted,
} from 'sinew-elements';
import { afterTest, consoleOutput, litHost, mount, openFrame, record, spy } from '../support/dom.js';
import { keyboard } from '../support/input.js';
import { endpoint, markup } from '../support/server.js';
import { rejection, until } from '../support/wait.js';

afterEach(reset);

describe('emit', () => {
  it('dispatches a bubbling, composed, cancelable event, on the document unless told where', async () => {
    const element = await mount('<p id="here"></p>');
    const { bubbles, composed, cancelable, detail, target } = emit('saved', 'draft');
    expect([bubbles, composed, cancelable, detail, target]).to.eql([true, true, true, 'draft', document]);
    expect(emit('#here', 'saved').target).to.equal(element);
  });

  it('logs when asked', () => {
    const messages = consoleOutput('log');
    emit('quiet');
    emit('loud', 1, { log: true });
    expect(messages).to.eql(['sinew: loud']);
  });

  it('says whether anyone prevented it', async () => {
    expect(nobodyPrevents('leave')).to.equal(true);
    expect((await whenEmitted('leave', 3)).detail).to.equal(3);
    on('leave', () => false);
    expect(nobodyPrevents('leave')).to.equal(false);
    expect(await rejection(whenEmitted('leave'))).to.be.instanceOf(PreventedError);
  });
});

describe('trigger', () => {
  it('fires an event of the right class on each match', async () => {
    const root = await mount('<div><input class="x"><input class="x"></div>');
    const events = record(root, 'keydown mousedown focus');
    trigger('.x', 'keydown mousedown focus');
    expect(events.map((event) => event.constructor)).to.eql([KeyboardEvent, MouseEvent, KeyboardEvent, MouseEvent]);
  });

  it('has the default action of a click', async () => {
    const box = await mount('<input type="checkbox">');
    trigger(box, 'click');
    expect(box.checked).to.equal(true);
  });
});

describe('halt and consume', () => {
  for (const [stop, consumed] of [
    [halt, 0],
    [consume, 1],
  ]) {
    it(`${stop.name} prevents the default and stops every other listener`, async () => {
      const element = await mount('<p></p>');
      const announcements = record(document, 'sinew-action-consumed');
      const later = spy();
      on(element, 'x', stop);
      on([element, document], 'x', later);
      expect(emit(element, 'x').defaultPrevented).to.equal(true);
      expect(later.calls).to.eql([]);
      expect(announcements).to.have.length(consumed);
    });
  }
});

describe('defineEvent', () => {
  function defineAltClick() {
    const [cleanUp, offHook] = [spy(), spy()];
    const remove = defineEvent('altClick', {
      on(element, fire, options) {
        const stop = on(element, 'click', (event) => event.altKey && fire(options.plain ? 'detail' : event));
        return () => [stop(), cleanUp()];
      },
      off: offHook,
    });
    afterTest(remove);
    return { cleanUp, offHook, remove };
  }
  const altClick = (element) => element.dispatchEvent(new MouseEvent('click', { altKey: true, bubbles: true }));

  const REMOVALS = { off: (stop) => [off(stop.id), off(stop.id), stop()], once: () => {}, reset };
  for (const [way, remove] of Object.entries(REMOVALS)) {
    it(`runs the clean-up exactly once after ${way}`, async () => {
      const { cleanUp, offHook } = defineAltClick();
      const root = await mount('<ul><li></li></ul>');
      const handler = spy();
      const stop = on(root, 'altClick', 'li', handler, { once: way === 'once' });
      altClick(root);
      altClick(root.firstChild);
      remove(stop);
      altClick(root.firstChild);
      expect(handler.calls.map(([, element]) => element)).to.eql([root.firstChild]);
      expect([cleanUp.calls.length, offHook.calls.length, bound().length]).to.eql([1, 1, 0]);
    });
  }

  it("passes the listener's options on, and wraps a plain value in an event", async () => {
    defineAltClick();
    const element = await mount('<p></p>');
    const handler = spy();
    on(element, 'altClick', handler, { plain: true });
    altClick(element);
    expect(handler.calls[0][0]).to.include({ type: 'altClick', detail: 'detail', target: element });
  });

  it('lets trigger run the handlers', async () => {
    defineAltClick();
    const element = await mount('<p></p>');
    const handler = spy();
    on(element, 'altClick', handler);
    trigger(element, 'altClick');
    expect(handler.calls).to.have.length(1);
  });

  it('starts a listener that came before the type, and removes it with the type', async () => {
    const element = await mount('<p></p>');
    const handler = spy();
    on(element, 'altClick', handler);
    const { remove } = defineAltClick();
    altClick(element);
    remove();
    expect(handler.calls).to.have.length(1);
    expect(bound()).to.eql([]);
  });

  it('refuses a name that is taken or native', () => {
    defineAltClick();
    for (const name of ['altClick', 'click'])
      expect(() => defineEvent(name, { on() {} })).to.throw(AlreadyRegistered, name);
  });
});

describe('moments', () => {
  it('run at once when they have passed', async () => {
    const callback = spy();
    await until(() => document.readyState === 'complete');
    await new Promise(onIdle);
    for (const moment of [onReady, onLoad, onIdle]) moment(callback);
    expect(callback.calls).to.have.length(3);
  });

  it('wait while the page is loading, as does a selector', async () => {
    const blocker = await endpoint({ hold: true, headers: { 'content-type': 'text/javascript' } });
    const page = await endpoint(
      markup(`<script type="module" async src="/test/support/pages/while-loading.ts"></script>
      <script src="${blocker.url}"></script><button class="late"></button>`),
    );
    const opening = openFrame(page.url);
    const log = await until(() => document.querySelector('iframe').contentWindow.log);
    expect([...log]).to.eql(['loading']);
    await blocker.request();
    await blocker.release();
    const { $ } = await opening;
    await until(() => log.includes('idle'));
    $('.late').click();
    expect([...log]).to.eql(['loading', 'ready', 'load', 'idle', 'click']);
  });

  it('onEscape hears Escape, but not during a composition', async () => {
    const handler = spy();
    onEscape(handler, { once: true });
    document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true }));
    await keyboard.press('a');
    expect(handler.calls).to.eql([]);
    await keyboard.press('Escape', 'Escape');
    expect(handler.calls).to.have.length(1);
  });
});

describe('trace', () => {
  it('logs matching events with the listeners that they reach, until it is turned off', () => {
    const messages = consoleOutput('log');
    const { id } = on('a#save.editor', spy());
    on('b', spy());
    trace('.editor');
    emit('a');
    emit('b');
    trace(false);
    emit('a');
    expect(messages).to.eql([`sinew: a#save.editor reached listener ${id}`]);
  });
});

describe('ListenerController', () => {
  it('binds while its host is connected, and survives reset', async () => {
    const handler = spy();
    const host = await litHost((self) => {
      const listeners = new ListenerController(self);
      listeners.on(window, 'ping', handler);
      listeners.on('.inner', 'click', handler);
      listeners.on('own', handler);
      return () => html`<button class="inner"></button>`;
    });
    const fireAll = () => [
      emit('ping'),
      emit(host, 'own'),
      emit('own'),
      host.shadowRoot.querySelector('button').click(),
    ];
    const parent = host.parentNode;
    reset();
    fireAll();
    expect(handler.calls).to.have.length(3);
    host.remove();
    fireAll();
    expect([handler.calls.length, bound().length]).to.eql([3, 0]);
    parent.append(host);
    fireAll();
    expect(handler.calls).to.have.length(6);
  });

  it('does not bring back what once, off or the returned function removed', async () => {
    const host = await litHost((self) => void (self.listeners = new ListenerController(self)));
    host.listeners.on(window, 'a', spy(), { once: true });
    host.listeners.on(window, 'b#named', spy());
    host.listeners.on(window, 'c', spy())();
    emit('a');
    off('#named');
    host.parentNode.append(host);
    expect(bound()).to.eql([]);
  });
});

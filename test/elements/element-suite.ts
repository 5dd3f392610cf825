import { expect } from '@open-wc/testing';
import { bound, reset } from 'sinew-elements';
import { afterTest, consoleOutput, freshTag, mount, record, replace, settled } from '../support/dom.js';
import { pendingTimers } from '../support/timers.js';
import { until } from '../support/wait.js';

/** Gives a function that counts the observers that are observing something. */
function activeObservers() {
  const active = new Set();
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    replace(prototype, 'observe', function (...args) {
      active.add(this);
      observe.apply(this, args);
    });
    replace(prototype, 'disconnect', function () {
      active.delete(this);
      disconnect.call(this);
    });
  }
  return () => active.size;
}

/**
 * What every element does.
 * - `properties` gives the properties, and `children` the HTML, with which it works.
 * - `act` makes it dispatch `event`, and `isCancelable` says whether that can be cancelled.
 * - `readings` are `[attribute, property, text as typed, value]`, and `nonsense` are `[attribute, property, text]`.
 */
export function elementSuite(Class, { properties, children, act, event, isCancelable, readings, nonsense }) {
  const tag = Class.tagName;

  async function create(name = tag, inner = children) {
    const parent = await mount('<div></div>');
    const element = Object.assign(document.createElement(name), await properties());
    element.innerHTML = inner;
    parent.append(element);
    await settled(parent);
    return element;
  }

  async function expectToWork(element) {
    await settled(element);
    const events = record(document, event);
    await act(element);
    return until(() => events.find(({ target }) => target === element), event);
  }

  describe(`${tag}, as every element`, () => {
    it('dispatches bubbling, composed custom events, and keeps the console quiet', async () => {
      const output = ['log', 'warn', 'error'].map(consoleOutput);
      const heard = await expectToWork(await create());
      expect(heard)
        .to.be.instanceOf(CustomEvent)
        .and.include({ bubbles: true, composed: true, cancelable: isCancelable });
      expect([typeof heard.detail, output.flat()]).to.eql(['object', []]);
    });

    it('has a property for every attribute, and none that starts with "on"', () => {
      const element = document.createElement(tag);
      const names = [...Class.elementProperties.keys()];
      const simplified = names.map((name) => name.toLowerCase());
      expect(Class.observedAttributes.filter((name) => !simplified.includes(name.replace('-', '')))).to.eql([]);
      expect(names.filter((name) => !(name in element) || name.startsWith('on'))).to.eql([]);
    });

    it('reads attributes and properties as people type them, at any time, and goes back to the default', async () => {
      const element = await mount(`<${tag}></${tag}>`);
      for (const [attribute, property, text, value] of readings) {
        const fallback = element[property];
        element.setAttribute(attribute, text);
        expect(element[property], `${attribute}="${text}"`).to.eql(value);
        element.removeAttribute(attribute);
        expect(element[property], `no ${attribute}`).to.eql(fallback);
        element[property] = text;
        expect(element[property], `.${property} = "${text}"`).to.eql(value);
        element[property] = undefined;
      }
    });

    for (const [attribute, property, text] of nonsense) {
      it(`warns once of ${attribute}="${text}", and the default applies`, async () => {
        const warnings = consoleOutput('warn');
        const element = await mount(`<${tag} ${attribute}="${text}"></${tag}>`);
        element.setAttribute(attribute, text);
        element.parentNode.append(element);
        await settled(element);
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.match(RegExp(`^<${tag}> ${attribute}: expected `));
        expect(element[property]).to.equal(document.createElement(tag)[property]);
      });
    }

    it('takes properties that were set before it was defined, under another name', async () => {
      const name = freshTag();
      const element = await create(name);
      Class.define(name);
      await expectToWork(element);
      expect(element)
        .to.be.instanceOf(Class)
        .and.deep.include(await properties());
    });

    it('takes children that arrive after connection', async () => {
      const element = await create(tag, '');
      element.insertAdjacentHTML('beforeend', children);
      await expectToWork(element);
      expect(element.querySelector('b')?.checkVisibility() ?? 'no child').to.equal(tag !== 'sinew-text');
    });

    it('leaves no listener, timer or observer when removed, and resumes when put back', async () => {
      const [timers, observers] = [pendingTimers(), activeObservers()];
      const element = await create();
      const parent = element.parentNode;
      await expectToWork(element);
      element.remove();
      await element.updateComplete;
      expect([bound(), timers(), observers()]).to.eql([[], [], 0]);
      parent.append(element);
      await expectToWork(element);
    });

    it('works when moved into a shadow root, and after reset', async () => {
      const element = await create();
      const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
      root.append(element);
      await settled(element);
      reset();
      const events = record(document, event);
      await act(element);
      await until(() => events.length, event);
      expect(events[0].target).to.equal(root.host);
    });

    it('is hidden by hidden, whatever its display', async () => {
      const element = await create();
      element.style.display = 'flex';
      expect([element.checkVisibility(), Object.assign(element, { hidden: true }).checkVisibility()]).to.eql([
        true,
        false,
      ]);
    });

    it("never moves or removes the author's nodes", async () => {
      const element = Object.assign(document.createElement(tag), await properties(), { innerHTML: children });
      const authored = [...element.childNodes];
      const removed = [];
      const observer = new MutationObserver((records) =>
        removed.push(...records.flatMap(({ removedNodes }) => [...removedNodes])),
      );
      observer.observe(element, { childList: true });
      afterTest(() => observer.disconnect());
      (await mount('<div></div>')).append(element);
      await expectToWork(element);
      expect(authored.filter((node) => node.parentNode !== element || removed.includes(node))).to.eql([]);
    });
  });
}

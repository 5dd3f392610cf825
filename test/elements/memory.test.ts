import { expect } from '@open-wc/testing';
import { bound, on, store } from 'sinew-elements';
import 'sinew-elements/define';
import { keyCount } from '../../src/core/listeners/lookup.js';
import { mount, settled } from '../support/dom.js';
import { devtools, itWith, mouse } from '../support/input.js';
import { endpoint, json } from '../support/server.js';
import { pendingTimers } from '../support/timers.js';
import { frames, sleep, until } from '../support/wait.js';

const CYCLES = 10_000;
const AT_ONCE = 500;

/** How many are left once the collector has had its chances. */
async function survivorsOf(refs) {
  const count = () => refs.filter((ref) => ref.deref()).length;
  for (let attempt = 0; attempt < 10 && (count() || keyCount()); attempt++) {
    await frames();
    await devtools('HeapProfiler.collectGarbage');
    await sleep(20);
  }
  return count();
}

const longLived = store({ rows: [{ id: 1 }], name: 'a' });

/** Each gives an element that holds as much as it can of what outlives it. */
const TAGS = {
  'sinew-press-hold': () => ({ innerHTML: '<button></button>' }),
  'sinew-swipe': () => ({ keyboard: true }),
  'sinew-breakpoint': (index) => ({
    container: index % 2 === 0,
    query: '(hover)',
    innerHTML: '<template>{name}</template>',
  }),
  'sinew-text': (index) => ({ expr: 'name', from: index % 2 ? 'provider' : undefined }),
  'sinew-bind': () => ({
    data: longLived,
    innerHTML: '<template><template each="rows" key="id">{id}</template></template>',
  }),
  'sinew-request': (index, src) => ({ src, poll: '1m', trigger: index % AT_ONCE ? 'visible' : 'load', hidden: true }),
  'sinew-frame': (index) => ({
    poll: '1m',
    history: index % AT_ONCE === 0,
    innerHTML: '<form><input name="a"></form>',
  }),
};

describe('memory', () => {
  for (const [tag, propertiesFor] of Object.entries(TAGS)) {
    itWith('devtools')(
      `frees ${tag} after 10,000 connect and disconnect cycles, and leaves no listener, timer or entry`,
      async function () {
        this.timeout(90_000);
        const { url } = await endpoint(json(1));
        const provider = Object.assign(await mount('<sinew-bind id="provider"></sinew-bind>'), { data: longLived });
        const before = bound().length;
        const timers = pendingTimers();
        const refs = [];
        const cycle = async () => {
          const elements = Array.from({ length: AT_ONCE }, (_, index) =>
            Object.assign(document.createElement(tag), propertiesFor(index, url)),
          );
          provider.append(...elements);
          await Promise.all(elements.map((element) => element.updateComplete));
          refs.push(...elements.map((element) => new WeakRef(element)));
          provider.replaceChildren();
        };
        while (refs.length < CYCLES) await cycle();
        expect([await survivorsOf(refs), bound().length, timers()]).to.eql([0, before, []]);
      },
    );
  }

  itWith('devtools')('frees elements that are dropped without off, and forgets their listeners', async () => {
    const lifetime = new AbortController();
    const removers = [];
    const listenAndDrop = (index) => {
      const element = document.body.appendChild(document.createElement('p'));
      removers.push(
        on(element, `click#name${index}.shared swipeLeft`, () => element.remove(), { signal: lifetime.signal }),
      );
      element.click();
      return new WeakRef(element);
    };
    const refs = Array.from({ length: CYCLES }, (_, index) => listenAndDrop(index));
    expect(bound('.shared').length).to.be.above(0);
    expect([await survivorsOf(refs), bound().length, keyCount(), removers.length]).to.eql([0, 0, 0, CYCLES]);
  });

  itWith('devtools')('frees a row that was swiped and held, while its delegate stays', async () => {
    const list = await mount('<div><p style="height: 80px"></p></div>');
    const stop = on(list, 'swipe pressHold', 'p', () => {});
    const refs = [new WeakRef(list.firstChild)];
    await mouse.swipe(list, 100);
    list.replaceChildren();
    await mouse.tap({ x: 700, y: 500 });
    expect(await survivorsOf(refs)).to.equal(0);
    stop();
  });
});

describe('an idle page', () => {
  it('has no timer or animation frame waiting, though a hold has while it lasts', async () => {
    const timers = pendingTimers();
    const { url } = await endpoint(json({ n: 1 }));
    const root =
      await mount(`<sinew-breakpoint container><sinew-request src="${url}"><sinew-text expr="n|date"></sinew-text></sinew-request>
      <sinew-bind data="{}"><template><sinew-swipe><sinew-press-hold duration="1m"><button>Hold</button></sinew-press-hold></sinew-swipe></template></sinew-bind></sinew-breakpoint>`);
    await until(() => root.querySelector('sinew-request').state === 'success');
    await mouse.down(root.querySelector('button'));
    expect(timers()).to.have.length(2);
    await mouse.up();
    await settled();
    expect(timers()).to.eql([]);
  });
});

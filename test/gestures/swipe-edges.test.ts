import { expect } from '@open-wc/testing';
import { on, reset } from 'sinew-elements';
import 'sinew-elements/define';
import { assign, bind } from '../support/bind.js';
import { afterTest, attachShadow, mount, record, spy } from '../support/dom.js';
import { devtools, drive, itWith, mouse, pointers, touch } from '../support/input.js';
import { frames, sleep, until } from '../support/wait.js';

const OUTCOMES = 'sinew-swipe-left sinew-swipe-right sinew-swipe-up sinew-swipe-down sinew-swipe-cancel';
const BOX = 'width: 400px; height: 300px; margin: 100px';
const TALL = '<div style="flex: none; height: 900px"></div>';
const WIDE = '<div style="width: 1200px; height: 250px"></div>';

async function setUp(attributes = '', children = '', style = '') {
  const element = await mount(`<sinew-swipe ${attributes} style="${BOX}; ${style}">${children}</sinew-swipe>`);
  await frames();
  return { element, child: element.firstElementChild, events: record(element, OUTCOMES) };
}

afterEach(reset);

describe('a swipe that scrolls by itself', () => {
  for (const directions of ['down', 'up down']) {
    itWith('touchScroll')(`is scrolled back before it swipes, with directions="${directions}"`, async () => {
      const { element, events } = await setUp(`directions="${directions}"`, TALL, 'overflow-y: auto');
      element.scrollTop = 60;
      await touch.swipe(element, 0, 140);
      expect([events.types, element.scrollTop]).to.eql([[], 0]);
      await touch.swipe(element, 0, 100);
      expect(events.types).to.eql(['swipe-down']);
    });
  }

  itWith('touchScroll')('is scrolled sideways too', async () => {
    const { element, events } = await setUp('', WIDE, 'overflow-x: auto');
    await touch.swipe(element, 100).swipe(element, -100);
    expect([events.types, element.scrollLeft > 50]).to.eql([['swipe-right'], true]);
  });
});

describe('handover', () => {
  const SCROLLERS = {
    'a list': ['height: 300px', TALL, 'down', [0, 100]],
    'a list that starts at its bottom': [
      'height: 300px; display: flex; flex-direction: column-reverse',
      TALL,
      'up',
      [0, -100],
    ],
    'a strip': ['', WIDE, 'right', [100, 0]],
    'a strip from right to left': ['direction: rtl', WIDE, 'left', [-100, 0]],
  };
  for (const [name, [style, content, direction, [dx, dy]]] of Object.entries(SCROLLERS)) {
    for (const [device, need] of Object.entries({ mouse: 'mouse', touch: 'touchScroll' })) {
      itWith(need)(`takes a ${device} from ${name} only at its end`, async () => {
        const { child, events } = await setUp(
          'handover directions="all"',
          `<div style="overflow: auto; ${style}">${content}</div>`,
        );
        await pointers[device].swipe(child, dx, dy).swipe(child, -dx, -dy);
        child.scrollBy(dx, dy);
        await pointers[device].swipe(child, dx, dy);
        expect(events.types).to.eql([`swipe-${direction}`]);
      });
    }
  }

  it('is not done unless it is asked for, and works for a listener type', async () => {
    const { element, child, events } = await setUp(
      'directions="down"',
      `<div style="overflow: auto; height: 300px">${TALL}</div>`,
    );
    const handler = spy();
    on(element, 'swipeDown', handler, { handover: true });
    await mouse.swipe(child, 0, 100);
    expect([events.types, handler.calls.length]).to.eql([[], 1]);
  });
});

describe('a swipe in a busy page', () => {
  itWith('devtools')('pans while the page is zoomed in, and swipes again afterwards', async () => {
    const { element, events } = await setUp();
    const zoom = async (pageScaleFactor) => {
      await devtools('Emulation.setPageScaleFactor', { pageScaleFactor });
      await until(() => visualViewport.scale === pageScaleFactor);
      await frames(4);
    };
    afterTest(() => zoom(1));
    await zoom(2);
    await touch.swipe({ x: 350, y: 250 }, -100);
    expect([events.types, visualViewport.offsetLeft > 20]).to.eql([[], true]);
    await zoom(1);
    await touch.swipe(element, -100);
    expect(events.types).to.eql(['swipe-left']);
  });

  for (const [name, attributes, open] of [
    ['dialog', '', 'showModal'],
    ['div', 'popover', 'showPopover'],
  ]) {
    it(`leaves a drag in its own floating ${attributes || name} alone, where a swipe inside that still works`, async () => {
      const { child, events } = await setUp(
        '',
        `<${name} ${attributes}><p style="width: 300px; height: 80px"></p><sinew-swipe style="height: 80px"></sinew-swipe></${name}>`,
      );
      child[open]();
      await mouse.swipe(child.firstChild, 100).swipe(child.lastChild, -100);
      expect(events.types).to.eql(['swipe-left']);
    });
  }

  for (const device of ['mouse', 'touch']) {
    itWith(device)(`goes on by ${device} when a refresh moves its keyed row`, async () => {
      const list = await bind(
        '<template each key="#item"><sinew-swipe id="row-{#item}" style="height: 60px">{#item}</sinew-swipe></template>',
        [1, 2, 3],
      );
      const events = record(list, OUTCOMES);
      await pointers[device].down(list.querySelector('#row-1')).by(30);
      await assign(list, [2, 3, 1]);
      await pointers[device].by(60).up();
      expect(events.map(({ type, target }) => `${type} ${target.id}`)).to.eql(['sinew-swipe-right row-1']);
    });
  }

  for (const style of ['transform: scale(0.5)', 'scale: 0.5', 'zoom: 0.5']) {
    it(`follows the pointer under ${style}`, async () => {
      const root = await mount(
        `<div style="${style}; transform-origin: 0 0"><sinew-swipe style="${BOX}"><p style="translate: var(--sinew-swipe-x)">A</p></sinew-swipe></div>`,
      );
      const moves = record(root, 'sinew-swipe-move');
      await mouse.down({ x: 150, y: 125 }).by(60);
      expect([root.firstChild.style.getPropertyValue('--sinew-swipe-x'), moves.at(-1).detail.dx]).to.eql(['120px', 60]);
    });
  }

  it('follows the pointer in a modal dialog under a scale, and under a scale of its own', async () => {
    const root = await mount(
      '<div style="scale: 0.5"><dialog><sinew-swipe style="width: 400px; height: 200px; scale: 0.8"></sinew-swipe></dialog></div>',
    );
    const element = root.querySelector('sinew-swipe');
    root.firstChild.showModal();
    await mouse.down(element).by(60);
    expect(element.style.getPropertyValue('--sinew-swipe-x')).to.equal('60px');
  });

  it("keeps open a popover that a listener shows in another element's shadow root", async () => {
    const { element } = await setUp();
    const popover = attachShadow(await mount('<div></div>'), '<p popover>Undo</p>').firstChild;
    element.addEventListener('sinew-swipe', () => popover.showPopover());
    await mouse.swipe(element, 100).wait(100);
    expect(popover.matches(':popover-open')).to.equal(true);
  });

  it('goes on for a listener that is bound again at once, as in a row that is moved, and for no other', async () => {
    const row = await mount(`<div style="${BOX}"></div>`);
    const heard = [];
    const unbinders = ['again', 'gone'].map((name) => on(row, 'swipeRight', () => heard.push(name)));
    await mouse.down(row).by(30);
    for (const unbind of unbinders) unbind();
    on(row, 'swipeRight', () => heard.push('again'));
    await mouse.by(60).up();
    expect(heard).to.eql(['again']);
  });

  itWith('devtools')('measures a flick by its own movements, though a busy page gets them as one', async () => {
    const { element, events } = await setUp('velocity="0.5" distance="200"');
    element.addEventListener('pointerdown', () => {
      for (const end = performance.now() + 400; performance.now() < end;);
    });
    const step = (type, x, at) => {
      const buttons = type === 'mouseReleased' ? 0 : 1;
      return { method: 'Input.dispatchMouseEvent', type, x, y: 250, at, button: 'left', buttons, clickCount: 1 };
    };
    const moves = [1, 2, 3, 4].map((n) => step('mouseMoved', 300 + n * 20, 300 + n * 12));
    await drive(['stamped', [step('mousePressed', 300, 0), ...moves, step('mouseReleased', 380, 352)]]);
    await until(() => events.length);
    expect(events.types).to.eql(['swipe-right']);
  });

  it('leaves the pointers alone that it does not name', async () => {
    const { element, child, events } = await setUp(
      'pointers="touch pen"',
      '<p style="font-size: 40px">Some words to select</p>',
    );
    getSelection().removeAllRanges();
    const { x, y } = child.getBoundingClientRect();
    await mouse.swipe({ x: Math.round(x + 10), y: Math.round(y + 20) }, 100);
    expect([events.types, String(getSelection()) !== '']).to.eql([[], true]);
    await Object.assign(element, { pointers: 'mouse' }).updateComplete;
    expect(getComputedStyle(element).touchAction).to.equal('auto');
  });
});

describe(':state(ready)', () => {
  it('holds while a release would count', async () => {
    const { element } = await setUp();
    const seen = [];
    await mouse.down(element);
    for (const [dx, dy] of [
      [30, 0],
      [30, 0],
      [0, 40],
      [0, -40],
      [-30, 0],
      [60, 0],
    ]) {
      await mouse.by(dx, dy);
      seen.push(element.matches(':state(ready)'));
    }
    await mouse.up();
    expect([...seen, element.matches(':state(ready)')]).to.eql([false, true, false, true, false, true, false]);
  });

  it('ends when a short flick comes to rest', async () => {
    const { element } = await setUp('velocity="0.05" distance="300"');
    let wasReady = false;
    element.addEventListener('sinew-swipe-move', () => (wasReady ||= element.matches(':state(ready)')));
    await mouse.down(element).by(90, 0, { steps: 3 }).wait(300);
    expect([wasReady, element.matches(':state(ready)')]).to.eql([true, false]);
  });
});

describe('wheel', () => {
  const test = itWith('devtools');
  /** The fingers speed up, and the momentum fades. */
  const FLICK = [4, 12, 30, 55, 70, 62, 50, 41, 33, 26, 20, 15, 11, 8, 6, 4, 3, 2, 1, 1];
  const roll = (deltas, rest = {}, axis = 'deltaX') =>
    drive(
      ...deltas.map((delta) => [
        'devtools',
        'Input.dispatchMouseEvent',
        { type: 'mouseWheel', x: 300, y: 250, deltaX: 0, deltaY: 0, [axis]: delta, ...rest },
      ]),
    );
  afterEach(() => sleep(300));

  test('makes one swipe of a flick with its momentum, and keeps all of it from the browser', async () => {
    const { events } = await setUp('wheel');
    const wheels = record(window, 'wheel');
    await roll(FLICK);
    expect([events.types, events[0].detail.source]).to.eql([['swipe-left'], 'wheel']);
    expect(wheels.filter(({ cancelable, defaultPrevented }) => cancelable && !defaultPrevented)).to.eql([]);
  });

  test('hears a second flick during the momentum of the first, either way', async () => {
    const { events } = await setUp('wheel');
    await roll([...FLICK.slice(0, 14), ...FLICK.slice(1, 14), ...FLICK.map((delta) => -delta)]);
    expect(events.types).to.eql(['swipe-left', 'swipe-left', 'swipe-right']);
  });

  test('gives the momentum to no other row, for a listener type too', async () => {
    const list = await mount(`<div style="${BOX}">${'<p style="height: 300px; margin: 0"></p>'.repeat(3)}</div>`);
    on(list, 'swipeLeft', 'p', (_, row) => row.remove(), { wheel: true });
    await frames();
    await roll(FLICK);
    expect(list.children).to.have.length(2);
  });

  test('cancels one that is too short', async () => {
    const { events } = await setUp('wheel');
    await roll([8, 12, 8]);
    await until(() => events.length);
    expect([events.types, events[0].detail.reason]).to.eql([['swipe-cancel'], 'release']);
  });

  test('leaves the other axis, a pinch and a tag without it alone', async () => {
    const { element, events } = await setUp('wheel');
    const wheels = record(window, 'wheel');
    await roll(FLICK, {}, 'deltaY');
    await sleep(300);
    await roll(FLICK, { modifiers: 2 });
    await Object.assign(element, { wheel: false }).updateComplete;
    await roll(FLICK);
    expect([events.types, wheels.some(({ defaultPrevented }) => defaultPrevented)]).to.eql([[], false]);
  });

  test('does not hand over the momentum of a scroll that reaches its end', async () => {
    const { child, events } = await setUp(
      'wheel handover directions="down"',
      `<div style="overflow: auto; height: 300px">${TALL}</div>`,
    );
    const upwards = FLICK.map((delta) => -delta);
    child.scrollTop = 80;
    await frames();
    await roll(upwards, {}, 'deltaY');
    await sleep(400);
    expect([events.types, child.scrollTop]).to.eql([[], 0]);
    await roll(upwards, {}, 'deltaY');
    expect(events.types).to.eql(['swipe-down']);
  });

  test("lets go of a mouse's wheel that turns round, or moves elsewhere", async () => {
    const { events } = await setUp('wheel');
    const wheels = record(window, 'wheel');
    for (const [delta, place] of [[120], [-120], [-120, { x: 700 }]]) await roll([delta], place).then(() => sleep(60));
    expect([events.types, wheels.at(-1).defaultPrevented]).to.eql([['swipe-left', 'swipe-right'], false]);
  });

  test('gives one notch of a mouse to the innermost alone', async () => {
    const { child, events } = await setUp('wheel', '<sinew-swipe wheel style="height: 300px"></sinew-swipe>');
    await roll([120]);
    expect(events.map(({ target }) => target)).to.eql([child]);
  });
});

import { expect } from '@open-wc/testing';
import { bound, on, reset, SwipeController, UsageError } from 'sinew-elements';
import 'sinew-elements/define';
import { afterTest, litHost, mount, record, spy } from '../support/dom.js';
import { itWith, keyboard, mouse, pointers, secondFinger, touch } from '../support/input.js';
import { until } from '../support/wait.js';

const OUTCOMES = 'sinew-swipe-left sinew-swipe-right sinew-swipe-up sinew-swipe-down sinew-swipe-cancel click';
const BOX = 'width: 400px; height: 300px; margin: 100px';

async function setUp(attributes = '', children = '') {
  const element = await mount(`<sinew-swipe ${attributes} style="${BOX}">${children}</sinew-swipe>`);
  return { element, child: element.firstElementChild, events: record(element, OUTCOMES) };
}

async function makePageScroll() {
  await mount('<div style="height: 3000px"></div>');
  afterTest(() => scrollTo(0, 0));
}

afterEach(reset);

describe('sinew-swipe', () => {
  for (const [device, pointer] of Object.entries(pointers)) {
    itWith(device)(`swipes by ${device}, with its events in order and no click`, async () => {
      const { element } = await setUp();
      const events = record(element, `sinew-swipe-start sinew-swipe-move sinew-swipe ${OUTCOMES}`);
      await pointer.swipe(element, -120, 12);
      expect([...new Set(events.types)]).to.eql(['swipe-start', 'swipe-move', 'swipe', 'swipe-left']);
      expect(events.at(-1).detail).to.include({ direction: 'left', dx: -120, dy: 12, distance: 120, source: device });
    });

    itWith(device)(`lets a ${device} tap click and focus a child`, async () => {
      const { child, events } = await setUp('', '<div tabindex="0" style="padding: 30px">Tap</div>');
      await pointer.down(child).by(3).up();
      await until(() => events.length);
      expect([events.types, events[0].target, document.activeElement]).to.eql([['click'], child, child]);
    });

    itWith(device)(`swipes in all four directions by ${device}`, async () => {
      const { element, events } = await setUp('directions="all"');
      await makePageScroll();
      await pointer.swipe(element, 90).swipe(element, 0, -90).swipe(element, 0, 90).swipe(element, -90);
      expect([events.types, scrollY]).to.eql([['swipe-right', 'swipe-up', 'swipe-down', 'swipe-left'], 0]);
    });
  }

  const CASES = [
    ['too short', '', [40, 0], ['swipe-cancel']],
    ['just long enough', '', [50, 25], ['swipe-right']],
    ['too far across', '', [150, 30], ['swipe-cancel']],
    ['a long arc within its angle', 'angle="30deg"', [180, 80], ['swipe-right']],
    ['outside its angle', 'angle="20" movement="500"', [120, 80], ['swipe-cancel']],
    ['its own distance', 'distance="20px"', [-24, 0], ['swipe-left']],
    ['an unwanted direction', 'directions="left"', [100, 0], ['click']],
    ['end, left to right', 'directions="end"', [100, 0], ['swipe-right']],
    ['end, right to left', 'directions="end" dir="rtl"', [-100, 0], ['swipe-left']],
    ['disabled', 'disabled', [100, 0], ['click']],
  ];
  for (const [name, attributes, [dx, dy], expected] of CASES) {
    it(`gives ${expected} for ${name}`, async () => {
      const { element, events } = await setUp(attributes);
      await mouse.swipe(element, dx, dy);
      expect(events.types).to.eql(expected);
    });
  }

  it('has no time limit, and may reverse', async () => {
    const { element, events } = await setUp();
    await mouse.down(element).by(40).wait(1200).by(-120).up();
    expect(events.types).to.eql(['swipe-left']);
  });

  itWith('touchScroll')('lets a vertical touch scroll the page, and the next swipe work', async () => {
    const { element, events } = await setUp();
    await makePageScroll();
    await touch.swipe(element, 8, -100);
    expect([events.types, scrollY > 40]).to.eql([[], true]);
    await touch.swipe(element, 100);
    expect(events.types).to.eql(['swipe-right']);
  });

  itWith('touchScroll')('lets the page scroll in the one vertical direction that it does not want', async () => {
    const { element, events } = await setUp('directions="down"');
    await makePageScroll();
    await touch.swipe(element, 0, -100);
    const scrolled = scrollY;
    await touch.swipe(element, 0, 100);
    expect([events.types, scrolled > 40, scrollY]).to.eql([['swipe-down'], true, scrolled]);
  });

  itWith('touchScroll')('swipes over a child that scrolls vertically, which still scrolls', async () => {
    const { child, events } = await setUp(
      '',
      '<div style="height: 300px; overflow: auto"><div style="height: 900px"></div></div>',
    );
    await touch.swipe(child, -120).swipe(child, 0, -100);
    expect([events.types, child.scrollTop > 40]).to.eql([['swipe-left'], true]);
  });

  itWith('touchScroll')('scrolls a child that scrolls sideways, and does not swipe', async () => {
    const { child, events } = await setUp(
      '',
      '<div style="overflow: auto"><div style="width: 1200px; height: 200px"></div></div>',
    );
    await touch.swipe(child, -120);
    expect([events.types, child.scrollLeft > 60]).to.eql([[], true]);
  });

  it('leaves zooming and the other axis to the browser, and gives everything back when disabled', async () => {
    const { element } = await setUp();
    expect(getComputedStyle(element).touchAction).to.equal('pan-y pinch-zoom');
    element.directions = 'up, down';
    await element.updateComplete;
    expect(getComputedStyle(element).touchAction).to.equal('pan-x pinch-zoom');
    element.disabled = true;
    await element.updateComplete;
    expect([getComputedStyle(element).touchAction, bound(element)]).to.eql(['auto', []]);
  });

  const DRAGGABLE = {
    link: '<a href="#gone" style="display: block; padding: 60px">Link</a>',
    image: '<img src="/stories/icon.svg" alt="" width="200" height="200">',
    text: '<p style="font-size: 40px">Some words to select</p>',
  };
  for (const [name, markup] of Object.entries(DRAGGABLE)) {
    it(`makes one swipe of a mouse that starts on ${name}, with no drag, selection or navigation`, async () => {
      const { element, child, events } = await setUp('', markup);
      const drags = record(element, 'drag dragend');
      await mouse.down(child).by(96, 0, { steps: 16 }).up();
      expect([events.types, drags, String(getSelection()), location.hash]).to.eql([['swipe-right'], [], '', '']);
    });
  }

  it('counts a swipe that is released outside', async () => {
    const { element, events } = await setUp();
    await mouse.swipe(element, 400);
    expect(events.types).to.eql(['swipe-right']);
  });

  it('counts a short flick whose last sample barely moves, but not one that has come to rest', async () => {
    const { element, events } = await setUp('velocity="0.2" distance="300"');
    await mouse.down(element).wait(300).by(90, 0, { steps: 3 }).by(1, 0, { steps: 1 }).up();
    await mouse.down(element).by(90, 0, { steps: 3 }).wait(400).up();
    expect(events.types).to.eql(['swipe-right', 'swipe-cancel']);
  });

  it('lets CSS follow the pointer', async () => {
    const { element } = await setUp();
    const shown = () => [
      element.matches(':state(swiping)'),
      ...['x', 'y'].map((axis) => getComputedStyle(element).getPropertyValue(`--sinew-swipe-${axis}`)),
    ];
    await mouse.down(element).by(-60, 6);
    expect(shown()).to.eql([true, '-60px', '6px']);
    await mouse.up();
    expect(shown()).to.eql([false, '0px', '0px']);
  });

  it('is cancelled by Escape, and the release is no click', async () => {
    const { element, events } = await setUp();
    await mouse.down(element).by(100);
    await keyboard.press('Escape');
    await mouse.up();
    expect([events.types, events[0].detail.reason]).to.eql([['swipe-cancel'], 'escape']);
  });

  itWith('twoFingers')('is cancelled by a second finger', async () => {
    const { element, events } = await setUp();
    await touch.down(element).by(100);
    await secondFinger.tap({ x: 700, y: 500 });
    await touch.up();
    expect([events.types, events[0].detail.reason]).to.eql([['swipe-cancel'], 'interrupt']);
  });

  it('gives each swipe to the innermost that wants it', async () => {
    const { element, child, events } = await setUp(
      'directions="all"',
      '<sinew-swipe directions="left" style="height: 300px"></sinew-swipe>',
    );
    await mouse.swipe(child, -100).swipe(child, 100).swipe(child, 0, 100);
    on(child, 'sinew-swipe-start', (event) => event.preventDefault());
    await mouse.swipe(child, -100);
    expect(events.map(({ target }) => target)).to.eql([child, element, element, element]);
  });

  it('leaves a slider alone', async () => {
    const { child, events } = await setUp('', '<input type="range" style="width: 300px">');
    await mouse.swipe(child, 100);
    expect([events.types.filter((type) => type !== 'click'), child.valueAsNumber > 70]).to.eql([[], true]);
  });

  for (const device of ['mouse', 'touch']) {
    itWith(device)(`shares a ${device} with a press-hold inside it, and never both for one press`, async () => {
      const { element, child } = await setUp(
        '',
        '<sinew-press-hold duration="1m"><div style="width: 400px; height: 200px"></div></sinew-press-hold>',
      );
      const events = record(element, 'sinew-hold sinew-swipe click');
      await pointers[device].swipe(child, 100);
      child.duration = 100;
      await pointers[device].down(child);
      await until(() => events.length === 2);
      await pointers[device].by(100).up();
      expect(events.types).to.eql(['swipe', 'hold']);
    });
  }

  it('swipes with the arrow keys when asked, but not in a field', async () => {
    const { element, child, events } = await setUp('keyboard', '<input>');
    element.focus();
    await keyboard.press('ArrowLeft', 'ArrowUp', 'ArrowRight');
    child.focus();
    await keyboard.press('ArrowLeft');
    expect([events.types, events[0].detail.source]).to.eql([['swipe-left', 'swipe-right'], 'keyboard']);
    element.keyboard = false;
    await element.updateComplete;
    expect(element.hasAttribute('tabindex')).to.equal(false);
  });

  it('swipes from code, unless that is cancelled', async () => {
    const { element, events } = await setUp();
    expect(element.swipe('start')).to.equal(true);
    on(element, 'sinew-swipe', () => false);
    expect([element.swipe('right'), events.types]).to.eql([false, ['swipe-left']]);
    expect(() => element.swipe('sideways')).to.throw(UsageError, 'sideways');
  });
});

describe('SwipeController', () => {
  it('dispatches the same events on its host', async () => {
    const host = await litHost(
      (self) => void (self.swipes = new SwipeController(self, { directions: ['up'] })),
      `display: block; ${BOX}`,
    );
    const events = record(host, OUTCOMES);
    await mouse.down(host).by(0, -80);
    expect(host.swipes.swiping).to.equal(true);
    await mouse.up();
    expect([events.types, host.swipes.swiping]).to.eql([['swipe-up'], false]);
  });
});

describe('the swipe listener types', () => {
  for (const device of ['mouse', 'touch']) {
    itWith(device)(`delegate by ${device} to rows that are added later`, async () => {
      const list = await mount(`<ul style="${BOX}"></ul>`);
      const handler = spy();
      on(list, 'swipeLeft', 'li', handler);
      list.innerHTML = '<li style="height: 80px"></li><li style="height: 80px"></li><p style="height: 80px"></p>';
      await pointers[device].swipe(list.children[1], -100).swipe(list.lastChild, -100);
      expect(handler.calls.map(([event, row]) => [event.type, row])).to.eql([['swipeLeft', list.children[1]]]);
    });
  }

  it('serve several listeners on one element, each with its own options, and clean up after them', async () => {
    const element = await mount(`<div style="${BOX}; touch-action: manipulation"></div>`);
    const handler = spy();
    on(element, 'swipe.a swipeLeft.a swipeUp.a swipeDown.a', handler);
    on(element, 'swipeLeft.a', handler, { distance: 200 });
    expect(element.style.touchAction).to.equal('pinch-zoom');
    await mouse.swipe(element, -100).swipe(element, 0, -100);
    reset();
    expect(handler.calls.map(([{ type }]) => type)).to.eql(['swipe', 'swipeLeft', 'swipeUp']);
    expect([element.style.touchAction, bound(element)]).to.eql(['manipulation', []]);
  });
});

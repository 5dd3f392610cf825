import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { bound, on, PressHoldController, reset, UsageError } from 'sinew-elements';
import 'sinew-elements/define';
import { attachShadow, litHost, mount, record, spy } from '../support/dom.js';
import { devtools, itWith, keyboard, mouse, pointers, secondFinger, touch } from '../support/input.js';
import { sleep, until } from '../support/wait.js';

const ALL = 'sinew-hold-start sinew-hold sinew-hold-repeat sinew-hold-end sinew-hold-cancel click';
const BUTTON = '<button style="width: 200px; height: 100px">Hold</button>';
/** So long that a test always acts first, however slow the machine. */
const NEVER = 'duration="1m"';

async function setUp(attributes = 'duration="150"', child = BUTTON) {
  const element = await mount(`<sinew-press-hold ${attributes} style="margin: 60px">${child}</sinew-press-hold>`);
  const events = record(element, ALL);
  const fired = (type = 'hold', count = 1) =>
    until(() => events.types.filter((each) => each === type).length >= count, type);
  return {
    element,
    child: element.firstElementChild,
    events,
    fired,
    reason: () => events.find(({ detail }) => detail.reason)?.detail.reason,
  };
}

afterEach(reset);

describe('sinew-press-hold', () => {
  for (const [device, pointer] of Object.entries(pointers)) {
    itWith(device)(`gives one hold and no click by ${device}, through a 3 px tremble`, async () => {
      const { child, events, fired } = await setUp();
      await pointer.down(child).by(3, -2, { steps: 2 });
      await fired();
      await pointer.up();
      expect(events.types).to.eql(['hold-start', 'hold', 'hold-end']);
      expect(events[1].detail.source).to.equal(device);
      expect(events[1].detail.x).to.be.closeTo(160, 6);
      expect(events[1].detail.elapsed).to.be.at.least(145);
    });

    itWith(device)(`lets a ${device} tap click`, async () => {
      const { child, events, fired, reason } = await setUp(NEVER);
      await pointer.tap(child);
      await fired('click');
      expect([events.types, reason()]).to.eql([['hold-start', 'hold-cancel', 'click'], 'release']);
    });
  }

  itWith('twoFingers')('gives no hold when the touch is cancelled at 200 ms', async () => {
    const { child, events, reason } = await setUp('duration="900"');
    await touch.down(child).wait(200).cancel().wait(900);
    expect([events.types, reason()]).to.eql([['hold-start', 'hold-cancel'], 'pointercancel']);
  });

  itWith('touchScroll')('gives no hold to a touch that scrolls', async () => {
    const scroller = await mount(
      `<div style="height: 300px; overflow: auto"><sinew-press-hold ${NEVER}><div style="width: 300px; height: 900px"></div></sinew-press-hold></div>`,
    );
    const events = record(scroller, ALL);
    await touch.swipe({ x: 100, y: 250 }, 0, -150);
    expect(events.types).to.eql(['hold-start', 'hold-cancel']);
    expect(scroller.scrollTop).to.be.above(50);
  });

  it('gives no hold when the page scrolls from under the mouse', async () => {
    const scroller = await mount(
      `<div style="height: 300px; overflow: auto"><sinew-press-hold ${NEVER}><div style="width: 300px; height: 900px"></div></sinew-press-hold></div>`,
    );
    const events = record(scroller, 'sinew-hold-cancel');
    await mouse.down({ x: 100, y: 100 });
    scroller.scrollTop = 200;
    expect((await until(() => events[0])).detail.reason).to.equal('scroll');
  });

  itWith('rightButton')("ignores the right button, and leaves the mouse's menu alone", async () => {
    const { child, events } = await setUp('duration="50"');
    const prevented = [];
    // Last on the path, and keeps the real menu from blocking the driver.
    on(window, 'contextmenu', (event) => [prevented.push(event.defaultPrevented), event.preventDefault()]);
    await mouse.down(child, 'right').wait(200).up();
    expect([events.types, prevented]).to.eql([[], [false]]);
  });

  const INTERRUPTIONS = {
    move: ['mouse', () => mouse.by(20)],
    escape: ['mouse', () => keyboard.press('Escape')],
    blur: ['mouse', () => window.dispatchEvent(new Event('blur'))],
    disabled: ['mouse', (element) => (element.disabled = true)],
    removed: ['mouse', (element) => element.remove()],
    interrupt: ['twoFingers', () => secondFinger.down({ x: 600, y: 400 })],
  };
  for (const [expected, [need, interrupt]] of Object.entries(INTERRUPTIONS)) {
    itWith(need)(`cancels with the reason "${expected}"`, async () => {
      const { element, child, fired, reason } = await setUp(NEVER);
      await (need === 'mouse' ? mouse : touch).down(child);
      await interrupt(element);
      await fired('hold-cancel');
      expect([reason(), element.matches(':state(holding)'), bound(window)]).to.eql([expected, false, []]);
    });
  }

  itWith('twoFingers')('does not start under a second finger', async () => {
    const { child, events } = await setUp('duration="50"');
    await touch.down({ x: 600, y: 400 });
    await secondFinger.down(child).wait(200).up();
    expect(events.types).to.eql([]);
  });

  itWith('touch')('lets the next tap click after two long touches', async () => {
    const { element, child, events, fired } = await setUp();
    await touch.down(child).wait(1100).up().down(child).wait(1100).up();
    element.duration = '1m';
    await touch.tap(child);
    await fired('click');
    expect(events.types.filter((type) => type === 'hold' || type === 'click')).to.eql(['hold', 'hold', 'click']);
  });

  it('swallows one click, but not one from the keyboard or from code, nor the next', async () => {
    const { element, child, events, fired } = await setUp();
    await mouse.down(child);
    await fired();
    child.click();
    element.duration = '1m';
    await mouse.up().tap(child);
    expect(events.filter(({ type }) => type === 'click').map(({ isTrusted }) => isTrusted)).to.eql([false, true]);
  });

  itWith('touch')('swallows the click that would land on whatever replaced it', async () => {
    const root = await mount(
      `<div><sinew-press-hold duration="100" style="display: block">${BUTTON}</sinew-press-hold>${BUTTON}</div>`,
    );
    const clicks = record(root, 'click');
    on(root, 'sinew-hold', ({ target }) => target.remove());
    await touch.down(root.querySelector('button'));
    await until(() => root.children.length === 1);
    await touch.up().wait(100);
    expect(clicks).to.eql([]);
  });

  itWith('touch')('prevents a touch menu during a long hold and after it, and selects no text', async () => {
    const { element, child, events, fired } = await setUp('duration="1s"', '<p style="font-size: 40px">Selectable</p>');
    // No desktop driver opens the menu that Android and Windows do.
    const menuOpens = () =>
      child.dispatchEvent(new PointerEvent('contextmenu', { bubbles: true, cancelable: true, pointerType: 'touch' }));
    await touch.down(child).wait(500);
    expect(menuOpens()).to.equal(false);
    await fired();
    const afterRelease = new Promise((resolve) => on(element, 'pointerup', () => resolve(menuOpens())));
    await touch.up();
    expect([await afterRelease, String(getSelection()), element.style.userSelect]).to.eql([false, '', '']);
    expect(events.types).to.eql(['hold-start', 'hold', 'hold-end']);
  });

  it('holds on a link that trembles enough to start a native drag', async () => {
    const { child, events, fired } = await setUp(
      'duration="400"',
      '<a href="#gone" style="display: block; padding: 40px">Link</a>',
    );
    await mouse.down(child).by(8);
    await fired();
    await mouse.up();
    expect([events.types, location.hash]).to.eql([['hold-start', 'hold', 'hold-end'], '']);
  });

  for (const [ending, end] of Object.entries({
    release: () => mouse.up(),
    removal: (element) => element.remove(),
    'a drift': () => mouse.by(30),
  })) {
    it(`repeats until ${ending}`, async () => {
      const { element, child, events, fired } = await setUp('duration="50" repeat="30ms"');
      await mouse.down(child);
      await fired('hold-repeat', 3);
      await end(element);
      const count = events.length;
      await sleep(150);
      expect(events).to.have.length(count);
    });
  }

  it('with release, fires on release, unless the pointer has slid away', async () => {
    const { child, events } = await setUp('duration="50" release');
    await mouse.down(child).wait(250);
    expect(events.types).to.eql(['hold-start']);
    await mouse.up().down(child).wait(250).by(40).up();
    expect(events.types).to.eql(['hold-start', 'hold', 'hold-end', 'hold-start', 'hold-cancel']);
  });

  it('shows its state and progress to CSS', async () => {
    const { element, child } = await setUp('duration="600"');
    const progress = () => Number(getComputedStyle(child).getPropertyValue('--sinew-hold-progress'));
    const seen = new Set();
    await mouse.down(child);
    await until(() => seen.add(progress()).has(1));
    expect([element.matches(':state(holding)'), [...seen].some((value) => value > 0 && value < 1)]).to.eql([
      true,
      true,
    ]);
    await mouse.up();
    expect([element.matches(':state(holding)'), progress()]).to.eql([false, 0]);
  });

  it('gives the hold to the innermost, or to the outer one if that declines', async () => {
    const { element, child, events, fired } = await setUp(
      'duration="50"',
      `<sinew-press-hold duration="250">${BUTTON}</sinew-press-hold>`,
    );
    const holders = () => events.filter(({ type }) => type === 'sinew-hold').map(({ target }) => target);
    await mouse.down(child);
    await fired();
    on(child, 'sinew-hold-start', (event) => event.preventDefault());
    await mouse.up().down(child);
    await fired('hold', 2);
    expect([holders(), child.matches(':state(holding)')]).to.eql([[child, element], false]);
  });

  const IGNORED = [
    '<input>',
    '<input type="range">',
    '<textarea></textarea>',
    '<p contenteditable><b>Text</b></p>',
    '<p data-sinew-ignore><b>Text</b></p>',
  ];
  for (const markup of IGNORED) {
    it(`starts nothing on ${markup} in a shadow root`, async () => {
      const { child, events } = await setUp('duration="1"', '<div></div>');
      const root = attachShadow(child, markup);
      await mouse
        .down(root.querySelector('b') ?? root.firstChild)
        .wait(60)
        .up();
      expect(events.types).to.eql(['click']);
    });
  }

  it('performs the hold from code, unless it is disabled', async () => {
    const { element, events } = await setUp();
    expect(element.hold()).to.equal(true);
    element.disabled = true;
    expect([element.hold(), events.types]).to.eql([false, ['hold']]);
  });

  itWith('devtools')('tells screen readers its hint', async () => {
    await setUp('hint="Hold to delete"');
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    expect(nodes.filter(({ role }) => role?.value === 'group').map(({ name }) => name.value)).to.eql([
      'Hold to delete',
    ]);
  });
});

describe('sinew-press-hold by keyboard', () => {
  for (const [name, key] of [
    ['Enter', 'Enter'],
    ['Space', ' '],
  ]) {
    it(`clicks once for a short ${name}`, async () => {
      const { child, events } = await setUp(NEVER);
      child.focus();
      await keyboard.press(key);
      expect(events.types).to.eql(['hold-start', 'hold-cancel', 'click']);
    });

    it(`holds with ${name}, and does not click`, async () => {
      const { child, events, fired } = await setUp();
      child.focus();
      await keyboard.down(key);
      await fired();
      await keyboard.up(key);
      expect([events.types, events[1].detail.source]).to.eql([['hold-start', 'hold', 'hold-end'], 'keyboard']);
    });

    itWith('keyRepeat')(
      `keeps a repeating ${name} from the child, and from the dialog that the hold opens`,
      async () => {
        const { child, events, fired } = await setUp('duration="500" commandfor="sure" command="show-modal"');
        const dialog = await mount('<dialog id="sure"><form method="dialog"><button>Yes</button></form></dialog>');
        child.focus();
        for (let count = 0; count < 3; count++) await keyboard.down(key);
        await fired();
        for (let count = 0; count < 3; count++) await keyboard.down(key);
        await keyboard.up(key);
        expect([events.types, dialog.open]).to.eql([['hold-start', 'hold', 'hold-end'], true]);
      },
    );
  }

  it('leaves typing alone', async () => {
    const { child, events } = await setUp('duration="1"', '<input>');
    child.focus();
    await keyboard.type('a b');
    expect([child.value, events.types]).to.eql(['a b', []]);
  });
});

describe('PressHoldController', () => {
  it('dispatches the same events on its host, and re-renders it', async () => {
    const host = await litHost((self) => {
      const hold = new PressHoldController(self, { duration: '0.1s' });
      return () => html`${hold.holding}`;
    }, 'display: block; height: 100px');
    const events = record(host, ALL);
    await mouse.down(host);
    await until(() => events.length === 2);
    expect(host.shadowRoot.textContent).to.equal('true');
    await mouse.up();
    expect([events.types, host.shadowRoot.textContent]).to.eql([['hold-start', 'hold', 'hold-end'], 'false']);
  });
});

describe('the pressHold listener type', () => {
  it('serves each listener at its own duration, delegated too, and leaves nothing behind', async () => {
    const root = await mount(`<div><p>Plain</p>${BUTTON}</div>`);
    const button = root.lastChild;
    const order = [];
    const clicks = record(root, 'click');
    const stops = [
      on(root, 'pressHold', 'button', (event, element) => order.push([event.detail.source, element]), {
        duration: 200,
      }),
      on(button, 'pressHold', () => order.push('direct'), { duration: 50 }),
    ];
    await mouse.down(root.firstChild).wait(300).up().down(button);
    await until(() => order.length === 2);
    await mouse.up();
    stops.forEach((stop) => stop());
    expect([order, clicks.length, bound()]).to.eql([['direct', ['mouse', button]], 1, []]);
  });

  it('throws at once for a duration that makes no sense', () => {
    const handler = spy();
    expect(() => on(document, 'pressHold', handler, { duration: 'soon' })).to.throw(UsageError, 'soon');
    expect(bound(document)).to.eql([]);
  });
});

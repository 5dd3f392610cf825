import { expect } from '@open-wc/testing';
import { bound, on, reset, UsageError } from 'sinew-elements';
import 'sinew-elements/define';
import { attachShadow, mount, record } from '../support/dom.js';
import { drive, itWith, keyboard, mouse, pointers, touch } from '../support/input.js';
import { frames, sleep, until } from '../support/wait.js';

const SIZE = 'width: 200px; height: 100px';
const BUTTON = `<button style="${SIZE}">Hold</button>`;

async function setUp(attributes = 'duration="60"', child = BUTTON, beside = '') {
  const root = await mount(
    `<div><sinew-press-hold ${attributes} style="margin: 60px">${child}</sinew-press-hold>${beside}</div>`,
  );
  const element = root.firstChild;
  const events = record(element, 'sinew-hold sinew-hold-repeat sinew-hold-end sinew-hold-cancel click');
  const fired = (type = 'hold') => until(() => events.types.includes(type), type);
  return { element, events, fired, $: (selector) => root.querySelector(selector) };
}

function block(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
}

afterEach(reset);

describe('what cannot be clicked', () => {
  const UNCLICKABLE = {
    'a disabled button': `<button disabled style="${SIZE}"><b>Hold</b></button>`,
    'one that the pointer passes through': `<p><button disabled style="${SIZE}; pointer-events: none">Hold</button></p>`,
    'one in a disabled fieldset': `<fieldset disabled>${BUTTON}</fieldset>`,
    'one that is aria-disabled': `<button aria-disabled="true" style="${SIZE}">Hold</button>`,
    'an inert one': `<div inert>${BUTTON}</div>`,
    "a disabled checkbox's label": `<label style="display: block; ${SIZE}"><input type="checkbox" disabled> Hold</label>`,
  };
  for (const [name, child] of Object.entries(UNCLICKABLE)) {
    it(`cannot be held: ${name}`, async () => {
      const { events, $ } = await setUp(undefined, child);
      await mouse.down($('button, label')).wait(200).up();
      expect(events.types.filter((type) => type !== 'click')).to.eql([]);
    });
  }

  it('does not keep its neighbour from being held', async () => {
    const { fired, $ } = await setUp(
      undefined,
      '<fieldset disabled><button>No</button> <a href="#a">Link</a></fieldset>',
    );
    await mouse.down($('a'));
    await fired();
  });

  for (const unseen of [
    '<div inert style="position: absolute; inset: 0; opacity: 0"><button style="width: 100%; height: 100%"></button></div>',
    '<img inert style="position: absolute; width: 100%; height: 100%" alt="">',
    '<button disabled style="position: absolute; inset: 0; width: 100%; visibility: hidden"></button>',
  ]) {
    it(`does not keep the row under it from being held: ${unseen.slice(0, 16)}`, async () => {
      const { fired, $ } = await setUp(undefined, `<section style="position: relative; ${SIZE}">${unseen}</section>`);
      await mouse.down($('section'));
      await fired();
    });
  }

  it('cannot be held from code, nor submitted by a command', async () => {
    const { element, $ } = await setUp(
      'commandfor="go" command="submit"',
      BUTTON,
      '<form onsubmit="return false"><button id="go" disabled></button></form>',
    );
    const submits = record($('form'), 'submit');
    expect([element.hold(), submits]).to.eql([true, []]);
    $('button').disabled = true;
    expect(element.hold()).to.equal(false);
  });

  for (const [name, change] of Object.entries({
    disabled: ($) => ($('button').disabled = true),
    hidden: ($) => ($('button').hidden = true),
    invisible: ($) => ($('button').style.visibility = 'hidden'),
    'another, disabled button': ($) => ($('button').outerHTML = BUTTON.replace('style', 'disabled style')),
    'behind a modal dialog': ($) => $('dialog').showModal(),
    'behind one in a shadow root': ($) => attachShadow($('aside'), '<dialog></dialog>').firstChild.showModal(),
  })) {
    it(`ends its repeats when it becomes ${name}`, async () => {
      const { element, events, fired, $ } = await setUp(
        'duration="30" repeat="20"',
        BUTTON,
        '<dialog></dialog><aside></aside>',
      );
      element.addEventListener('sinew-hold-repeat', () => change($));
      await mouse.down($('button'));
      await fired('hold-end');
      await mouse.up();
      expect(events.types).to.eql(['hold', 'hold-repeat', 'hold-end']);
    });
  }

  it('is cancelled if that happens before the hold', async () => {
    const { element, events, fired, $ } = await setUp();
    element.addEventListener('sinew-hold-start', () => ($('button').disabled = true));
    await mouse.down($('button'));
    await fired('hold-cancel');
    expect(events[0].detail.reason).to.equal('disabled');
  });
});

describe('a hold on a busy page', () => {
  const at = { x: 160, y: 110 };
  const byMouse = (type, rest?) => ({
    method: 'Input.dispatchMouseEvent',
    type,
    ...at,
    button: 'left',
    buttons: type === 'mouseReleased' ? 0 : 1,
    clickCount: 1,
    ...rest,
  });
  const byKey = (type) => ({
    method: 'Input.dispatchKeyEvent',
    type,
    key: ' ',
    code: 'Space',
    windowsVirtualKeyCode: 32,
    text: type === 'keyDown' ? ' ' : undefined,
  });
  const PRESSES = {
    mouse: [byMouse('mousePressed'), byMouse('mouseReleased')],
    touch: [
      { method: 'Input.dispatchTouchEvent', type: 'touchStart', touchPoints: [at] },
      { method: 'Input.dispatchTouchEvent', type: 'touchEnd', touchPoints: [] },
    ],
    keyboard: [byKey('keyDown'), byKey('keyUp')],
  };
  for (const [device, [down, up]] of Object.entries(PRESSES)) {
    itWith('devtools')(`is no hold for a 100 ms ${device} press whose release waits behind a long task`, async () => {
      const { element, events, fired, $ } = await setUp('');
      $('button').focus();
      await frames();
      element.addEventListener('sinew-hold-start', () => block(700));
      await drive([
        'stamped',
        [
          { ...down, at: 0 },
          { ...up, at: 100 },
        ],
      ]);
      await fired('click');
      expect(events.types).to.eql(['hold-cancel', 'click']);
    });

    itWith('devtools')(`is a hold, and no click, for a 600 ms ${device} press that is heard all at once`, async () => {
      const { events, fired, $ } = await setUp('');
      $('button').focus();
      await frames();
      await drive([
        'stamped',
        [
          { ...down, at: 0 },
          { ...up, at: 600 },
        ],
      ]);
      await fired('hold-end');
      await sleep(100);
      expect([events.types, events[0].detail.elapsed >= 400]).to.eql([['hold', 'hold-end'], true]);
    });
  }

  itWith('devtools')('is no hold for a drag that left early, though its movements come as one', async () => {
    const { element, events, fired } = await setUp('');
    element.addEventListener('sinew-hold-start', () => block(300));
    const moves = [50, 700].map((time) => ({ ...byMouse('mouseMoved', { x: 200 + time / 100 }), at: time }));
    await drive([
      'stamped',
      [{ ...PRESSES.mouse[0], at: 0 }, ...moves, { ...byMouse('mouseReleased', { x: 207 }), at: 720 }],
    ]);
    await fired('hold-cancel');
    expect(events[0].detail.reason).to.equal('move');
  });

  itWith('devtools')('is a hold, though a swipe inside hears of the drag that followed first', async () => {
    const { element, fired } = await setUp('', `<sinew-swipe style="${SIZE}"></sinew-swipe>`);
    const swipes = record(element, 'sinew-swipe');
    element.addEventListener('sinew-hold-start', () => block(200));
    const drag = [byMouse('mouseMoved', { x: 240, at: 600 }), byMouse('mouseReleased', { x: 240, at: 620 })];
    await drive(['stamped', [{ ...PRESSES.mouse[0], at: 0 }, ...drag]]);
    await fired('hold-end');
    expect(swipes).to.eql([]);
  });

  it('swallows its click though a listener takes long over the release', async () => {
    const { element, events, fired, $ } = await setUp();
    element.addEventListener('pointerup', () => block(600));
    await mouse.down($('button'));
    await fired();
    await mouse.up();
    expect(events.types).to.eql(['hold', 'hold-end']);
  });

  it('goes on when its row is moved', async () => {
    const { element, fired, $ } = await setUp('duration="400"');
    await mouse.down($('button'));
    element.parentNode.append(element);
    await fired();
  });
});

describe('what a hold opens', () => {
  const OPENERS = {
    'a popover, by a listener': [
      '<p id="layer" popover><button autofocus>A</button></p>',
      ($) => $('#layer'),
      (layer) => layer.showPopover(),
    ],
    'a popover in a shadow root, a moment later': [
      '<div id="layer"></div>',
      ($) => attachShadow($('#layer'), '<p popover>Menu</p>').firstChild,
      (layer) => setTimeout(() => layer.showPopover(), 20),
    ],
    'a modal dialog with closedby': [
      '<dialog id="layer" closedby="any">Menu</dialog>',
      ($) => $('#layer'),
      (layer) => layer.showModal(),
    ],
  };
  const isOpen = (layer) => layer.matches(':popover-open, [open]');

  for (const device of ['mouse', 'touch']) {
    for (const [name, [beside, find, open]] of Object.entries(OPENERS)) {
      itWith(device)(`stays open when the ${device} lifts, and closes at the next tap outside: ${name}`, async () => {
        const { element, $ } = await setUp(undefined, BUTTON, beside);
        const layer = find($);
        const closes = record(layer, 'close cancel');
        element.addEventListener('sinew-hold', () => open(layer));
        await pointers[device].down($('button'));
        await until(() => isOpen(layer));
        await pointers[device].up().wait(100);
        expect([isOpen(layer), closes]).to.eql([true, []]);
        await pointers[device].tap({ x: 700, y: 500 });
        if (layer.popover || 'closedBy' in layer) await until(() => !isOpen(layer));
      });
    }

    itWith(device)(`stays closed if a listener closes it as the ${device} lifts`, async () => {
      const { element, fired, $ } = await setUp(
        'duration="60" commandfor="layer" command="show-popover"',
        BUTTON,
        '<p id="layer" popover>Peek</p>',
      );
      element.addEventListener('sinew-hold-end', () => $('#layer').hidePopover());
      await pointers[device].down($('button'));
      await fired();
      await pointers[device].up().wait(100);
      expect(isOpen($('#layer'))).to.equal(false);
    });
  }

  it('stays open when it is rendered only then, in a shadow root', async () => {
    const { element, fired, $ } = await setUp(undefined, BUTTON, '<aside></aside>');
    const root = attachShadow($('aside'), '');
    element.addEventListener('sinew-hold', () => {
      root.innerHTML = '<p popover>Menu</p>';
      root.firstChild.showPopover();
    });
    await mouse.down($('button'));
    await fired();
    await mouse.up().wait(100);
    expect(isOpen(root.firstChild)).to.equal(true);
  });

  it('stays open when it is a menu that another row had opened', async () => {
    const attributes = 'duration="60" commandfor="layer" command="show-popover"';
    const beside = `<sinew-press-hold ${attributes} id="other">${BUTTON}</sinew-press-hold><p id="layer" popover style="margin: auto 0 0">Menu</p>`;
    const { $ } = await setUp(attributes, BUTTON, beside);
    await mouse.down($('button')).wait(200).up().down($('#other')).wait(200).up().wait(100);
    expect(isOpen($('#layer'))).to.equal(true);
  });

  it('keeps a closedby that a listener gives it', async () => {
    const { element, $ } = await setUp(undefined, BUTTON, '<dialog closedby="any">Saving</dialog>');
    element.addEventListener('sinew-hold', () => {
      $('dialog').showModal();
      $('dialog').setAttribute('closedby', 'none');
    });
    await mouse.down($('button')).wait(200).up().wait(500);
    expect($('dialog').getAttribute('closedby')).to.equal('none');
  });

  itWith('devtools')('is anchored to the tag, before and after the release', async () => {
    const popover = '<p id="layer" popover style="inset: auto; margin: 0; position-area: bottom span-right">Menu</p>';
    const { fired, $ } = await setUp('duration="60" commandfor="layer" command="toggle-popover"', BUTTON, popover);
    const place = () => [$('#layer').getBoundingClientRect().x, Math.round($('#layer').getBoundingClientRect().y)];
    await mouse.down($('button'));
    await fired();
    const held = place();
    await mouse.up();
    expect([held, place()]).to.eql([
      [60, 160],
      [60, 160],
    ]);
  });
});

describe('a command that needs a user activation', () => {
  const TARGETS = {
    'a file input': ['<input type="file" id="target">', true],
    'its label': ['<label id="target">File <input type="file"></label>', true],
    'a link to a new window': ['<a id="target" href="/" target="_blank">Open</a>', true],
    'a part of such a link': ['<a href="/" target="_blank"><b id="target">Open</b></a>', true],
    'a link under a base with a target': ['<base target="_blank"><a id="target" href="/">Open</a>', true],
    'any other button': ['<button id="target">Go</button>', false],
  };
  for (const [name, [beside, waits]] of Object.entries(TARGETS)) {
    itWith('touch')(`${waits ? 'waits' : 'does not wait'} for a finger to lift, for ${name}`, async () => {
      const { fired, $ } = await setUp('duration="60" commandfor="target" command="click"', BUTTON, beside);
      const clicks = record($('#target'), 'click');
      $('#target').addEventListener('click', (event) => event.preventDefault());
      await touch.down($('button'));
      await fired();
      expect(clicks).to.have.length(waits ? 0 : 1);
      await touch.up();
      expect(clicks).to.have.length(1);
    });
  }

  itWith('twoFingers')('is dropped if the touch is cancelled', async () => {
    const { fired, $ } = await setUp(
      'duration="60" commandfor="target" command="click"',
      BUTTON,
      TARGETS['a file input'][0],
    );
    const clicks = record($('#target'), 'click');
    await touch.down($('button'));
    await fired();
    await touch.cancel();
    expect(clicks).to.eql([]);
  });
});

describe("a finger's tolerance", () => {
  itWith('touchScroll')('holds through a drift within it, and scrolls past it', async () => {
    const scroller = await mount(
      `<div style="height: 500px; overflow: auto"><sinew-press-hold duration="1s" release><div style="width: 300px; height: 2000px"></div></sinew-press-hold></div>`,
    );
    const events = record(scroller, 'sinew-hold sinew-hold-cancel');
    await Object.assign(scroller.firstChild, { tolerance: 100 }).updateComplete;
    await touch.down({ x: 100, y: 450 }).by(0, -70).wait(1100).up();
    expect([events.types, scroller.scrollTop]).to.eql([['hold'], 0]);
    scroller.firstChild.duration = '1m';
    await touch.down({ x: 100, y: 450 }).by(0, -360, { steps: 12 }).wait(120).up();
    expect([events.types, scroller.scrollTop > 100]).to.eql([['hold', 'hold-cancel'], true]);
  });

  it('costs no blocking listener at its default', async () => {
    const { element } = await setUp();
    expect(bound(element).map(({ type }) => type)).to.eql(['pointerdown', 'keydown']);
  });
});

describe('a scrollbar', () => {
  for (const [direction, x] of Object.entries({ ltr: 253, rtl: 67 })) {
    itWith('devtools')(`starts no hold in ${direction}, where the content beside it does`, async () => {
      const { events, fired, $ } = await setUp(
        undefined,
        `<div dir="${direction}" style="${SIZE}; overflow-y: scroll"><div style="height: 900px"></div></div>`,
      );
      await mouse.down({ x, y: 82 }).wait(200).up();
      expect(events.types).to.eql([]);
      await mouse.down($('[dir]'));
      await fired();
    });
  }
});

describe('pointers', () => {
  it('leaves a mouse that it does not name to select text, and the keyboard still holds', async () => {
    const { events, fired, $ } = await setUp(
      'duration="30" pointers="touch pen"',
      '<p tabindex="0" style="font-size: 40px">Some words</p>',
    );
    await mouse.down($('p')).wait(150).by(80).up();
    expect([events.types, String(getSelection()) !== '']).to.eql([['click'], true]);
    await keyboard.down('Enter');
    await fired();
    await keyboard.up('Enter');
  });

  itWith('touch')('holds by a finger that it names, with selection off for the whole page meanwhile', async () => {
    const { fired, $ } = await setUp('duration="30" pointers="touch"');
    const { style } = document.documentElement;
    await touch.down($('button'));
    await fired();
    expect(style.getPropertyValue('-webkit-user-select')).to.equal('none');
    await touch.up();
    expect(style.cssText).to.equal('');
  });

  it('throws at once for a listener type with one that makes no sense', () => {
    for (const type of ['pressHold', 'swipe'])
      expect(() => on(document, type, () => {}, { pointers: 'finger' })).to.throw(UsageError, 'finger');
    expect(bound(document)).to.eql([]);
  });
});

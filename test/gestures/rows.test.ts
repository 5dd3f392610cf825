import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { bound, SwipeController } from 'sinew-elements';
import 'sinew-elements/define';
import { expectAccessible } from '../support/axe.js';
import { assign, bind } from '../support/bind.js';
import { afterTest, attachShadow, consoleOutput, litHost, mount, record, settled } from '../support/dom.js';
import { devtools, drive, itWith, keyboard, mouse, pointers, touch } from '../support/input.js';
import { redirect } from '../support/panel.js';
import { framed, openSite } from '../support/site.js';
import { frames, sleep, until } from '../support/wait.js';

const BOX = 'width: 400px; margin: 60px 150px';
const button = (side, name) => `<button slot="${side}" class="${name}" style="width: 60px">${name}</button>`;
/** 60 px of actions at the start, and 120 px at the end. */
const ACTIONS = button('start', 'mark') + button('end', 'file') + button('end', 'drop');
const content = (words) =>
  `<p style="margin: 0"><a href="#followed" style="display: block; height: 50px">${words}</a></p>`;
const rowOf = (words, attributes = '', actions = ACTIONS) =>
  `<sinew-swipe ${attributes}>${content(words)}${actions}</sinew-swipe>`;

async function setUp({ attributes = '', actions = ACTIONS, around = '' } = {}) {
  const rows = ['Lunch', 'Tickets'].map((words) => rowOf(words, attributes, actions)).join('');
  const list = await mount(`<div ${around}><div style="${BOX}">${rows}<button id="other">Other</button></div></div>`);
  await frames();
  const [row, second] = list.querySelectorAll('sinew-swipe');
  const clicks = [];
  list.addEventListener('click', (event) => {
    event.preventDefault();
    clicks.push(event.target.textContent);
  });
  const sides = [];
  row.addEventListener('sinew-swipe-toggle', ({ detail }) => sides.push(detail.side));
  return {
    list,
    row,
    second,
    clicks,
    sides,
    swipes: record(list, 'sinew-swipe'),
    $: (name) => row.querySelector(name),
  };
}

const offsetOf = (row) => Math.round(row.querySelector('p').getBoundingClientRect().x - row.getBoundingClientRect().x);
const restsAt = (row, offset) => until(() => offsetOf(row) === offset, `the row to rest at ${offset}`);

function canBeTapped(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.getRootNode().elementFromPoint(x + width / 2, y + height / 2) === element;
}

/** Too slow at its end to be a flick. */
const drag = (pointer, place, dx) => pointer.down(place).by(dx).wait(150).up();

for (const [device, dir] of [
  ['mouse', 'ltr'],
  ['touch', 'ltr'],
  ['touch', 'rtl'],
  ['mouse', 'rtl'],
]) {
  const pointer = pointers[device];
  const test = itWith(device);
  /** The sign of a move that uncovers the end. */
  const toEnd = dir === 'ltr' ? -1 : 1;
  const around = `dir="${dir}"`;

  describe(`a row with actions, by ${device} in ${dir}`, () => {
    test('follows the pointer, and rests open past half of the actions on either side', async () => {
      const { row, sides, swipes, clicks, $ } = await setUp({ around });
      expect([canBeTapped($('.drop')), canBeTapped($('.mark'))]).to.eql([false, false]);
      await pointer.down(row).by(toEnd * 72);
      expect(offsetOf(row)).to.be.closeTo(toEnd * 72, 1);
      expect([canBeTapped($('.drop')), canBeTapped($('.file'))]).to.eql([true, false]);
      await pointer.wait(150).up();
      await restsAt(row, toEnd * 120);
      expect([row.getAttribute('open'), canBeTapped($('.file')), canBeTapped($('.mark'))]).to.eql(['end', true, false]);

      // However far it goes, a swipe back only closes.
      await drag(pointer, row, toEnd * -250);
      await restsAt(row, 0);
      await drag(pointer, row, toEnd * -42);
      await restsAt(row, toEnd * -60);
      expect([sides, swipes, clicks, canBeTapped($('.mark'))]).to.eql([['end', null, 'start'], [], [], true]);
    });

    test('goes back from less than half, either way', async () => {
      const { row, sides } = await setUp({ around });
      await drag(pointer, row, toEnd * 48);
      await restsAt(row, 0);
      row.open = 'end';
      await restsAt(row, toEnd * 120);
      await drag(pointer, row, toEnd * -48);
      await restsAt(row, toEnd * 120);
      expect(sides).to.eql(['end']);
    });

    test('only closes at a tap, and follows its link at the next', async () => {
      const { row, clicks } = await setUp({ around });
      await drag(pointer, row, toEnd * 100);
      await restsAt(row, toEnd * 120);
      await pointer.tap(row);
      await restsAt(row, 0);
      expect([row.hasAttribute('open'), clicks]).to.eql([false, []]);
      await pointer.tap(row);
      await until(() => clicks.length);
      expect(clicks).to.eql(['Lunch']);
    });

    test('closes when an action is used', async () => {
      const { row, clicks, $ } = await setUp({ around });
      await drag(pointer, row, toEnd * 100);
      await restsAt(row, toEnd * 120);
      await pointer.tap($('.file'));
      await restsAt(row, 0);
      expect(clicks).to.eql(['file']);
    });

    test('uses an action once at a double tap', async () => {
      const { row, clicks, $ } = await setUp({ around });
      await drag(pointer, row, toEnd * 100);
      await restsAt(row, toEnd * 120);
      await pointer.tap($('.drop')).down().up();
      await restsAt(row, 0);
      expect(clicks.filter((click) => click === 'drop')).to.eql(['drop']);
    });

    test('closes the row before it, and opens with the same drag', async () => {
      const { row, second, clicks, list } = await setUp({ around });
      await drag(pointer, row, toEnd * 100);
      await drag(pointer, second, toEnd * 100);
      expect([row.open, second.open]).to.eql([null, 'end']);
      await pointer.tap(list.querySelector('#other'));
      await until(() => clicks.length);
      expect([second.open, clicks]).to.eql([null, ['Other']]);
    });

    test('counts as a swipe only with a command, and only a distance beyond the actions', async () => {
      const { row, swipes, clicks } = await setUp({ around });
      await pointer.down(row).by(toEnd * 190);
      expect([row.matches(':state(ready)'), Math.abs(offsetOf(row)) < 152]).to.eql([false, true]);
      await pointer.wait(150).up();
      expect([row.open, swipes]).to.eql(['end', []]);

      await Object.assign(row, { open: null, commandFor: 'other', command: 'click' }).updateComplete;
      await pointer.down(row).by(toEnd * 162);
      expect(row.matches(':state(ready)')).to.equal(false);
      await pointer.by(toEnd * 18);
      expect([row.matches(':state(ready)'), offsetOf(row)]).to.eql([true, toEnd * 180]);
      await pointer.wait(150).up();
      expect([row.open, swipes.length, clicks]).to.eql([null, 1, ['Other']]);

      row.open = 'end';
      await restsAt(row, toEnd * 120);
      await drag(pointer, row, toEnd * 60);
      expect([row.open, swipes.length]).to.eql([null, 2]);
    });
  });
}

describe('a row with actions', () => {
  it('opens at a short flick, which never counts, and closes at one back', async () => {
    const actions = '<button slot="end" style="width: 300px">Delete</button>';
    const { row, swipes } = await setUp({ actions, attributes: 'velocity="0.3" commandfor="other" command="click"' });
    await mouse.down(row).by(-140, 0, { steps: 2 }).up();
    expect([row.open, swipes]).to.eql(['end', []]);
    await mouse.down(row).by(140, 0, { steps: 2 }).up();
    expect([row.open, swipes]).to.eql([null, []]);
  });

  it('does not move towards a side with no actions and no command, and leaves that to a swipe around it', async () => {
    const outer = await mount(`<sinew-swipe style="${BOX}">${rowOf('Lunch', '', button('end', 'drop'))}</sinew-swipe>`);
    const swipes = record(outer, 'sinew-swipe');
    await mouse.down(outer).by(90);
    expect(offsetOf(outer.firstElementChild)).to.equal(0);
    await mouse.up();
    expect(swipes.map(({ target }) => target)).to.eql([outer]);
  });

  it('goes back to where it was when a drag is called off', async () => {
    const { row } = await setUp();
    await mouse.down(row).by(-100);
    await keyboard.press('Escape');
    await mouse.up();
    await restsAt(row, 0);
    expect(row.open).to.equal(null);
  });

  itWith('touchScroll')('lets the page scroll', async () => {
    const { row } = await setUp({ around: 'style="height: 3000px"' });
    afterTest(() => scrollTo(0, 0));
    await touch.swipe(row, 0, -60);
    expect([row.open, scrollY > 20]).to.eql([null, true]);
  });

  itWith('devtools')('follows the trackpad, and rests where the flick ends', async () => {
    const { row, second } = await setUp({ attributes: 'wheel' });
    second.open = 'start';
    const { x, y } = row.getBoundingClientRect();
    const turn = (deltaX) => [
      'devtools',
      'Input.dispatchMouseEvent',
      { type: 'mouseWheel', x: x + 200, y: y + 20, deltaX, deltaY: 0 },
    ];
    await drive(...[20, 30, 20, 10, 2].map(turn));
    await restsAt(row, -120);
    expect([row.open, second.open]).to.eql(['end', null]);
  });

  it('is opened and closed by its property and its attribute, from either side to the other', async () => {
    const { row, second, sides, $ } = await setUp();
    row.open = 'end';
    expect(row.getAttribute('open')).to.equal('end');
    row.setAttribute('open', ' Start');
    await restsAt(row, 60);
    expect([row.open, canBeTapped($('.mark')), canBeTapped($('.drop'))]).to.eql(['start', true, false]);
    second.open = 'end';
    await settled(row);
    expect([row.hasAttribute('open'), sides]).to.eql([false, ['end', 'start', null]]);
    second.removeAttribute('open');
    expect(second.open).to.equal(null);
  });

  it('starts open if the markup says so, one row at most', async () => {
    const { row, second } = await setUp({ attributes: 'open="end"' });
    await restsAt(second, -120);
    expect(row.hasAttribute('open')).to.equal(false);
  });

  it('stays closed for a side that has no actions, and warns of what is no side', async () => {
    const warnings = consoleOutput('warn');
    const { row, sides } = await setUp({ actions: button('end', 'drop') });
    row.setAttribute('open', 'start');
    expect([row.open, row.hasAttribute('open'), sides, warnings]).to.eql([null, false, [], []]);
    row.open = 'left';
    expect(warnings).to.eql(['<sinew-swipe> open: expected start or end, not "left". The row closes.']);
  });

  it('stays as it is if the toggle is cancelled, and then no other row opens', async () => {
    const { row, second } = await setUp();
    const refuse = (event) => event.preventDefault();
    row.addEventListener('sinew-swipe-toggle', refuse, { once: true });
    await drag(mouse, row, -100);
    await restsAt(row, 0);
    row.open = 'end';
    row.addEventListener('sinew-swipe-toggle', refuse);
    await drag(mouse, second, -100);
    await restsAt(second, 0);
    expect([row.open, second.open, offsetOf(row)]).to.eql(['end', null, -120]);
  });

  it('follows its actions as they change their width, and closes when they go', async () => {
    const { row, $ } = await setUp();
    row.open = 'end';
    $('.drop').style.width = '100px';
    await restsAt(row, -160);
    $('.file').remove();
    await restsAt(row, -100);
    $('.drop').remove();
    await restsAt(row, 0);
    expect(row.open).to.equal(null);
  });

  it('takes actions that arrive late, a direction from CSS, and a change of direction while it is open', async () => {
    const { row, list } = await setUp({ actions: '' });
    row.insertAdjacentHTML('beforeend', ACTIONS);
    await drag(mouse, row, -100);
    await restsAt(row, -120);
    list.dir = 'rtl';
    await restsAt(row, 120);
    Object.assign(row, { open: null, style: 'direction: ltr' }).open = 'end';
    await restsAt(row, -120);
    await until(() => canBeTapped(row.querySelector('.file')));
  });

  it('follows the finger under a scale', async () => {
    const { row } = await setUp({ around: 'style="scale: 0.5"' });
    await mouse.down(row).by(-42);
    expect(offsetOf(row)).to.equal(-42);
    await mouse.wait(150).up();
    await restsAt(row, -60);
  });

  it('stays open while a field among its actions is used, and closes at its submit', async () => {
    const actions = '<form slot="end"><input style="width: 80px" aria-label="Tag"></form>';
    const { row, $, list } = await setUp({ actions });
    list.addEventListener('submit', (event) => event.preventDefault());
    row.open = 'end';
    await until(() => canBeTapped($('input')));
    await mouse.tap($('input'));
    await keyboard.type('a');
    expect(row.open).to.equal('end');
    await keyboard.press('Enter');
    expect([row.open, $('input').value]).to.eql([null, 'a']);
    await keyboard.type('b');
    expect([row.open, $('input').value]).to.eql(['end', 'ab']);
  });

  it('shows a field among its actions that is refused', async () => {
    const actions = '<form slot="end"><input required aria-label="Tag"><button>Add</button></form>';
    const row = await mount(rowOf('Lunch', '', actions));
    row.querySelector('input').focus();
    await keyboard.press('Enter');
    expect(row.open).to.equal('end');
  });

  it('closes when a checkbox is used by its label, and when its only action is hidden', async () => {
    const row = await mount(rowOf('Lunch', '', '<label slot="end"><b>Flag</b><input type="checkbox"></label>'));
    row.open = 'end';
    await until(() => canBeTapped(row.querySelector('b')));
    await mouse.tap(row.querySelector('b'));
    expect([row.open, row.querySelector('input').checked]).to.eql([null, true]);
    row.open = 'end';
    await frames();
    row.querySelector('label').hidden = true;
    await until(() => row.open === null);
  });

  it('closes at a hold of an action, and lets none begin on its content while it is open', async () => {
    const hold = (inner, slot = '') => `<sinew-press-hold duration="50" slot="${slot}">${inner}</sinew-press-hold>`;
    const row = await mount(
      `<sinew-swipe style="${BOX}">${hold('<p style="width: 400px">Lunch</p>')}${hold(button('', 'drop'), 'end')}</sinew-swipe>`,
    );
    const holds = record(row, 'sinew-hold');
    for (const [place, count] of [
      [row, 0],
      [row.querySelector('.drop'), 1],
    ]) {
      row.open = 'end';
      await restsAt(row, -60);
      await mouse.down(place).wait(200).up();
      expect([holds.length, row.open]).to.eql([count, null]);
    }
  });

  it('leaves the focus on no action that a drag or Escape has hidden', async () => {
    const { row, clicks, $ } = await setUp();
    $('a').removeAttribute('href');
    for (const close of [() => drag(mouse, $('.file'), 100), () => keyboard.press('Escape')]) {
      $('.file').focus();
      await restsAt(row, -120);
      await close();
      await keyboard.press('Enter');
      expect([row.open, clicks]).to.eql([null, []]);
    }
  });

  itWith('devtools')('does not slide by itself under reduced motion', async () => {
    const { row } = await setUp();
    await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    await Object.assign(row, { open: 'end' }).updateComplete;
    expect(offsetOf(row)).to.equal(-120);
  });

  it('has three parts', async () => {
    const { row } = await setUp();
    const parts = [...row.shadowRoot.querySelectorAll('[part]')].map((part) => [part.part.value, part.offsetWidth]);
    expect(parts).to.eql([
      ['content', 400],
      ['start', 60],
      ['end', 120],
    ]);
  });

  it('leaves the layout of a swipe without actions to the page', async () => {
    const plain = await mount('<sinew-swipe style="display: flex; gap: 10px"><p>A</p><p>B</p></sinew-swipe>');
    const [first, second] = [...plain.children].map((child) => child.getBoundingClientRect());
    expect([second.y, Math.round(second.left - first.right)]).to.eql([first.y, 10]);
  });

  it('leaves nothing behind when it is removed while open, and is closed when put back', async () => {
    const list = await mount(`<div style="${BOX}">${rowOf('Lunch')}</div>`);
    const row = list.firstElementChild;
    await drag(mouse, row, -100);
    row.remove();
    await until(() => !bound().length, 'the listeners to go');
    list.append(row);
    await settled(list);
    expect(row.open).to.equal(null);
    await drag(mouse, row, -100);
    expect(row.open).to.equal('end');
  });
});

describe('a row with actions, by keyboard', () => {
  it('opens on the side of the action that has the focus, and closes when the focus goes on', async () => {
    const { row, second, list, $ } = await setUp();
    await expectAccessible(list);
    $('a').focus();
    const seen = [];
    for (let step = 0; step < 4; step++) {
      await keyboard.press('Tab');
      seen.push([document.activeElement.textContent, row.open, second.open]);
    }
    expect(seen).to.eql([
      ['mark', 'start', null],
      ['file', 'end', null],
      ['drop', 'end', null],
      ['Tickets', null, null],
    ]);
  });

  it('closes at Escape, takes the focus out of its hidden actions, and leaves a dialog around it open', async () => {
    const dialog = await mount(`<dialog>${rowOf('Lunch')}</dialog>`);
    dialog.showModal();
    dialog.querySelector('.drop').focus();
    await keyboard.press('Escape');
    expect([dialog.firstElementChild.open, document.activeElement.localName, dialog.open]).to.eql([null, 'a', true]);
    await keyboard.press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('closes when Enter uses an action, and opens by the focus also when disabled or in a shadow root', async () => {
    const root = attachShadow(await mount('<div></div>'), rowOf('Lunch', 'disabled'));
    const row = root.firstElementChild;
    await row.updateComplete;
    root.querySelector('a').focus();
    await keyboard.press('Tab');
    expect(row.open).to.equal('start');
    await keyboard.press('Enter');
    expect([row.open, root.activeElement.textContent]).to.eql([null, 'mark']);
  });
});

describe('an open row through updates', () => {
  const records = (...names) => names.map((name) => ({ id: name, name }));
  const opened = (root) => [...root.querySelectorAll('[open]')].map((row) => row.querySelector('a').textContent);
  const list = (key, rows) =>
    bind(`<template each="rows" ${key}>${rowOf('{name}{note}')}</template>`, { rows }, `style="${BOX}"`);

  it('stays open as its keyed row moves and changes', async () => {
    const element = await list('key="id"', records('A', 'B', 'C'));
    const row = element.querySelectorAll('sinew-swipe')[1];
    await drag(mouse, row, -100);
    await assign(element, { rows: [...records('N', 'C', 'A'), { id: 'B', name: 'B', note: '!' }] });
    await assign(element, { rows: [{ id: 'B', name: 'B', note: '!' }, ...records('C', 'A', 'N')] });
    await restsAt(row, -120);
    expect(opened(element)).to.eql(['B!']);
    await mouse.tap(row);
    expect(opened(element)).to.eql([]);
  });

  for (const key of ['key="id"', 'key="#index"']) {
    it(`does not pass to the row that takes its place, with ${key}`, async () => {
      const element = await list(key, records('A', 'B', 'C'));
      await drag(mouse, element.querySelector('sinew-swipe'), -100);
      await assign(element, { rows: records('B', 'C') });
      await frames();
      expect(opened(element)).to.eql([]);
      await drag(mouse, element.querySelector('sinew-swipe'), -100);
      expect(opened(element)).to.eql(['B']);
    });
  }

  it('does not pass to a record that is added before it in a list without keys', async () => {
    const element = await list('key="#index"', records('A', 'B'));
    await drag(mouse, element.querySelector('sinew-swipe'), -100);
    await assign(element, { rows: records('N', 'A', 'B') });
    expect(opened(element)).to.eql([]);
  });

  it('calls a drag off whose element is given another record', async () => {
    const element = await list('key="#index"', records('A', 'B'));
    const cancels = record(element, 'sinew-swipe-cancel');
    await mouse.down(element.querySelector('sinew-swipe')).by(-100);
    await assign(element, { rows: records('B') });
    await mouse.up();
    expect([opened(element), cancels.map(({ detail }) => detail.reason)]).to.eql([[], ['removed']]);
  });

  it('stays open when it comes to say what another row says', async () => {
    const rows = (name) => [
      { id: 1, name },
      { id: 2, name: 'Done' },
    ];
    const element = await list('key="id"', rows('Running'));
    await drag(mouse, element.querySelector('sinew-swipe'), -100);
    await assign(element, { rows: rows('Done') });
    expect(opened(element)).to.eql(['Done']);
  });

  for (const hasIds of [true, false]) {
    it(`stays open through a frame's poll, and its form deletes it, ${hasIds ? 'with' : 'without'} ids`, async () => {
      const form = (name) => `<form slot="end" method="post" action="~/${name}/delete">${button('', 'drop')}</form>`;
      const page = (note, ...names) =>
        framed(names.map((name) => rowOf(name + note, hasIds ? `id="${name}"` : '', form(name))).join(''));
      const site = await openSite({ 'GET /': page('', 'A', 'B', 'C'), 'POST /B/delete': redirect('~/') });
      await drag(mouse, site.frame.children[1], -50);
      await site.serve({ 'GET /': page('!', 'N', 'A', 'B', 'C') });
      site.frame.poll = 50;
      await until(() => site.frame.children.length === 4);
      site.frame.poll = undefined;
      await restsAt(site.$('[open]'), -60);
      expect(opened(site.frame)).to.eql(['B!']);

      await site.serve({ 'GET /': page('!', 'N', 'A', 'C') });
      await site.click('[open] .drop');
      await sleep(50);
      expect([site.frame.children.length, opened(site.frame)]).to.eql([3, []]);
    });
  }
});

describe('a swipe controller with actions', () => {
  async function host() {
    let swipe;
    const element = await litHost((self) => {
      swipe = new SwipeController(self, { actions: (side) => self.renderRoot.querySelector(`.${side}`) });
      return () => html`<p style="height: 50px; translate: var(--sinew-swipe-x)"><button>Lunch</button></p>
        <div class="end" style="width: 100px"><button>Delete</button></div>`;
    }, `display: block; ${BOX}`);
    return { element, swipe, offset: () => element.style.getPropertyValue('--sinew-swipe-x') };
  }

  it('rests open, shares the one open place with the tags, and opens by the focus', async () => {
    const { element, swipe, offset } = await host();
    const toggles = record(element, 'sinew-swipe-toggle');
    await drag(mouse, element, -70);
    expect([swipe.open, offset()]).to.eql(['end', '-100px']);
    (await mount(rowOf('Tickets'))).open = 'end';
    expect([swipe.open, offset()]).to.eql([null, '']);
    element.renderRoot.querySelector('button').focus();
    await keyboard.press('Tab');
    expect(toggles.map(({ detail }) => detail.side)).to.eql(['end', null, 'end']);
  });

  it('refuses what is no side', async () => {
    const { swipe } = await host();
    expect(() => (swipe.open = 'left')).to.throw('start, end or null');
  });
});

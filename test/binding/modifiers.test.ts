import { expect } from '@open-wc/testing';
import { bound } from 'sinew-elements';
import { bind, enhance } from '../support/bind.js';
import { consoleOutput, mount, record, settled } from '../support/dom.js';
import { typeInto } from '../support/fields.js';
import { itWith, keyboard, mouse, touch } from '../support/input.js';
import { frames, sleep, until } from '../support/wait.js';

const key = (target, init) => target.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));

async function inTemplate(markup, data) {
  const element = await bind(markup, data);
  return { element, data, $: (selector) => element.querySelector(selector) };
}

for (const [place, setUp] of [
  ['a template', inTemplate],
  ['enhanced markup', enhance],
]) {
  describe(`modifiers in ${place}`, () => {
    it('prevent, stop and capture', async () => {
      const { $, data } = await setUp(
        `<p on.click="log += 'c'" on.click.capture="log += 'a'"><a href="#gone" on.click.prevent.stop="log += 'b'">Go</a></p>`,
        { log: '' },
      );
      await mouse.tap($('a'));
      expect([data.log, location.hash]).to.eql(['ab', '']);
    });

    it('once is not spent by an event that self or a key turns away, nor renewed by a render', async () => {
      const { $, data } = await setUp('<p on.click.once.self="a++" on.keydown.once.enter="b++"><b></b></p>', {
        a: 0,
        b: 0,
      });
      for (const target of ['b', 'p', 'p']) await settled($(target).click());
      for (const name of ['x', 'Enter', 'Enter']) key($('p'), { key: name });
      expect(data).to.eql({ a: 1, b: 1 });
    });

    it('passive cannot prevent, and so lets a form be sent', async () => {
      const { $, data } = await setUp(
        '<dialog open><form method="dialog" on.submit.passive="n++"><button>Go</button></form></dialog>',
        { n: 0 },
      );
      await mouse.tap($('button'));
      expect([data.n, $('dialog').open]).to.eql([1, false]);
    });

    it('keys, with and without ctrl and shift', async () => {
      const names = ['enter', 'arrow-down.space', 'ctrl.enter', 'shift.a', 'slash.prevent'];
      const handlers = names.map((name, index) => `on.keydown.${name}="log += '${index}'"`);
      const { $, data } = await setUp(`<input ${handlers.join(' ')}>`, { log: '' });
      await typeInto($('input'), 'a/ ');
      await keyboard.press('ArrowDown', 'Enter');
      for (const [held, pressed] of [
        ['Control', 'Enter'],
        ['Shift', 'A'],
      ]) {
        await keyboard.down(held);
        await keyboard.press(pressed);
        await keyboard.up(held);
      }
      expect([data.log, $('input').value]).to.eql(['4110023', 'a A']);
    });

    it('a key is not heard in a composition or from autofill, and a shortcut is on any layout', async () => {
      const { $, data } = await setUp('<input on.keydown.enter="a++" on.keydown.ctrl.k="b++">', { a: 0, b: 0 });
      key($('input'), { key: 'Enter', isComposing: true });
      $('input').dispatchEvent(new Event('keydown'));
      key($('input'), { key: 'л', code: 'KeyK', ctrlKey: true });
      key($('input'), { key: 't', code: 'KeyK', ctrlKey: true });
      expect(data).to.eql({ a: 0, b: 1 });
    });

    it('debounce prevents at once and acts once, and throttle acts first', async () => {
      const { $, data } = await setUp(
        '<p on.x.debounce.30ms.prevent="late += #event.detail" on.x.throttle.30="early += #event.detail"></p>',
        { late: '', early: '' },
      );
      const send = (detail) => $('p').dispatchEvent(new CustomEvent('x', { detail, cancelable: true }));
      expect([send('a'), send('b'), data.late, data.early]).to.eql([false, false, '', 'a']);
      await until(() => data.late);
      send('c');
      expect(data).to.eql({ late: 'b', early: 'ac' });
    });

    it('window and document hear from anywhere, and nothing outlives the element', async () => {
      const listeners = () => bound(window).length + bound(document).length;
      const before = listeners();
      const { element, $, data } = await setUp(
        '<template if="!gone"><p on.x.window="n++" on.x.document="n++" on.x.outside="n++" on.y.debounce.20ms="n++">P</p></template><b on.click="gone = true"></b>',
        { n: 0 },
      );
      const send = () => document.body.dispatchEvent(new Event('x', { bubbles: true }));
      send();
      $('p').dispatchEvent(new Event('y'));
      $('b').click();
      await settled(element);
      send();
      await sleep(50);
      element.remove();
      expect([data.n, listeners()]).to.eql([3, before]);
    });
  });
}

describe("an event's name", () => {
  for (const [name, type] of [
    ['shown.bs.modal'],
    ['shown.bs.tab'],
    ['close.bs.alert'],
    ['cart.updated'],
    ['user.meta'],
    ['hidden.bs.modal.once.window', 'hidden.bs.modal'],
  ]) {
    it(`may have dots, as in on.${name}`, async () => {
      const errors = consoleOutput('error');
      const { $, data } = await inTemplate(`<p on.${name}="n++"></p>`, { n: 0 });
      $('p').dispatchEvent(new Event(type ?? name, { bubbles: true }));
      expect([data.n, errors]).to.eql([1, []]);
    });
  }

  for (const [name, problem] of [
    ['click.prevnt', 'Unknown modifier "prevnt"'],
    ['click.prevnt.stop', 'Unknown modifier "prevnt"'],
    ['saved.once.windw', 'Unknown modifier "windw"'],
    ['keydown.entr', 'Unknown modifier "entr"'],
    ['keydown.up', 'Write "arrow-up"'],
    ['click.away', 'Write "outside"'],
    ['click.enter', 'only keydown and keyup'],
    ['input.debounce.soon', 'Unknown modifier "soon"'],
    ['wheel.passive.prevent', 'do not go together'],
  ]) {
    it(`is followed by a mistake in on.${name}`, async () => {
      const errors = consoleOutput('error');
      const { $, data } = await inTemplate(`<p on.${name}="n++"></p>`, { n: 0 });
      $('p').dispatchEvent(new Event(name.split('.')[0]));
      expect(errors.join()).to.contain(problem);
      expect(data.n).to.equal(0);
    });
  }
});

describe('outside', () => {
  const CLOSES = 'on.click.outside="open = false"';
  const MENUS = {
    hidden: (inside) => `<div id="menu" ?hidden="!open" ${CLOSES}>${inside}</div>`,
    'not rendered': (inside) => `<template if="open"><div id="menu" ${CLOSES}>${inside}</div></template>`,
  };

  for (const [kind, menu] of Object.entries(MENUS)) {
    describe(`for a menu that is ${kind} while closed`, () => {
      const setUp = (opener, inside = 'Menu') =>
        enhance(`<p id="away">Away</p>${opener}${menu(inside)}`, { open: false, chip: true });

      for (const opener of [
        '<button id="open" on.click="open = true">Open</button>',
        '<button id="open" on.click="open = !open">Open</button>',
        '<button id="open" on.pointerdown="open = true">Open</button>',
        '<button id="open" on.mousedown="open = true">Open</button>',
        '<input id="open" on.focus="open = true">',
        '<label id="open" for="box" on.click="open = true">Open</label><input id="box" type="checkbox">',
      ]) {
        it(`opens by ${opener}, stays for a click inside, and closes for one outside`, async () => {
          const { $, data } = await setUp(opener);
          const states = [];
          for (const target of ['#open', '#menu', '#away', '#open']) {
            await mouse.tap($(target));
            states.push(data.open);
          }
          expect(states).to.eql([true, true, false, true]);
        });
      }

      const TOGGLE = '<button id="open" on.click="open = !open">Open</button>';

      it('closes by its own toggle, also from the keyboard', async () => {
        const { $, data } = await setUp(TOGGLE);
        await mouse.tap($('#open')).tap($('#open'));
        expect(data.open).to.equal(false);
        $('#open').focus();
        await keyboard.press('Enter');
        expect(data.open).to.equal(true);
        await keyboard.press('Enter');
        expect(data.open).to.equal(false);
      });

      for (const [name, pressed] of [
        ['enter', 'Enter'],
        ['space', ' '],
      ]) {
        it(`stays for the click that follows the ${name} key which opened it`, async () => {
          const { $, data } = await setUp(
            `<button id="open" on.keydown.${name}="open = true">Open</button><button id="other">Other</button>`,
          );
          $('#open').focus();
          await keyboard.press(pressed);
          expect(data.open).to.equal(true);
          $('#other').focus();
          await keyboard.press(pressed);
          expect(data.open).to.equal(false);
        });
      }

      itWith('touch')('opens and closes by touch', async () => {
        const { $, data } = await setUp(TOGGLE);
        await touch.tap($('#open'));
        await until(() => data.open);
        await touch.tap($('#away'));
        await until(() => !data.open);
      });

      for (const type of ['click', 'mousedown']) {
        it(`stays when a child is removed at its ${type}`, async () => {
          const chip = `Menu <template if="chip"><button id="chip" on.${type}="chip = false">Remove</button></template>`;
          const { $, data } = await setUp(TOGGLE, chip);
          await mouse.tap($('#open'));
          await mouse.tap($('#chip'));
          expect(data).to.eql({ open: true, chip: false });
        });
      }

      it('stays when a selection is dragged out of it', async () => {
        const { $, data } = await setUp(TOGGLE);
        await mouse.tap($('#open'));
        await mouse.down($('#menu')).to($('#away')).up();
        expect(data.open).to.equal(true);
      });

      it('stays when a label or a script in it clicks something outside', async () => {
        const { $, data } = await setUp(
          `${TOGGLE}<input id="box" type="checkbox">`,
          '<label for="box">Tick</label> <b>Script</b>',
        );
        await mouse.tap($('#open'));
        $('b').addEventListener('click', () => $('#box').click());
        const changes = record($('#box'), 'change');
        await mouse.tap($('label')).tap($('b'));
        expect([data.open, changes.length]).to.eql([true, 2]);
      });

      it('closes though the click is stopped on its way', async () => {
        const { $, data } = await setUp(`${TOGGLE}<button id="stop" on.click.stop>Stop</button>`);
        await mouse.tap($('#open')).tap($('#stop'));
        await until(() => !data.open);
      });

      for (const mode of ['open', 'closed']) {
        it(`works in a shadow root that is ${mode}, and with one inside it`, async () => {
          const { element, $, data } = await setUp(TOGGLE, '<span></span>');
          (await mount('<div></div>')).attachShadow({ mode }).append(element);
          await settled(element);
          await mouse.tap($('#open'));
          $('span').attachShadow({ mode }).innerHTML = '<b>Inner</b>';
          await mouse.tap($('span'));
          expect(data.open).to.equal(true);
          await mouse.tap($('#away'));
          expect(data.open).to.equal(false);
        });
      }
    });
  }

  it('hears nothing while hidden in any way, and hears for an element with no box', async () => {
    const styles = ['display: none', 'visibility: hidden', 'display: contents'];
    const menus = styles.map((style, index) => `<div style="${style}" on.click.outside="log += '${index}'">Menu</div>`);
    const { $, data } = await enhance(`<p>Away</p>${menus.join('')}`, { log: '' });
    await mouse.tap($('p'));
    expect(data.log).to.equal('2');
  });

  it('lets a click go from one menu to another that shares its field', async () => {
    const menu = (n) =>
      `<button on.click="open = ${n}">${n}</button><span ?hidden="open != ${n}" on.click.outside="open = 0">Menu</span>`;
    const { $$, data } = await enhance(`<p>${menu(1)}</p><p>${menu(2)}</p>`, { open: 0 });
    await mouse.tap($$('button')[0]).tap($$('button')[1]);
    await frames();
    expect(data.open).to.equal(2);
  });
});

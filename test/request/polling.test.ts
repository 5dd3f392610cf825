import { expect } from '@open-wc/testing';
import { watchChanges } from '../support/bind.js';
import { replace, textOf } from '../support/dom.js';
import { itWith, keyboard, whileOffline } from '../support/input.js';
import { panelFor, reaches } from '../support/panel.js';
import { json, markup } from '../support/server.js';
import { pendingTimers } from '../support/timers.js';
import { sleep, until } from '../support/wait.js';

describe('polling', () => {
  it('has one loop after poll has changed three times, and none after it is removed', async () => {
    const timers = pendingTimers();
    const { panel } = await panelFor('poll="1h"', '', json(1));
    await reaches(panel, 'success');
    for (const poll of ['2h', '3h', '4h']) await Object.assign(panel, { poll }).updateComplete;
    expect(timers().map((delay) => Math.round(delay / 3_600_000))).to.eql([4]);
    await Object.assign(panel, { poll: 'off' }).updateComplete;
    expect(timers()).to.eql([]);
  });

  it('never overlaps, and does not show as loading', async () => {
    const { panel, server } = await panelFor('poll="10ms"', '', json(1), json(2, { hold: true }));
    await server.request(2);
    await sleep(150);
    expect([await server.count(), panel.state]).to.eql([2, 'success']);
    await server.release();
    await server.request(3);
    expect(textOf(panel)).to.equal('2');
  });

  it('backs off on errors, and recovers its pace', async () => {
    const timers = pendingTimers();
    const { panel } = await panelFor('poll="1m"', '', { status: 500 }, { status: 500 }, { status: 500 }, json(1));
    await reaches(panel, 'error');
    const minutes = [];
    for (let turn = 0; turn < 4; turn++) {
      minutes.push(...timers().map((delay) => Math.round(delay / 60_000)));
      await panel.reload();
    }
    expect(minutes).to.eql([2, 4, 5, 1]);
  });

  it('pauses in a hidden tab, and catches up when it is shown', async () => {
    const { panel, server } = await panelFor('', '', json(1));
    await reaches(panel, 'success');
    // No driver can hide the page that it is driving.
    const setHidden = (hidden) => [
      replace(document, 'hidden', hidden),
      document.dispatchEvent(new Event('visibilitychange')),
    ];
    setHidden(true);
    panel.poll = 20;
    await sleep(150);
    expect(await server.count()).to.equal(1);
    setHidden(false);
    await server.request(2);
  });

  for (const attributes of ['', 'poll="30ms"']) {
    itWith('devtools')(
      `shows an error offline, and recovers online, ${attributes ? 'with' : 'without'} a poll`,
      async () => {
        const { panel, server } = await panelFor(attributes, '', json('old'));
        await reaches(panel, 'success');
        await server.reply(json('new'));
        const timers = pendingTimers();
        await whileOffline(async () => {
          if (!attributes) await panel.reload();
          await until(() => panel.error?.message === 'You are offline.');
          expect(timers()).to.eql([]);
        });
        expect(textOf(await reaches(panel, 'success'))).to.equal('"new"');
      },
    );
  }

  const SCROLLER = '<div class="log" style="height: 50px; overflow: auto"><p style="height: 500px">{n}</p></div>';
  const REST = `<div><form><input name="note" value="{n}"></form></div>${SCROLLER}<details><summary>More</summary></details>`;
  const SOURCES = {
    JSON: [`<template><template if="n > 1"><div>Banner</div></template>${REST}</template>`, (n) => json({ n })],
    HTML: ['', (n) => markup((n > 1 ? '<div>Banner</div>' : '') + REST.replaceAll('{n}', n))],
  };
  for (const [name, [children, reply]] of Object.entries(SOURCES)) {
    it(`takes away no focus, scroll position or half-typed input with new ${name}`, async () => {
      const { panel, server } = await panelFor('poll="30ms"', children, reply(1));
      await reaches(panel, 'success');
      const [input, scroller, details] = panel.querySelectorAll('input, .log, details');
      input.focus();
      input.setSelectionRange(1, 1);
      await keyboard.type('half');
      scroller.scrollTop = 120;
      details.open = true;
      await server.reply(reply(2));
      await until(() => textOf(panel).startsWith('Banner2'));
      await keyboard.type('x');
      expect([document.activeElement, input.value, scroller.scrollTop, details.open]).to.eql([
        input,
        '1halfx',
        120,
        true,
      ]);
    });
  }

  it('touches no node for an unchanged HTML response, polled or reloaded', async () => {
    const { panel, server } = await panelFor('poll="10ms"', '', markup('<p class="a">Same</p>text'));
    const changes = watchChanges(await reaches(panel, 'success'));
    await server.request(4);
    expect(changes()).to.eql([]);
    await panel.reload();
    expect(changes().filter(({ type, target }) => type !== 'attributes' || target !== panel)).to.eql([]);
  });
});

// Another page gets new nodes, so nothing of the old one shows through.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { itWith, keyboard } from '../support/input.js';
import { loadedPanel, redirect, rested } from '../support/panel.js';
import { json, markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const LINK = '<a id="go" href="~/2">Next</a>';
const twoPages = (content) => openSite({ 'GET /': framed(LINK + content(1)), 'GET /2': framed(LINK + content(2)) });

describe('after a link', () => {
  it('no scroll position, popover, validity message or listener is left', async () => {
    const site = await twoPages(
      (n) =>
        `<div id="box" style="height: 40px; overflow: auto"><p style="height: 400px">${n}</p></div><div id="menu" popover>${n}</div><input id="name">`,
    );
    site.$('#box').scrollTop = 100;
    site.$('#name').setCustomValidity('No');
    site.$('#name').addEventListener('focus', () => (site.window.heard = true));
    site.$('#menu').showPopover();
    site.$('#go').click();
    await site.rest();
    site.$('#name').focus();
    expect([
      site.$('#box').scrollTop,
      site.$(':popover-open'),
      site.$('#name').validity.valid,
      site.window.heard,
    ]).to.eql([0, null, true, undefined]);
  });

  it('a player has the new source', async () => {
    const site = await twoPages((n) => `<audio id="player" preload="metadata"><source src="~/${n}.wav"></audio>`);
    await site.click('#go');
    await until(async () => (await site.log()).includes('GET /2.wav'));
  });

  itWith('devtools')("undo does not bring back the last record's text", async () => {
    const site = await twoPages(() => '<textarea></textarea>');
    await typeInto(site.$('textarea'), 'one');
    site.$('textarea').select();
    await keyboard.press('Backspace');
    await site.click('#go');
    site.$('textarea').focus();
    site.window.document.execCommand('undo');
    expect(site.$('textarea').value).to.equal('');
  });

  it('one press of Back is enough for a page with an iframe', async () => {
    const site = await twoPages((n) => `<h1>${n}</h1><iframe id="map" src="~/map/${n}"></iframe>`);
    await site.click('#go');
    await until(() => site.$('iframe').contentWindow.location.href.endsWith('/map/2'));
    await site.go(-1);
    expect([site.path, site.text('h1')]).to.eql(['/', '1']);
  });
});

describe('an element with an id that is alike on both pages', () => {
  const PLAYER =
    '<div id="bar"><audio id="player" src="~/a.wav"></audio><div id="menu" popover>Menu</div><dialog>Ask</dialog></div>';

  it('stays wherever it moves, with all that is in it, and its popover and dialog close', async () => {
    const site = await twoPages((n) => (n === 1 ? `<main>${PLAYER}</main>` : `<footer><p>Two</p>${PLAYER}</footer>`));
    const player = site.$('#player');
    player.dataset.playing = '';
    site.$('dialog').showModal();
    site.$('#menu').showPopover();
    site.$('#go').click();
    await site.rest();
    expect([...site.frame.querySelectorAll('footer audio')]).to.eql([player]);
    expect([site.$('main'), site.$(':popover-open, [open]'), player.dataset.playing]).to.eql([null, null, '']);
    await site.go(-1);
    expect(site.$('main audio')).to.equal(player);
  });

  for (const inside of [
    '<input>',
    '<p contenteditable></p>',
    '<sinew-frame id="inner"></sinew-frame>',
    '<sinew-request></sinew-request>',
  ]) {
    it(`is new if it holds ${inside}`, async () => {
      const site = await twoPages(() => `<div id="box">${inside}</div>`);
      const box = site.$('#box');
      await site.click('#go');
      expect(site.$('#box')).to.not.equal(box);
    });
  }
});

describe('after a form that leads to another path', () => {
  const comment = (n) =>
    `<form method="post" action="~/comment"><input type="hidden" name="thema" value="${n}"><input id="text" name="text"></form>`;
  const page = (n) => framed(`<form method="post" action="~/like"><button id="like">Like</button></form>${comment(n)}`);
  for (const [n, expected] of [
    [1, 'draft'],
    [2, ''],
  ]) {
    it(`another form ${expected ? 'keeps its input if it is unchanged' : 'shows as it is sent if it has changed'}`, async () => {
      const site = await openSite({ 'GET /': page(1), 'POST /like': redirect('~/next'), 'GET /next': page(n) });
      await typeInto(site.$('#text'), 'draft');
      await site.click('#like');
      expect([site.path, site.$('#text').value]).to.eql(['/next', expected]);
    });
  }
});

describe('Back', () => {
  for (const [name, attributes] of Object.entries({
    search: 'action="~/find"',
    comment: 'method="post" action="~/comment"',
  })) {
    it(`brings back a ${name} that was sent, but for a password`, async () => {
      const form = `<form ${attributes}><input id="text" name="q"><input id="pin" type="password"><input type="checkbox" name="box"><button id="send">Go</button></form>`;
      const site = await openSite({
        'GET /': framed(form),
        'GET /find': framed('Found'),
        'POST /comment': redirect('~/'),
      });
      await typeInto(site.$('#text'), 'cats');
      await typeInto(site.$('#pin'), 'pw');
      await site.tap('[name=box]');
      await site.click('#send');
      await site.go(-1);
      expect([site.$('#text').value, site.$('#pin').value, site.$('[name=box]').checked]).to.eql(['cats', '', true]);
    });
  }

  it('gives a text back to its own row, though the rows have shifted', async () => {
    const list = (...ids) =>
      framed(
        `${LINK}<ul>${ids.map((id) => `<li><a href="~/notes/${id}">Open</a><input name="note"></li>`).join('')}</ul>`,
      );
    const site = await openSite({ 'GET /': [list(1, 2, 3), list(2, 3, 4)], 'GET /2': framed('Two') });
    const notes = () => [...site.frame.querySelectorAll('input')];
    await typeInto(notes()[0], 'one');
    await typeInto(notes()[1], 'two');
    await site.click('#go');
    await site.go(-1);
    expect(notes().map(({ value }) => value)).to.eql(['two', '', '']);
  });
});

describe('a panel with a new src', () => {
  for (const [name, children, reply] of [
    ['fetched HTML', '', markup('<input>')],
    ['a template', '<template><input></template>', json({})],
  ]) {
    it(`has new nodes, in ${name}`, async () => {
      const { panel, server, $ } = await loadedPanel('', children, reply);
      $('input').setCustomValidity('No');
      await rested(Object.assign(panel, { src: `${server.url}/2` }));
      expect($('input').validity.valid).to.equal(true);
    });
  }
});

describe('on the same page', () => {
  it('an iframe or a player with another address is a new element, and one with the same stays', async () => {
    const page = (n) =>
      framed(
        `<iframe id="map" src="~/map/${n}"></iframe><video><source src="~/${n}.webm"></video><iframe id="ad" src="~/ad" height="${n}"></iframe>`,
      );
    const site = await openSite({ 'GET /': [page(1), page(2)] });
    const before = [...site.frame.children];
    const { length } = site.window.history;
    await site.frame.reload();
    await sleep(100);
    expect([before.map(({ isConnected }) => isConnected), site.window.history.length]).to.eql([
      [false, false, true],
      length,
    ]);
  });
});

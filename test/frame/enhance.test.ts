import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

const enhanced = (content, data = { n: 0 }) =>
  `<sinew-bind id="state" enhance data='${JSON.stringify(data)}'>${content}</sinew-bind>`;

const COUNTER = (version) => `<h1>${version}</h1>
  <button id="add" class="v${version}" class.used="n" aria-label="Add ${version}" attr.aria-label="'Add to ' + n" on.click="n++" on.x.window="n++">Add</button>
  <p id="rows" ${version % 2 ? 'hidden' : ''} ?hidden="!n">${version}:<template each="n">{#item}</template>:${version}</p>`;

/** Each page in turn is the answer to a reload. */
async function reloading(first) {
  const site = await openSite({ 'GET /': framed(first) });
  return Object.assign(site, {
    data: () => JSON.parse(JSON.stringify(site.$('#state').data)),
    async reloadWith(content) {
      await site.serve({ 'GET /': framed(content) });
      await site.frame.reload();
      await site.rest();
    },
  });
}

describe('enhance in a frame', () => {
  it('keeps the data and what it shows through updates of the same page, and binds nothing twice', async () => {
    const site = await reloading(enhanced(COUNTER(1)));
    const button = site.$('#add');
    for (const version of [1, 2, 3]) {
      await site.click('#add');
      await site.reloadWith(enhanced(COUNTER(version)));
      const rows = '123'.slice(0, version);
      expect(site.text('#rows')).to.equal(`${version}:${rows}:${version}`);
      expect([button.className, button.getAttribute('aria-label')]).to.eql([`v${version} used`, `Add to ${version}`]);
    }
    expect([site.$('#add') === button, [...site.window.problems]]).to.eql([true, []]);
  });

  it('follows the expressions and the templates that an update brings, changes and takes away', async () => {
    const site = await reloading(enhanced('<p id="p"><b id="add">Add</b></p>', { n: 1 }));
    const page = (action, template) => enhanced(`<p id="p">${template}<b id="add" ${action}>Add</b></p>`, { n: 1 });
    const texts = [];
    for (const content of [
      page('on.click="n++"', '<template each="n">a</template>'),
      page('on.click="n += 2"', '<i>-</i><template each="n">b</template><template else>c</template>'),
      page('', '<template if="n == 4">d</template>'),
      page('', ''),
    ]) {
      await site.reloadWith(content);
      await site.click('#add');
      texts.push(site.text('#p'));
    }
    expect(texts).to.eql(['aaAdd', '-bbbbAdd', 'dAdd', 'Add']);
  });

  it('starts again on another page and after Back, and leaves no listener behind', async () => {
    const page = framed(`<a id="next" href="~/next">Next</a>${enhanced(COUNTER(1))}`);
    const site = await openSite({ 'GET /': page, 'GET /next': page });
    const listeners = () => site.window.sinew.bound(site.window).filter(({ type }) => type === 'x').length;
    for (const leave of [() => site.click('#next'), () => site.go(-1)]) {
      await site.click('#add');
      expect(site.text('#rows')).to.equal('1:1:1');
      await leave();
      expect([site.$('#state').data.n, site.$('#rows').hidden, site.$('#add').className]).to.eql([0, true, 'v1']);
      expect(listeners()).to.equal(1);
    }
  });

  it("binds each page of a frame that is inside it, to the layout's data", async () => {
    const layout = { before: `<sinew-bind enhance data='{"n": 0}'>`, after: '</sinew-bind>' };
    const page = (version) => framed(`<a id="next" href="~/next">Next</a>${COUNTER(version)}`, layout);
    const site = await openSite({ 'GET /': page(1), 'GET /next': page(2) });
    await site.click('#add');
    await site.click('#next');
    await site.click('#add');
    expect(site.text('#rows')).to.equal('2:12:2');
    await site.go(-1);
    expect(site.text('#rows')).to.equal('1:12:1');
  });

  it('takes what the server has changed in its JSON, and keeps the rest and what was typed', async () => {
    const page = (data) => enhanced(`${COUNTER(1)}<input bind.value="title"><input id="tag" bind.value="tag">`, data);
    const site = await reloading(page({ id: 1, n: 0, unread: 1, title: 'a', tag: 'x' }));
    await site.click('#add');
    await typeInto(site.$('input'), 'b');
    await site.reloadWith(page({ id: 1, n: 0, unread: 2, title: 'other', tag: 'y' }));
    expect(site.data()).to.eql({ id: 1, n: 1, unread: 2, title: 'ab', tag: 'y' });
    expect([site.$('input').value, site.$('#tag').value]).to.eql(['ab', 'y']);
    await site.reloadWith(page({ id: 2, n: 0 }));
    expect(site.data().n).to.equal(0);
  });

  it("shows the server's own attributes again when an update takes their bindings away", async () => {
    const page = (a, b, c) =>
      enhanced(`<p id="a" class="own" ${a}>a</p><p id="b" hidden ${b}>b</p><p id="c" ${c}>c</p>`);
    const bindings = '?hidden="!n" class.on="!n" class.own="n" attr.title="n" style.order="{n}"';
    const site = await reloading(page(bindings, '?hidden="n"', 'title="1" attr.title="n"'));
    await site.reloadWith(page(`${bindings} on.click="n++"`, '?hidden="!!n"', 'title="2" attr.title="n"'));
    await site.reloadWith(page('', '', 'title="2"'));
    const { hidden, className, title, style } = site.$('#a');
    expect([hidden, className, title, style.order]).to.eql([false, 'own', '', '']);
    expect([site.$('#b').hidden, site.$('#c').title]).to.eql([true, '2']);
  });

  it('merges new JSON also into data that a script has assigned, or that began with none', async () => {
    const content = `${COUNTER(1)}<input bind.value="title">`;
    const site = await reloading(`<sinew-bind id="state" enhance>${content}</sinew-bind>`);
    await site.click('#add');
    await typeInto(site.$('input'), 'a');
    await site.reloadWith(enhanced(content, { unread: 1, title: '' }));
    expect(site.data()).to.eql({ n: 1, unread: 1, title: 'a' });
    site.$('#state').data = site.window.sinew.store(site.$('#state').data);
    await site.rest();
    await typeInto(site.$('input'), 'b');
    await site.reloadWith(enhanced(content, { unread: 2, title: '' }));
    expect([site.data(), site.$('input').value]).to.eql([{ n: 1, unread: 2, title: 'ab' }, 'ab']);
  });

  for (const [kind, wrap] of [
    ['its own template', (content) => `<template>${content}</template>`],
    ['a template among its children', (content) => `<div><template if="true">${content}</template></div>`],
  ]) {
    describe(`with new JSON for the fields in ${kind}`, () => {
      const ROWS = '<template each="rows" key="id"><input id="row{id}" bind.value="note"></template>';
      const TITLE = '<input id="title" name="title" bind.value="title">';
      const rows = (...ids) => ids.map((id) => ({ id, note: '' }));

      it('keeps what is unsent, but not for another record', async () => {
        const page = (data) => enhanced(wrap(ROWS + TITLE), data);
        const site = await reloading(page({ id: 1, title: 'a', rows: rows(1) }));
        const values = () => [...site.$('#state').querySelectorAll('input')].map(({ value }) => value);
        await typeInto(site.$('#title'), 'b');
        await typeInto(site.$('#row1'), 'x');
        await site.reloadWith(page({ id: 1, title: 'other', rows: rows(2, 1) }));
        expect(values()).to.eql(['', 'x', 'ab']);
        expect([site.data().title, site.data().rows[1].note]).to.eql(['ab', 'x']);
        await site.reloadWith(page({ id: 2, title: 'next', rows: rows(3) }));
        expect([values(), site.data().title]).to.eql([['', 'next'], 'next']);
      });

      it('does not leave a text in a row with no key that has turned to another record', async () => {
        const page = (...ids) => enhanced(wrap(ROWS.replace(' key="id"', '')), { rows: rows(...ids) });
        const site = await reloading(page(1));
        await typeInto(site.$('#row1'), 'x');
        await site.reloadWith(page(2, 1));
        expect([site.$('#row2').value, site.data().rows[0].note]).to.eql(['', '']);
      });

      it("shows the server's value once the form is saved", async () => {
        const page = (title) => enhanced(wrap(`<form method="post">${TITLE}</form>`), { title });
        const site = await reloading(page('a'));
        await site.serve({ 'POST /': framed(page('AB')) });
        await typeInto(site.$('#title'), 'b');
        await keyboard.press('Enter');
        await until(() => site.$('#title').value === 'AB');
        await site.rest();
        expect(site.data().title).to.equal('AB');
      });
    });
  }

  it('keeps a text when its record gains an id, and does not give it to the next record', async () => {
    const page = (user) => enhanced('<input bind.value="user.name">', { user });
    const site = await reloading(page({ name: 'a' }));
    await typeInto(site.$('input'), 'b');
    await site.reloadWith(page({ id: 1, name: 'a' }));
    expect([site.$('input').value, site.data().user]).to.eql(['ab', { id: 1, name: 'ab' }]);
    await site.reloadWith(page({ id: 2, name: 'next' }));
    expect([site.$('input').value, site.data().user]).to.eql(['next', { id: 2, name: 'next' }]);
  });

  const form = (id, text = '', rest = '') =>
    `<form method="post" action="~/"><input type="hidden" name="id" value="${id}"><input id="text" name="text" value="${text}" bind.value="text"><button id="save">Save</button>${rest}</form><sinew-text id="count" expr="text.length"></sinew-text>`;
  const shown = (site) => [site.$('#text').value, site.$('#state').data.text, site.text('#count')];

  for (const [origin, dataFor] of [
    ['its field', () => ({})],
    ['the JSON', (text) => ({ text })],
  ]) {
    describe(`with a value that came from ${origin}`, () => {
      const page = (id, text = '', rest = '') => enhanced(form(id, text, rest), dataFor(text));

      it("follows the server's new value until something is typed, and then keeps that", async () => {
        const site = await reloading(page(1, 'a'));
        await site.reloadWith(page(1, 'bb'));
        expect(shown(site)).to.eql(['bb', 'bb', '2']);
        await typeInto(site.$('#text'), 'x');
        await site.reloadWith(page(1, 'c'));
        await keyboard.type('y');
        expect(shown(site)).to.eql(['bbxy', 'bbxy', '4']);
      });

      it('empties with its form once that is saved, and stays when it is rejected', async () => {
        const site = await reloading(page(1));
        await site.serve({ 'POST /': [framed(page(1, 'ab', '<p>No</p>'), { status: 422 }), framed(page(1))] });
        await typeInto(site.$('#text'), 'ab');
        await site.click('#save');
        expect(shown(site)).to.eql(['ab', 'ab', '2']);
        // By key, as a second click this soon would be a double click.
        site.$('#text').focus();
        await keyboard.press('Enter');
        await site.rest();
        expect(shown(site)).to.eql(['', '', '0']);
      });

      it("does not go into another record's form", async () => {
        const site = await reloading(page(1));
        await typeInto(site.$('#text'), 'ab');
        await site.reloadWith(page(2));
        expect([site.$('[name=id]').value, ...shown(site)]).to.eql(['2', '', '', '0']);
      });
    });
  }

  it('keeps all that when the frame is defined after the markup was enhanced', async () => {
    const content = (version) =>
      enhanced(`${COUNTER(version)}<input id="box" type="checkbox" bind.checked="all">`, { n: 2, all: true });
    const page = (version) =>
      framed('', { attributes: '', after: `<late-frame id="late">${content(version)}</late-frame>` });
    const site = await openSite({ 'GET /': [page(1), page(2)] });
    await site.click('#add');
    site.window.sinew.SinewFrame.define('late-frame');
    await site.$('#late').updateComplete;
    await site.$('#late').reload();
    await site.rest();
    expect([site.text('#rows'), site.$('#add').className, site.$('#box').checked]).to.eql(['2:123:2', 'v2 used', true]);
    expect({ ...site.$('#state').data }).to.eql({ n: 3, all: true });
  });

  it('keeps what was typed with its path when rows that look alike shift', async () => {
    const rows = (...names) => enhanced(names.map((name) => `<p><input bind.value="notes.${name}"></p>`).join(''), {});
    const site = await reloading(rows('a', 'b'));
    const values = () => [...site.$('#state').querySelectorAll('input')].map(({ value }) => value);
    await typeInto(site.$('input'), 'x');
    await site.reloadWith(rows('z', 'a', 'b'));
    expect(values()).to.eql(['', 'x', '']);
    await site.reloadWith(rows('z', 'y', 'b'));
    expect([values(), site.data().notes]).to.eql([['', '', ''], { a: 'x', b: '', z: '', y: '' }]);
  });

  it('keeps the data while it polls, and through a target', async () => {
    const content = (version) =>
      enhanced(`<div id="part">${COUNTER(version)}</div><a id="more" href="~/more" data-sinew-target="part">More</a>`);
    const site = await openSite({
      'GET /': framed(content(1), { attributes: 'poll="30ms"' }),
      'GET /more': framed(content(3)),
    });
    await site.click('#add');
    await site.serve({ 'GET /': framed(content(2), { attributes: 'poll="30ms"' }) });
    await until(() => site.text('#rows') === '2:1:2');
    site.frame.poll = 'off';
    await site.click('#more');
    await site.click('#add');
    expect(site.text('#rows')).to.equal('3:12:3');
  });

  it('leaves the frame its links and forms, unless an action prevents them', async () => {
    const content =
      enhanced(`<p on.click.stop="n++"><a id="next" href="~/next">Next</a></p><a id="stay" href="~/next" on.click.prevent>Stay</a>
      <form method="post" on.submit="n++"><button id="keep">Keep</button></form><form method="post" on.submit.passive="n++"><button id="send">Send</button></form>`);
    const site = await openSite({
      'GET /': framed(content),
      'POST /': framed(content),
      'GET /next': framed('Arrived'),
    });
    for (const target of ['#stay', '#keep', '#send', '#next']) await site.click(target);
    expect([await site.log(), site.text(), site.window.isFirstLoad]).to.eql([['POST /', 'GET /next'], 'Arrived', true]);
  });

  it('keeps an open menu, and the focus in it, when a form there is saved', async () => {
    const content = enhanced(
      `<button id="add" on.click="n++">Open</button><div id="menu" hidden ?hidden="!n">${form(1)}</div>`,
    );
    const site = await reloading(content);
    await site.serve({ 'POST /': framed(content) });
    await site.click('#add');
    await typeInto(site.$('#text'), 'ab');
    await keyboard.press('Enter');
    await until(() => site.$('#text').value === '');
    expect([site.$('#menu').hidden, site.focused.id]).to.eql([false, 'text']);
  });

  it("keeps a filter's choices and what is typed in a template's row", async () => {
    const content = (version) =>
      enhanced(
        `<h1>${version}</h1><input id="box" type="checkbox" bind.checked="all"><input id="query" bind.value="query">
         <p>${version}<template each="rows" key="id"><input id="row" bind.value="note"></template></p>`,
        { all: true, query: 'a', rows: [{ id: 1, note: '' }] },
      );
    const site = await reloading(content(1));
    await site.click('#box');
    await typeInto(site.$('#row'), 'x');
    await site.reloadWith(content(2));
    await keyboard.type('y');
    expect(site.data()).to.eql({ all: false, query: 'a', rows: [{ id: 1, note: 'xy' }] });
    expect([site.$('#box').checked, site.$('#query').value, site.$('#row').value]).to.eql([false, 'a', 'xy']);
  });
});

// What was typed or sent for one record must not reach another, in whatever order things happen.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { redirect } from '../support/panel.js';
import { markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

const editor = (id, attributes = '', mark = '') =>
  `<form id="editor" method="post" action="~/${id}" ${attributes}><h2>${id}</h2><input id="name" name="name" value="N${id}" ${mark}><button id="save">Save</button></form>`;
const writesOf = async (site) => (await site.log()).filter((line) => line.startsWith('POST'));

const LAYOUTS = {
  'the frame': (id, mark?) => `<a href="~/2">Next</a>${editor(id, '', mark)}`,
  'a target': (id, mark?) =>
    `<a href="~/2" data-sinew-target="editor">Next</a>${editor(id, 'data-sinew-target="editor"', mark)}`,
  'a frame inside': (id, mark?) =>
    `<a href="~/2">Next</a><sinew-frame id="inner">${editor(id, '', mark)}</sinew-frame>`,
};

describe('a link to another record', () => {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`in ${name} is not undone by a late rejection, and its own form can be sent meanwhile`, async () => {
      const site = await openSite({
        'GET /': framed(layout(1)),
        'GET /2': framed(layout(2)),
        'POST /1': framed(layout(1, 'aria-invalid="true"'), { hold: true }),
        'POST /2': { status: 500 },
      });
      await site.tap('#save');
      await site.tap('a');
      await until(() => site.text('h2') === '2');
      await typeInto(site.$('#name'), '!');
      await site.tap('#save');
      await site.server.request(4);
      await site.server.release();
      await site.rest();
      expect([site.text('h2'), site.$('#name').value, await writesOf(site)]).to.eql([
        '2',
        'N2!',
        ['POST /1 name=N1', 'POST /2 name=N2%21'],
      ]);
    });
  }

  it('in a target keeps its action with its typing through a reload', async () => {
    const page = (id) => framed(LAYOUTS['a target'](id));
    const site = await openSite({ 'GET /': page(1), 'GET /2': page(2), 'POST /2': page(2) });
    await site.click('a');
    await typeInto(site.$('#name'), 'x');
    await site.frame.reload();
    await site.click('#save');
    expect(await writesOf(site)).to.eql(['POST /2 name=N2x']);
  });

  it('is not cancelled by a reload from code', async () => {
    const site = await openSite({ 'GET /': framed(LAYOUTS['the frame'](1)), 'GET /2': framed('Two', { hold: true }) });
    await site.tap('a');
    await site.server.request(2);
    await site.frame.reload();
    await site.server.release();
    await until(() => site.text() === 'Two');
  });
});

describe('an autosave', () => {
  const autosaved = (id) => editor(id, 'data-sinew-trigger="input"');
  for (const [name, way] of Object.entries({
    'a link': '<a id="go" href="~/2">Next</a>',
    'a link with a target': '<a id="go" href="~/2" data-sinew-target="editor">Next</a>',
    'a GET form': '<form action="~/2"><button id="go">Next</button></form>',
  })) {
    it(`that is waiting behind another is sent when ${name} leads on, and does not lead back`, async () => {
      const page = (id, rest?) => framed(way + autosaved(id), rest);
      const site = await openSite({
        'GET /': page(1),
        'GET /2': page(2),
        'POST /1': [page(1, { hold: true }), page(1)],
      });
      await typeInto(site.$('#name'), 'a');
      await site.server.request(2);
      await typeInto(site.$('#name'), 'b');
      site.$('#go').click();
      await until(() => site.text('h2') === '2');
      await site.server.release();
      await site.server.request(4);
      await site.rest();
      expect([site.text('h2'), site.$('#name').value, await writesOf(site)]).to.eql([
        '2',
        'N2',
        ['POST /1 name=N1a', 'POST /1 name=N1ab'],
      ]);
    });
  }
});

describe("another form's typing", () => {
  const comment = (ticket) =>
    `<form method="post" action="~/comments"><input type="hidden" name="ticket" value="${ticket}"><input id="text" name="text"></form>`;
  const CASES = [
    [
      'is dropped by a search for another id',
      '/?id=1',
      '<form><input name="id" value="2"><button id="go"></button></form>',
      () => '<form method="post"><input id="text"></form>',
      '',
    ],
    [
      'stays through a change of order',
      '/?sort=a',
      '<form><button id="go" name="sort" value="b"></button></form>',
      () => '<form method="post"><input id="text"></form>',
      'typed',
    ],
    [
      'is dropped by a write that leads to the next record',
      '/',
      '<form method="post" action="~/close"><button id="go"></button></form>',
      comment,
      '',
    ],
  ];
  for (const [name, path, way, form, expected] of CASES) {
    it(name, async () => {
      const site = await openSite(
        {
          'GET /': [framed(way + form(1)), framed(way + form(2))],
          'POST /close': redirect('~/2'),
          'GET /2': framed(way + form(2)),
        },
        path,
      );
      await typeInto(site.$('#text'), 'typed');
      await site.click('#go');
      expect(site.$('#text').value).to.equal(expected);
    });
  }

  it('is dropped when a reload makes good a Back that failed', async () => {
    const page = (id) => framed(`<a href="~/2">Next</a>${comment(id)}`);
    const site = await openSite({ 'GET /': [page(1), { status: 500 }, page(1)], 'GET /2': page(2) });
    await site.click('a');
    await typeInto(site.$('#text'), 'typed');
    await site.go(-1);
    await site.frame.reload();
    expect([site.$('[name=ticket]').value, site.$('#text').value]).to.eql(['1', '']);
  });
});

describe('a slow write', () => {
  it('that a quicker one has outrun is emptied, and the page is read again', async () => {
    const page = (text, rest?) =>
      framed(
        `<p>${text}</p><form method="post" action="~/add"><input name="t"><button id="add"></button></form><form method="post" action="~/like"><button id="like"></button></form>`,
        rest,
      );
    const site = await openSite({
      'GET /': [page('None'), page('Liked'), page('Both')],
      'POST /add': page('Added', { hold: true }),
      'POST /like': redirect('~/'),
    });
    await typeInto(site.$('input'), 'hello');
    await site.tap('#add');
    await site.tap('#like');
    await until(() => site.text('p') === 'Liked');
    await site.server.release();
    await site.rest();
    expect([site.text('p'), site.$('input').value]).to.eql(['Both', '']);
  });

  it('is not undone by a reload that began before it', async () => {
    const row = '<form id="row" method="post" action="~/delete" data-sinew-target="row"><button>Delete</button></form>';
    const site = await openSite({
      'GET /': [framed(row), framed(row, { hold: true }), framed('None')],
      'POST /delete': markup(''),
    });
    site.frame.reload();
    await site.server.request(2);
    await site.tap('button');
    await site.server.request(4);
    await site.server.release();
    await site.rest();
    expect(site.text()).to.equal('None');
  });
});

describe('a reload after a new src has failed', () => {
  it('asks for that src', async () => {
    const site = await openSite({
      'GET /': framed('', { attributes: 'src="~/1"' }),
      'GET /1': markup('One'),
      'GET /2': [{ status: 500 }, markup('Two')],
    });
    await site.rest();
    site.frame.src = `${site.server.url}/2`;
    await site.rest();
    await site.frame.reload();
    expect(site.text()).to.equal('Two');
  });
});

import { expect } from '@open-wc/testing';
import { store } from 'sinew-elements';
import 'sinew-elements/define';
import { copy, quiet, restingPage, shownIn, valuesIn } from '../support/copies.js';
import { textOf } from '../support/dom.js';
import { typeInto } from '../support/fields.js';
import { check, fc } from '../support/property.js';
import { endpoint, json, markup } from '../support/server.js';
import { until } from '../support/wait.js';

const MISO = { id: 1, name: 'Miso' };
const TOFU = { id: 2, name: 'Tofu' };
const note = (name) => markup(`<h2>${name}</h2><form method="post"><input name="note"></form>`);

/** Types into the first field of a list, and copies it. The copy's list is the second one. */
async function copiedList(template, first, second) {
  const { url } = await endpoint(json(first), json(second));
  const parent = await restingPage(`<sinew-request src="${url}">${template}</sinew-request>`);
  await typeInto(parent.querySelector('input'), 'typed');
  await copy(parent);
  return shownIn(parent);
}

describe('what was typed in a row of a copy', () => {
  for (const key of ['key="id"', '']) {
    const list = (row) => `<template each ${key}>${row}</template>`;
    const kind = key ? 'with keys' : 'without keys';

    it(`follows a row of unnamed fields, ${kind}`, async () => {
      const shown = await copiedList(list('<p>{name}<input><input></p>'), [MISO, TOFU], [TOFU, MISO]);
      expect(shown).to.equal('TofuMiso: ||typed|');
    });

    it(`does not go to the only row of another list, ${kind}`, async () => {
      expect(await copiedList(list('<p>{name}<input name="note"></p>'), [MISO], [TOFU])).to.equal('Tofu: ');
    });

    it(`does not go to another row whose words stand beside it, ${kind}`, async () => {
      const row = '<dt>{name}</dt><dd><label>:<input name="note"></label></dd>';
      expect(await copiedList(list(row), [MISO, TOFU], [MISO, TOFU])).to.equal('Miso:Tofu:: typed|');
      expect(await copiedList(list(row), [MISO, TOFU], [TOFU, MISO])).to.equal(`Tofu:Miso:: |${key && 'typed'}`);
    });
  }

  it('stays in a keyed row whose words have changed, among rows that have come and gone', async () => {
    const template = '<template each key="id"><p>{name}<input name="note"></p></template>';
    const next = [
      { id: 3, name: 'Miso' },
      { id: 4, name: 'Nori' },
      { ...MISO, name: 'Renamed' },
    ];
    expect(await copiedList(template, [MISO, TOFU], next)).to.equal('MisoNoriRenamed: ||typed');
  });

  it('follows its outer row, where the inner keys repeat', async () => {
    const template = '<template each key="id"><template each="days" key="#item"><input></template></template>';
    const [miso, tofu] = [MISO, TOFU].map((pet) => ({ ...pet, days: ['Mon', 'Tue'] }));
    expect(await copiedList(template, [miso, tofu], [tofu, miso])).to.equal(': ||typed|');
  });

  it('follows its row from inside another tag', async () => {
    const inner = '<sinew-breakpoint><template><input></template>.</sinew-breakpoint>';
    const template = `<template each key="id"><p>{name}${inner}</p></template>`;
    expect(await copiedList(template, [MISO, TOFU], [TOFU, MISO])).to.equal('Tofu.Miso.: |typed');
  });
});

describe('what was typed in a template', () => {
  const bind = (data, html) => `<sinew-bind data='${JSON.stringify(data)}'><template>${html}</template></sinew-bind>`;

  /** The copy's data starts over from the attribute. */
  async function copiedAfter(html, data) {
    const parent = await restingPage(html);
    parent.firstChild.data = data;
    await quiet(parent);
    await typeInto(parent.querySelector('input, textarea'), 'typed');
    await copy(parent);
    return parent;
  }

  it('stays out of a like field in another branch', async () => {
    const steps =
      '<template if="later"><input bind.value="card"></template><template else><input bind.value="name"></template>';
    const parent = await copiedAfter(bind({ name: '', card: '' }, steps), { later: true, name: '', card: '' });
    expect(parent.firstChild.data).to.eql({ name: '', card: '' });
  });

  it('stays out of a row with the same key in another list', async () => {
    const list = (name) => `<template each="${name}" key="id"><p>{name}<input name="note"></p></template>`;
    const parent = await copiedAfter(bind({ toys: [{ id: 1, name: 'Ball' }] }, list('pets') + list('toys')), {
      pets: [MISO],
    });
    expect(shownIn(parent)).to.equal('Ball: ');
  });

  it('stays out of data with another id', async () => {
    expect(shownIn(await copiedAfter(bind(MISO, '{name}<input>'), TOFU))).to.equal('Miso: ');
    expect(shownIn(await copiedAfter(bind(MISO, '{name}<input>'), { ...TOFU, id: 1 }))).to.equal('Miso: typed');
  });

  it("is not taken for a row's words", async () => {
    const pets = [MISO, TOFU].map((pet) => ({ ...pet, note: '' }));
    const list = '<template each="pets"><p>{name}<textarea bind.value="note"></textarea></p></template>';
    expect(valuesIn(await copiedAfter(bind({ pets }, list), { pets }))).to.eql(['typed', '']);
  });
});

describe('a copy that is asked for another record than it shows', () => {
  async function twoNotes(tag, inside = '') {
    const server = await endpoint(note('Miso'));
    await server.route({ 'GET ?id=2': [note('Tofu')] });
    return restingPage(`<${tag} id="notes" src="${server.url}">${inside}</${tag}>`);
  }
  const showTofu = {
    src: (tag) => (tag.src += '?id=2'),
    params: (tag) => (tag.params = { id: 2 }),
  };

  for (const [tag, how] of [
    ['sinew-request', 'src'],
    ['sinew-request', 'params'],
    ['sinew-frame', 'src'],
  ]) {
    it(`drops what was typed, after the original ${tag} was given another ${how}`, async () => {
      const parent = await twoNotes(tag);
      showTofu[how](parent.firstChild);
      await quiet(parent);
      expect(textOf(parent)).to.equal('Tofu');
      await typeInto(parent.querySelector('input'), 'for Tofu');
      await copy(parent);
      expect(shownIn(parent)).to.equal('Miso: ');
    });

    it(`drops what was typed, when the clone of a ${tag} is given another ${how}`, async () => {
      const parent = await twoNotes(tag);
      await typeInto(parent.querySelector('input'), 'for Miso');
      await copy(parent, showTofu[how]);
      expect(shownIn(parent)).to.equal('Tofu: ');
    });
  }

  it('drops what was typed for the record that a GET form had picked', async () => {
    const parent = await twoNotes('sinew-request', '<form><button name="id" value="2"></button></form>');
    parent.querySelector('button').click();
    await quiet(parent);
    expect(textOf(parent)).to.equal('Tofu');
    await typeInto(parent.querySelector('input'), 'for Tofu');
    await copy(parent);
    expect(shownIn(parent)).to.equal('Miso: ');
  });

  describe('in a frame that has gone to another page', () => {
    const { href } = location;
    afterEach(() => history.replaceState(null, '', href));

    it('drops what was typed when it reloads its own', async () => {
      const server = await endpoint(note('Miso'));
      await server.route({ 'GET ?id=2': [note('Tofu')] });
      history.replaceState(null, '', server.url);
      const parent = await restingPage(`<sinew-frame id="f"><a href="?id=2">Go</a></sinew-frame>`);
      parent.querySelector('a').click();
      await until(() => textOf(parent) === 'Tofu');
      await typeInto(parent.querySelector('input'), 'for Tofu');
      await copy(parent);
      await parent.firstChild.reload();
      expect(shownIn(parent)).to.equal('Miso: ');
    });

    it('drops what was typed in an answer that Forward has shown again', async () => {
      const form = '<form method="post" action="/save"><input name="note"></form>';
      const other = await endpoint(markup(`Tofu${form}`, { headers: { 'cache-control': 'no-cache' } }));
      const { url } = await endpoint(markup(`<form method="post" action="${other.url}"></form>Miso${form}`));
      const parent = await restingPage(`<sinew-frame id="f" history src="${url}"></sinew-frame>`);
      const steps = [
        [() => parent.querySelector('form').requestSubmit(), 'Tofu'],
        [() => history.back(), 'Miso'],
        [() => history.forward(), 'Tofu'],
      ] as const;
      for (const [go, name] of steps) {
        go();
        await until(() => textOf(parent) === name, name);
        await quiet(parent);
      }
      await typeInto(parent.querySelector('input'), 'for Tofu');
      await copy(parent);
      expect(shownIn(parent)).to.equal('Miso: ');
    });
  });

  it('drops what was typed in a template', async () => {
    const { url } = await endpoint(json(MISO), json(TOFU));
    const parent = await restingPage(`<sinew-request src="${url}"><template>{name}<input></template></sinew-request>`);
    await typeInto(parent.querySelector('input'), 'for Miso');
    await copy(parent, showTofu.params);
    expect(shownIn(parent)).to.equal('Tofu: ');
  });
});

describe('a copy keeps what was typed', () => {
  const inBreakpoint = (html) => `<sinew-breakpoint><template>${html}</template></sinew-breakpoint>`;
  const FRAME = '<sinew-frame id="f" src="$url"><p>Wait</p></sinew-frame>';
  const PAGES = {
    'in a frame with a src': FRAME,
    'in a frame in a template': inBreakpoint(FRAME),
    'in a panel in a template': inBreakpoint('<sinew-request src="$url"></sinew-request>'),
    'three templates deep': inBreakpoint(inBreakpoint(inBreakpoint('Miso<input>'))),
  };
  for (const [where, html] of Object.entries(PAGES)) {
    it(`${where}, again and again`, async () => {
      const parent = await restingPage(html.replace('$url', (await endpoint(note('Miso'))).url));
      await typeInto(parent.querySelector('input'), 'typed');
      for (let round = 0; round < 2; round++) {
        await copy(parent);
        expect(shownIn(parent)).to.equal('Miso: typed');
      }
    });
  }
});

describe('a bound field in a copy', () => {
  const BOUND = `<sinew-bind data='{"name": ""}'><template>{name}<input bind.value="name"></template></sinew-bind>`;

  it('keeps what was typed, and writes it to the data, again and again', async () => {
    const parent = await restingPage(BOUND);
    await typeInto(parent.querySelector('input'), 'Nori');
    for (let round = 0; round < 2; round++) {
      await copy(parent);
      expect([shownIn(parent), parent.firstChild.data]).to.eql(['Nori: Nori', { name: 'Nori' }]);
    }
  });

  it('gives way to data that has changed since', async () => {
    const parent = await restingPage(BOUND);
    await typeInto(parent.querySelector('input'), 'Nori');
    await copy(parent, (clone) => (clone.data = store({ name: 'Tofu' })));
    expect(shownIn(parent)).to.equal('Tofu: Tofu');
  });

  it('does not bring back what the page has cleared', async () => {
    const parent = await restingPage(BOUND);
    await typeInto(parent.querySelector('input'), 'Sent');
    parent.firstChild.data = { name: '' };
    await quiet(parent);
    await copy(parent);
    expect(valuesIn(parent)).to.eql(['']);
  });

  describe('that is a choice', () => {
    async function chosen(type, pick, clicks) {
      const boxes = [...'abc'].map((value) => `<input type="${type}" name="r" value="${value}" bind.value="pick">`);
      const data = JSON.stringify({ pick });
      const parent = await restingPage(
        `<sinew-bind data='${data}'><template>${boxes.join('')}</template></sinew-bind>`,
      );
      for (const value of clicks) {
        parent.querySelector(`[value=${value}]`).click();
        await quiet(parent);
      }
      return parent;
    }

    it('keeps the last radio of several, and each checkbox', async () => {
      for (const [type, first, last] of [
        ['radio', 'a', 'c'],
        ['checkbox', ['a'], ['b', 'c']],
      ]) {
        const parent = await chosen(type, first, 'abc');
        await copy(parent);
        expect(parent.firstChild.data.pick).to.eql(last);
        parent.remove();
      }
    });

    it('gives way to a radio that the data has chosen since', async () => {
      const data = store({ pick: 'b' });
      await copy(await chosen('radio', 'a', 'c'), (clone) => (clone.data = data));
      expect(data.pick).to.equal('b');
    });
  });

  it('keeps what was typed after a save, or before the server changed the record', async () => {
    for (const isSaved of [true, false]) {
      const server = await endpoint(json({ name: 'A' }), json({ name: 'AB' }));
      const template = '<template><form method="post"><input name="name" bind.value="name"></form></template>';
      const parent = await restingPage(`<sinew-request src="${server.url}">${template}</sinew-request>`);
      const enter = (value) =>
        Object.assign(parent.querySelector('input'), { value }).dispatchEvent(new Event('input'));
      enter(isSaved ? 'AB' : 'Mine');
      if (isSaved) parent.querySelector('form').requestSubmit();
      else parent.firstChild.reload();
      await server.request(2);
      await quiet(parent);
      if (isSaved) enter('Mine');
      await copy(parent);
      expect(valuesIn(parent)).to.eql(['Mine']);
    }
  });

  it('takes no value from the data for typing', async () => {
    const template = '<template>{name}<input .value="name"><input bind.value="name"></template>';
    const { url } = await endpoint(json({ name: 'Old' }), json({ name: 'New' }));
    const parent = await restingPage(`<sinew-request src="${url}">${template}</sinew-request>`);
    await copy(parent);
    expect(shownIn(parent)).to.equal('New: New|New');
  });
});

describe('a copy of a panel that is sending a form', () => {
  it('has nothing marked as pending', async () => {
    const server = await endpoint({ status: 204, hold: true });
    const form = `<form method="post" action="${server.url}"><button>Go</button></form>`;
    const parent = await restingPage(`<sinew-request>${form}</sinew-request>`);
    parent.querySelector('button').click();
    await server.request(1);
    expect(parent.querySelectorAll('[data-sinew-pending]')).to.have.length(2);
    await copy(parent);
    expect(parent.querySelectorAll('[data-sinew-pending]')).to.have.length(0);
    await server.release();
  });
});

describe('whatever the list has become', () => {
  const ids = fc.shuffledSubarray([1, 2, 3, 4], { minLength: 1 });
  const ROWS = [
    '<p>{name}<input title="{id}"></p>',
    '<input title="{id}"><input title="{id}b">',
    '<form method="post"><input title="{id}" bind.value="note"></form>',
    '<template if="id"><textarea title="{id}"></textarea></template>',
    '<sinew-bind .data="#item"><template><input title="{id}"></template></sinew-bind>',
    '<sinew-breakpoint><template><input title="{id}"></template></sinew-breakpoint>',
  ];

  it('each keyed row of a copy holds what was typed for it, and nothing else', () =>
    check(
      fc.asyncProperty(fc.constantFrom(...ROWS), ids, ids, ids, async (row, before, typed, after) => {
        const pets = (list) => json(list.map((id) => ({ id, name: 'Same', note: '' })));
        const { url } = await endpoint(pets(before), pets(after));
        const list = `<template each key="id">${row}</template>`;
        const parent = await restingPage(`<sinew-request src="${url}">${list}</sinew-request>`);
        const edited = typed.filter((id) => before.includes(id)).map(String);
        for (const id of edited) {
          const field = parent.querySelector(`[title="${id}"]`);
          field.value = id;
          field.dispatchEvent(new Event('input', { bubbles: true }));
        }
        await copy(parent);
        const fields = [...parent.querySelectorAll('input, textarea')];
        expect(fields.length).to.be.at.least(after.length);
        expect(valuesIn(parent)).to.eql(fields.map(({ title }) => (edited.includes(title) ? title : '')));
        parent.remove();
      }),
      40,
    ));
});

describe('the marks for a copy', () => {
  const marksIn = (parent) => parent.innerHTML.match(/data-sinew-(place|was)="[^"]*"/g) ?? [];

  it('are written only on a field that has been edited, and spell out no data', async () => {
    const parent = await restingPage(
      '<sinew-bind><template><template each="pets" key="chip"><input bind.value="name"></template></template></sinew-bind>',
    );
    parent.firstChild.data = {
      id: 'secret',
      pets: ['a', 'b'].map((chip) => ({ chip: `secret ${chip}`, name: 'secret' })),
    };
    await quiet(parent);
    expect(marksIn(parent)).to.eql([]);
    await typeInto(parent.querySelector('input'), '!');
    expect(marksIn(parent).map((mark) => mark.includes('secret'))).to.eql([false, false]);
  });

  for (const isShown of [false, true]) {
    it(`leave no password in an attribute, of a field that starts ${isShown ? 'shown' : 'hidden'}`, async () => {
      const parent = await restingPage(
        '<sinew-bind><template><input type="{type}" bind.value="pin"></template></sinew-bind>',
      );
      const data = (parent.firstChild.data = store({ type: isShown ? 'text' : 'password', pin: '' }));
      await quiet(parent);
      for (const [text, type] of [
        ['hunter', 'text'],
        ['2', 'password'],
      ]) {
        await typeInto(parent.querySelector('input'), text);
        data.type = type;
        await quiet(parent);
      }
      expect([parent.querySelector('input').outerHTML, valuesIn(parent), data.pin]).to.eql([
        '<input type="password">',
        ['hunter2'],
        'hunter2',
      ]);
    });
  }
});

import { expect } from '@open-wc/testing';
import { store } from 'sinew-elements';
import { assign, bind, htmlOf, watchChanges } from '../support/bind.js';
import { consoleOutput, mount, record, settled, textOf, textsOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { check, fc } from '../support/property.js';

const rows = (...ids) => ({ rows: ids.map((id) => ({ id })) });

describe('templates', () => {
  it('fill text, attributes, flags, properties and styles', async () => {
    const element = await bind(
      '<input title="{a} and {b}" ?disabled="off" ?required="!off" .value="a" .some-prop="list" style.width="{done}%" style.--tone="{a}"><p>{a}{missing}, {b}</p>',
      { a: 'x', b: 0, off: true, list: [1], done: 40 },
    );
    const input = element.querySelector('input');
    expect([input.title, input.disabled, input.required, input.value, input.someProp, input.style.cssText]).to.eql([
      'x and 0',
      true,
      false,
      'x',
      [1],
      'width: 40%; --tone: x;',
    ]);
    expect(textOf(element)).to.equal('x, 0');
    await assign(element, {});
    expect([input.disabled, input.value, input.style.width]).to.eql([false, '', '']);
  });

  it('leave scripts, styles, JSON attributes and plain templates alone', async () => {
    const untouched =
      '<style>p{a:b}</style><script type="text/plain">{a}</script><p data-sinew="{&quot;a&quot;: 1}"></p>';
    const element = await bind(`${untouched}<input pattern="\\d{{3}}"><b><template>{a}</template></b>`, { a: 1 });
    expect(element.innerHTML).to.contain(`${untouched}<input pattern="\\d{3}"><b><template>{a}</template></b><!---->`);
  });

  it('choose between if, else if and else, and keep the branch that stays', async () => {
    const element = await bind(
      '<template if="n > 1"><b>{n}</b></template> <template else if="n">one</template><template else>none</template>',
      { n: 2 },
    );
    const node = element.querySelector('b');
    const seen = [];
    for (const n of [3, 1, 0]) seen.push([textOf(await assign(element, { n })), node.isConnected]);
    expect(seen).to.eql([
      ['3', true],
      ['one', false],
      ['none', false],
    ]);
  });

  it('give rows #item, #index, #parent and #root', async () => {
    const element = await bind(
      '<template each="groups"><template each="tags">[{#root.title} {#parent.name} {#index} {#item}]</template></template>',
      {
        title: 'T',
        groups: [{ name: 'g', tags: new Set('ab') }, { tags: null }],
      },
    );
    expect(textOf(element)).to.equal('[T g 0 a][T g 1 b]');
  });

  it("never show a parent's field for a row's null or absent one", async () => {
    const element = await bind('<template each="people"><p>{job}</p></template>', {
      job: 'Boss',
      people: [{ job: null }, {}, { job: 'Cook' }],
    });
    expect(textsOf(element, 'p')).to.eql(['', '', 'Cook']);
  });

  it('work in a table, a select and SVG', async () => {
    const element = await bind(
      `<table><tbody><template each="rows" key="id"><tr><td>{id}</td></tr></template></tbody></table>
       <select .value="pick"><template each="rows"><option value="{id}">{id}</option></template></select>
       <svg viewBox="0 0 {pick} 1"><template each="rows"><circle r="{id}"/></template></svg>`,
      { ...rows(1, 2, 3, 4), pick: 3 },
    );
    expect(textsOf(element, 'tbody > tr')).to.eql(['1', '2', '3', '4']);
    expect([element.querySelector('select').value, element.querySelector('svg').viewBox.baseVal.width]).to.eql([
      '3',
      3,
    ]);
    expect([...element.querySelectorAll('circle')].map(({ r }) => r.baseVal.value)).to.eql([1, 2, 3, 4]);
  });

  it('filter rows with if, and show else for an empty list, also at the top', async () => {
    const element = await mount(
      '<sinew-bind><template each if="#item > 1">{#item};</template><template else>None</template></sinew-bind>',
    );
    expect(textOf(await assign(element, [1, 2, 3]))).to.equal('2;3;');
    expect(textOf(await assign(element, []))).to.equal('None');
  });

  it('touch only what changed, also when the same object is assigned again', async () => {
    const data = {
      rows: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
    };
    const element = await bind('<template each="rows" key="id"><p title="{id}">{name}</p></template>', data);
    const changes = watchChanges(element);
    data.rows[1].name = 'c';
    await assign(element, data);
    expect(changes().map(({ type, target }) => [type, target.data])).to.eql([['characterData', 'c']]);
  });

  it('keep focus and typed input when rows are reordered', async () => {
    const element = await bind(
      '<template each="rows" key="id"><input name="{id}" .value="note"></template>',
      rows(1, 2, 3),
    );
    const input = element.querySelector('input');
    await mouse.tap(input);
    await keyboard.type('hi');
    await assign(element, rows(2, 3, 1));
    await keyboard.type('!');
    expect([element.lastElementChild, document.activeElement, input.value]).to.eql([input, input, 'hi!']);
  });

  it('render and remove forms whose fields shadow their members', async () => {
    const element = await bind(
      '<template each="rows" key="id"><form title="{id}"><button name="remove">{id}</button><input name="attributes"></form></template>',
      rows(1, 2),
    );
    expect(textsOf(await assign(element, rows(2)), 'form[title]')).to.eql(['2']);
  });

  it("choose a select's value when its option arrives, and not again", async () => {
    const state = store({ pick: 'b', options: [] });
    const element = await bind(
      '<select .value="pick"><template each="options"><option>{#item}</option></template></select>',
      state,
    );
    const select = element.querySelector('select');
    state.options.push('a', 'b');
    await element.updateComplete;
    expect(select.value).to.equal('b');
    select.value = 'a';
    state.options.push('c');
    await element.updateComplete;
    expect(select.value).to.equal('a');
  });

  it('move as few rows as they can', async () => {
    const element = await bind('<template each="rows" key="id"><p>{id}</p></template>', rows(1, 2, 3, 4, 5));
    const changes = watchChanges(element);
    await assign(element, rows(2, 3, 4, 5, 1));
    expect(changes().flatMap(({ addedNodes }) => [...addedNodes].map(textOf))).to.eql(['1']);
  });

  it('warn once of duplicate keys, and show every row', async () => {
    const warnings = consoleOutput('warn');
    const element = await bind('<template each="rows" key="id">{id}</template>', rows(1, 1, 2));
    expect(textOf(await assign(element, rows(2, 1, 1, 1)))).to.equal('2111');
    expect(warnings).to.eql(['<sinew-bind> each="rows": more than one row has the key "1".']);
  });

  for (const mode of ['plain data', 'a store']) {
    it(`equal a fresh render after any list edits in ${mode}, and surviving keys keep their nodes`, async () => {
      const TEMPLATE =
        '<template each="rows" key="id"><template if="flag"><i></i></template><p id="{id}">{#index}:{label}</p><template each="tags">{#item}</template></template>';
      const [element, fresh] = [await bind(TEMPLATE), await bind(TEMPLATE)];
      const EDITS = {
        insert: (list, at, id) => list.splice(at, 0, { id, label: 'new', tags: [] }),
        remove: (list, at) => list.splice(at, 1),
        move: (list, at, id) => list.splice(id % 7, 0, ...list.splice(at, 1)),
        reverse: (list) => list.reverse(),
        sort: (list) => list.sort((a, b) => a.id - b.id),
        truncate: (list, at) => (list.length = Math.min(list.length, at + 2)),
        replace: (list, at, id) => list[at] && (list[at] = { ...list[at], label: id }),
        toggle: (list, at) => list[at] && (list[at].flag = !list[at].flag),
        tag: (list, at, id) => list[at]?.tags.unshift(id),
      };
      const batch = fc.array(fc.tuple(fc.constantFrom('insert', 'insert', ...Object.keys(EDITS)), fc.nat(5)), {
        minLength: 1,
        maxLength: 4,
      });
      await check(
        fc.asyncProperty(fc.array(batch, { minLength: 3, maxLength: 10 }), async (batches) => {
          const state = mode === 'a store' ? store({ rows: [] }) : { rows: [] };
          let lastId = 0;
          await assign(element, state);
          for (const edits of batches) {
            const before = new Map([...element.querySelectorAll('p')].map((node) => [node.id, node]));
            for (const [name, at] of edits) EDITS[name](state.rows, at, ++lastId);
            await (mode === 'a store' ? element.updateComplete : assign(element, state));
            await assign(await assign(fresh, undefined), JSON.parse(JSON.stringify(state)));
            expect(htmlOf(element)).to.equal(htmlOf(fresh));
            expect([...element.querySelectorAll('p')].map(({ id }) => Number(id))).to.eql(
              state.rows.map(({ id }) => id),
            );
            for (const node of element.querySelectorAll('p')) expect(before.get(node.id) ?? node).to.equal(node);
          }
        }),
        100,
      );
    });
  }

  it('format by the nearest lang, inside the template or around it', async () => {
    const element = await bind(
      '{n|number} <p lang="{code}"><template each="list">{#item|number}</template></p>',
      { n: 1234.5, code: 'en', list: [1234.5] },
      'lang="de"',
    );
    expect(textOf(element)).to.equal('1.234,5 1,234.5');
  });

  it('report a broken expression once, however many rows have it, and render the rest', async () => {
    const messages = consoleOutput('error');
    const events = record(document, 'sinew-error');
    const element = await bind(
      '<template each="rows"><p>{id}{id.}{id|nope}</p></template><template each="rows.0">x</template> { stray',
      rows(1, 2),
      'id="list"',
    );
    await assign(element, rows(1, 2, 3));
    expect(textOf(element)).to.equal('123 { stray');
    expect(events.map(({ detail }) => detail.error.name)).to.eql(Array(4).fill('BindingError'));
    expect(messages).to.have.length(4).and.include('<sinew-bind#list> Expected a name at column 4 of "id."');
  });

  it('point out the usual slips', async () => {
    const [warnings, errors] = [consoleOutput('warn'), consoleOutput('error')];
    await mount('<sinew-bind data="[1]"><ul><template each><li></li></template></ul></sinew-bind>');
    const element = await bind(
      `<p data-sinew='{"id": {id}}' data-right='{{"id": {id|json}}}' hidden="{id}"></p><template each></template>`,
      { id: 'a"' },
    );
    expect(warnings.join('\n')).to.match(/only its first child <template>.*\n.*Write \?hidden/);
    expect(errors.join('\n')).to.match(/JSON's own braces.*\n.*not an object with the fields id/);
    expect(JSON.parse(element.querySelector('p').dataset.right)).to.eql({ id: 'a"' });
  });

  it('take children that a framework appends to the template itself, then or later', async () => {
    const element = await mount('<sinew-bind data="[1, 2]"></sinew-bind>');
    const [outer, inner] = [document.createElement('template'), document.createElement('template')];
    inner.setAttribute('each', '#root');
    inner.append('{', '#item}');
    outer.append(inner);
    element.append(outer);
    await settled(element);
    expect(textOf(element)).to.equal('12');
    inner.append('!');
    await settled(element);
    expect(textOf(element)).to.equal('1!2!');
  });

  it("leave a nested element's expr, format and template to it", async () => {
    const element = await bind(
      `<template each="rows"><sinew-text format="{id}/{#index} "></sinew-text><sinew-bind .data="inner"><template>{id} </template></sinew-bind>
       <sinew-swipe><template if="id">swipe</template></sinew-swipe></template>`,
      { id: 'outer', rows: [{ id: 'row', inner: { id: 'inner' } }] },
    );
    expect(textOf(element)).to.equal('row/0 inner swipe');
  });
});

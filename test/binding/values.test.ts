import { expect } from '@open-wc/testing';
import { evalBind, raw, store } from 'sinew-elements';
import { assign, bind } from '../support/bind.js';
import { consoleOutput, mount, record, settled } from '../support/dom.js';
import { panelFor, reaches } from '../support/panel.js';
import { sleep, until } from '../support/wait.js';

const json = (body) => ({ headers: { 'content-type': 'application/json' }, body });

describe('an integer that a number cannot hold', () => {
  const RECORD =
    '{"id":1234567890123456789,"debt":-9007199254740993,"safe":9007199254740991,"note":"\\" 12345678901234567890"}';
  const DATA = {
    id: '1234567890123456789',
    debt: '-9007199254740993',
    safe: 9007199254740991,
    note: '" 12345678901234567890',
  };
  const LINK = '<template><a href="/posts/{id}">Post</a></template>';

  it('keeps its digits in a script and in an attribute', async () => {
    for (const markup of [`><script type="application/json">${RECORD}</script>`, ` data='${RECORD}'>`]) {
      const element = await mount(`<sinew-bind${markup}${LINK}</sinew-bind>`);
      expect([element.data, element.querySelector('a').pathname]).to.eql([DATA, '/posts/1234567890123456789']);
    }
  });

  it("keeps them in a server's answer", async () => {
    const { panel } = await panelFor('trigger="load"', LINK, json(RECORD));
    await reaches(panel, 'success');
    expect(panel.querySelector('a').pathname).to.equal('/posts/1234567890123456789');
  });

  it('is not a fraction or a power with as many digits', async () => {
    const element = await mount(`<sinew-bind data="[0.12345678901234567890, 12345678901234567890e-19]"></sinew-bind>`);
    expect(element.data.map((each) => typeof each)).to.eql(['number', 'number']);
  });
});

describe('an amount that rounds to nothing', () => {
  for (const [formatter, value, text] of [
    ["currency('USD')", -0.001, '$0.00'],
    ['currency', -0, '0.00'],
    ['number(1)', -0.04, '0.0'],
    ['percent', -0.001, '0%'],
    ["currency('USD')", -0.01, '-$0.01'],
  ]) {
    it(`gives ${text} for ${formatter}`, () =>
      expect(evalBind(`value|${formatter}`, { value }, { locale: 'en' })).to.equal(text));
  }
});

describe('URLs', () => {
  it('takes each candidate of a srcset for a whole URL, and checks each', async () => {
    const element = await bind('<img loading="lazy" hidden srcset="{a} 1x, {b} 2x">', {
      a: '/a.png',
      b: '/b/c.png?w=2',
    });
    expect(element.lastElementChild.srcset).to.equal('/a.png 1x, /b/c.png?w=2 2x');
    await assign(element, { a: '/a.png', b: 'javascript:alert(1)' });
    expect(element.lastElementChild.srcset).not.to.contain('javascript');
  });

  it('gives a blob to media and to a download, and to no frame', async () => {
    const url = URL.createObjectURL(new Blob(['']));
    const element = await bind(
      '<audio preload="none" src="{url}"></audio><a download href="{url}"></a><iframe src="{url}"></iframe>',
      { url },
    );
    const urls = [...element.querySelectorAll('audio, a, iframe')].map((each) => each.src ?? each.href);
    expect(urls).to.eql([url, url, '']);
  });

  for (const part of ['search', 'hash', 'pathname']) {
    it(`refuses a hole in the ${part} of a javascript: link`, async () => {
      const errors = consoleOutput('error');
      const element = await bind(`<a href=" JavaScript:0" .${part}="code">Go</a>`, { code: 'alert(1):0' });
      expect([element.lastElementChild.href, errors.length]).to.eql(['javascript:0', 1]);
    });
  }
});

describe('a store', () => {
  const itWithUpsert = 'getOrInsert' in Map.prototype ? it : it.skip;
  itWithUpsert('writes to the map itself in getOrInsert', async () => {
    const state = store({ groups: new Map() });
    const element = await bind("{groups['a'].length} {groups.size}", state);
    state.groups.getOrInsert('a', []).push(1);
    state.groups.getOrInsertComputed('a', () => []).push(2);
    await settled(element);
    expect([element.textContent, raw(state).groups.get('a')]).to.eql(['2 1', [1, 2]]);
  });

  it('reads an object from a read-only field, and from one that is frozen later', () => {
    const data = Object.defineProperty({ later: { inner: { n: 2 } } }, 'fixed', { value: { n: 1 } });
    const state = store(data);
    const { later } = state;
    Object.freeze(data.later);
    expect([state.fixed.n, later.inner.n]).to.eql([1, 2]);
  });

  it('follows a list that is emptied with shift', async () => {
    const state = store({ queue: [1, 2, 3] });
    const element = await bind('{queue.0:none} {queue.1:none} {queue.length}', state);
    const seen = [];
    while (state.queue.length) seen.push([state.queue.shift(), await settled(element).then(() => element.textContent)]);
    expect(seen).to.eql([
      [1, '2 3 2'],
      [2, '3 none 1'],
      [3, 'none none 0'],
    ]);
  });

  it('gives its plain data to raw, which can be cloned', () => {
    const data = { todos: [{ done: true }, { done: false }], chosen: new Set() };
    const state = store(data);
    state.todos = state.todos.filter(({ done }) => done);
    state.chosen.add(state.todos[0]);
    expect(raw(state)).to.equal(data);
    expect(structuredClone(raw(state))).to.eql({ todos: [{ done: true }], chosen: new Set([{ done: true }]) });
    expect([raw(state.todos[0]) === data.todos[0], raw(5)]).to.eql([true, 5]);
  });
});

describe('depth', () => {
  const TREE = `<div>
    <template id="tree"><b>{name}</b><template each="children"><sinew-bind template="tree" .data="#item"></sinew-bind></template></template>
    <sinew-bind template="tree"></sinew-bind></div>`;
  const chain = (length) => ({ name: 'n', children: length > 1 ? [chain(length - 1)] : [] });
  async function grow(data) {
    const root = await mount(TREE);
    root.lastElementChild.data = data;
    await sleep(0);
    return root.querySelectorAll('b').length;
  }

  it('shows a tree 256 deep, and says so where one is deeper', async () => {
    const errors = consoleOutput('error');
    expect([await grow(chain(256)), errors]).to.eql([256, []]);
    expect(await grow(chain(300))).to.equal(256);
    expect(errors.join()).to.contain('more than 256 deep');
  });

  it('shows a node twice that is shared and no cycle', async () => {
    const leaf = chain(1);
    expect(await grow({ children: [leaf, leaf] })).to.equal(3);
  });

  it('stops in a web of cycles', async () => {
    const errors = consoleOutput('error');
    const friends = Array.from({ length: 12 }, () => ({ name: 'n' }));
    for (const friend of friends) friend.children = friends;
    expect(await grow(friends[0])).to.be.within(12, 2000);
    expect(errors.join()).to.contain('leads back to itself');
  });

  for (const [name, tail] of [
    ['whole', ']'.repeat(20_000)],
    ['cut short', ''],
  ]) {
    it(`refuses JSON nested 20,000 deep, ${name}`, async () => {
      const errors = consoleOutput('error');
      await mount(`<sinew-bind data="${'['.repeat(20_000)}${tail}"><template>{|json}</template></sinew-bind>`);
      await until(() => errors.length);
      expect(errors.join()).to.contain('nested more than 1000 deep');
    });
  }

  it('refuses it from a server too', async () => {
    const failures = record(document, 'sinew-error');
    consoleOutput('error');
    const { panel } = await panelFor(
      'trigger="load"',
      '<template>{0}</template>',
      json('['.repeat(20_000) + ']'.repeat(20_000)),
    );
    await reaches(panel, 'error');
    expect(failures[0].detail.error.message).to.contain('nested more than 1000 deep');
  });
});

describe('entries', () => {
  const LIST =
    '<template each="errors|entries" key="key">{key}: {value|list}; </template><template else>None</template>';

  it('lists the fields of an object or a Map', async () => {
    const errors = { email: ['is taken', 'is long'], name: ['is blank'] };
    const element = await bind(LIST, { errors });
    const text = element.textContent;
    expect(text).to.equal('email: is taken and is long; name: is blank; ');
    expect((await assign(element, { errors: new Map(Object.entries(errors)) })).textContent).to.equal(text);
    expect((await assign(element, {})).textContent).to.equal('None');
  });

  it("follows a store's new fields", async () => {
    const state = store({ errors: {} });
    const element = await bind(LIST, state);
    state.errors.name = ['is blank'];
    await settled(element);
    expect(element.textContent).to.equal('name: is blank; ');
  });
});

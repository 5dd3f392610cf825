import { expect } from '@open-wc/testing';
import 'sinew-elements/define';
import { quiet } from '../support/copies.js';
import { consoleOutput, freshTag, mount, replace, settled, textOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { loadedPanel, reaches, rested } from '../support/panel.js';
import { endpoint, json, markup } from '../support/server.js';
import { until } from '../support/wait.js';

const COPIES = {
  cloneNode: (parent) => parent.replaceChildren(parent.firstChild.cloneNode(true)),
  "its parent's innerHTML": (parent) => (parent.innerHTML = `${parent.innerHTML}`),
  'a parser that drops comments': (parent) => (parent.innerHTML = parent.innerHTML.replace(/<!--.*?-->/g, '')),
  'its own innerHTML': ({ firstChild: tag }) => (tag.innerHTML = `${tag.innerHTML}`),
};

const LIST = '<template><template each>{name}<template if="name"><b>!</b></template></template></template>';
const PETS = [{ name: 'Miso' }, { name: 'Tofu' }];

describe('a copy of a tag', () => {
  /** Each with `$url`'s reply, and what it shows. The comments are such as frameworks leave. */
  const TAGS = [
    [`<sinew-bind data='${JSON.stringify(PETS)}'><!---->A${LIST}<!----><!---->Z</sinew-bind>`, {}, 'AMiso!Tofu!Z'],
    [`<sinew-request src="$url">A${LIST}Z</sinew-request>`, json(PETS), 'AMiso!Tofu!Z'],
    ['<sinew-request src="$url"><!---->A</sinew-request>', markup('text<p>Fetched</p><!---->'), 'AtextFetched'],
    ['<sinew-request src="$url"></sinew-request>', json(1), '1'],
    ['<sinew-request src="$url"><template slot="error">{status}</template></sinew-request>', { status: 500 }, '500'],
    ['<sinew-breakpoint><template>Wide</template></sinew-breakpoint>', {}, 'Wide'],
    ['<sinew-breakpoint query="print"><template slot="else">Screen</template></sinew-breakpoint>', {}, 'Screen'],
    [
      '<sinew-frame id="f" src="$url">Wait</sinew-frame>',
      markup(`<sinew-bind data='[{"name":"A"}]'>${LIST}</sinew-bind>`),
      'A!',
    ],
    [
      '<sinew-request src="$url" allow="sinew-bind"></sinew-request>',
      markup(`<sinew-bind data='[{"name":"A"}]'>${LIST}</sinew-bind>`),
      'A!',
    ],
  ];
  for (const [how, copy] of Object.entries(COPIES)) {
    it(`shows everything once, after ${how} again and again`, async () => {
      for (const [html, reply, shown] of TAGS) {
        const parent = await mount(`<div>${html.replace('$url', (await endpoint(reply)).url)}</div>`);
        await quiet(parent);
        const sizes = new Set();
        for (let round = 0; round < 3; round++) {
          copy(parent);
          await quiet(parent);
          expect(textOf(parent), html).to.equal(shown);
          sizes.add(parent.innerHTML.length);
        }
        expect(sizes.size, `the markup of ${html} to stay as long`).to.equal(1);
      }
    });
  }

  it('shows what the original did until it has data of its own', async () => {
    const original = Object.assign(await mount(`<sinew-bind>${LIST}</sinew-bind>`), { data: PETS });
    await settled(original);
    const parent = await mount(`<div>${original.outerHTML}</div>`);
    COPIES.cloneNode(parent);
    await settled(parent);
    expect(textOf(parent)).to.equal('Miso!Tofu!');
    parent.firstChild.data = [{ name: 'Nori' }];
    await settled(parent);
    expect(textOf(parent)).to.equal('Nori!');
  });

  it('keeps what was typed in fetched HTML, unless it is given another source', async () => {
    const { panel, server, $ } = await loadedPanel('', '', '<textarea name="note"></textarea>');
    $('textarea').value = 'Typed';
    const [same, other] = [panel.cloneNode(true), panel.cloneNode(true)];
    other.setAttribute('src', `${server.url}?another`);
    panel.after(same, other);
    for (const each of [same, other]) await until(() => each.data && each.updateComplete);
    expect([same, other].map((each) => each.querySelector('textarea').value)).to.eql(['Typed', '']);
  });

  it('keeps what was typed in a row for that row, though the rows have changed places', async () => {
    const rows = '<template each><p>{name}<input name="note"></p></template>';
    const server = await endpoint(json(PETS), json(PETS.toReversed()));
    const parent = await mount(`<div><sinew-request src="${server.url}">${rows}</sinew-request></div>`);
    await reaches(parent.firstChild, 'success');
    parent.querySelector('input').value = 'For Miso';
    COPIES.cloneNode(parent);
    await quiet(parent);
    const shown = [...parent.querySelectorAll('p')].map((row) => `${row.textContent}: ${row.lastChild.value}`);
    expect(shown).to.eql(['Tofu: ', 'Miso: For Miso']);
  });

  it("gets back the author's form that a rejection had hidden", async () => {
    const form = '<form method="post" action="$url"><input name="title"></form>';
    const { panel, $ } = await loadedPanel('', form, 'Notes', markup(form, { status: 422 }), 'Notes');
    $('input').value = 'Typed';
    $('form').requestSubmit();
    await rested(panel);
    const copy = panel.cloneNode(true);
    panel.replaceWith(copy);
    await reaches(copy, 'success');
    expect([...copy.querySelectorAll('form')].map((each) => [each.hidden, each.elements.title.value])).to.eql([
      [false, 'Typed'],
    ]);
    copy.remove();
  });

  it('is cleared by clear()', async () => {
    const { panel } = await loadedPanel('', '', '<p>Fetched</p>');
    const copy = await mount(panel.outerHTML.replace('src=', 'trigger="manual" src='));
    expect(textOf(copy)).to.equal('Fetched');
    copy.clear();
    await settled(copy);
    expect(textOf(copy)).to.equal('');
  });
});

describe('a tag whose children are taken away', () => {
  it('does not take new ones of the same length for its output', async () => {
    const tag = await mount(`<sinew-bind data="[1]"><template><p>Rendered</p></template></sinew-bind>`);
    tag.innerHTML = '<template><p>Rendered</p></template><p>Authored</p>';
    await settled(tag);
    expect(textOf(tag)).to.equal('RenderedAuthored');
  });

  it('shows them again, with the typing and the focus', async () => {
    const { panel, server, $ } = await loadedPanel('', '', '<input name="a"><input name="b">');
    await mouse.tap($('[name=b]'));
    await keyboard.type('ab');
    panel.replaceChildren();
    await until(() => $('input'));
    await keyboard.type('c');
    expect([$('[name=b]').value, await server.count()]).to.eql(['abc', 1]);
  });
});

describe('a property that a tag works out itself', () => {
  const COMPUTED = {
    'sinew-breakpoint': ['current', 'active'],
    'sinew-request': ['state', 'data', 'response', 'error'],
    'sinew-frame': ['state', 'response', 'error'],
    'sinew-text': ['value'],
  };
  for (const [tag, names] of Object.entries(COMPUTED)) {
    it(`can be written on ${tag}, also before it is defined, to no effect`, async () => {
      const warnings = consoleOutput('warn');
      const late = freshTag();
      const [untouched, ...written] = await Promise.all([tag, tag, late].map((name) => mount(`<${name}></${name}>`)));
      for (const element of written) for (const name of names) element[name] = 'tablet?';
      untouched.constructor.define(late);
      for (const element of written) {
        await settled(element);
        expect(names.map((name) => element[name])).to.eql(names.map((name) => untouched[name]));
      }
      expect(warnings).to.eql([]);
    });
  }

  it('has its attribute put right after someone else has changed it', async () => {
    const parent = await mount(
      '<div><sinew-breakpoint></sinew-breakpoint><sinew-request></sinew-request><sinew-swipe></sinew-swipe></div>',
    );
    const before = [...parent.children].map((tag) => tag.outerHTML.length);
    for (const tag of parent.children) for (const name of tag.getAttributeNames()) tag.removeAttribute(name);
    parent.children[1].setAttribute('state', 'success');
    await settled(parent);
    expect([...parent.children].map((tag) => tag.outerHTML.length)).to.eql(before);
  });
});

describe('a browser whose custom states need dashes', () => {
  it('still holds', async () => {
    const hold = await mount('<sinew-press-hold duration="20"><button>Hold</button></sinew-press-hold>');
    replace(CustomStateSet.prototype, 'add', () => {
      throw new DOMException('A state must start with --.', 'SyntaxError');
    });
    const held = new Promise((resolve) => hold.addEventListener('sinew-hold', resolve));
    await mouse.down(hold);
    expect((await held).detail.source).to.equal('mouse');
  });
});

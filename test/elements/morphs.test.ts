// Idiomorph is what Turbo morphs a page with. It makes the author's nodes out of any that look like them.
import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import 'sinew-elements/define';
import { copy, quiet, restingPage, valuesIn } from '../support/copies.js';
import { settled, textOf } from '../support/dom.js';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { endpoint, json, markup } from '../support/server.js';

const FORM = '<div><form method="post"><input name="note" id="note"></form></div>';

const morphChildren = (parent, html) => Idiomorph.morph(parent, html, { morphStyle: 'innerHTML' });

async function morph(parent, html) {
  morphChildren(parent, html);
  await quiet(parent);
}

describe('a morph of the page', () => {
  const PAGES = {
    'a frame whose placeholder is unlike its content': '<sinew-frame id="f" src="$url"><p>Wait</p></sinew-frame>',
    'a frame whose placeholder is like its content': '<sinew-frame id="f" src="$url"><div>Wait</div></sinew-frame>',
    'a frame whose placeholder has the same field': `<sinew-frame id="f" src="$url">${FORM}</sinew-frame>`,
    "a template before the author's like element": `<sinew-bind data="{}"><template>${FORM}</template><div>End</div></sinew-bind>`,
    'a breakpoint': `<sinew-breakpoint><template>${FORM}</template><div>End</div></sinew-breakpoint>`,
    'a template in a template': `<sinew-bind data="{}"><template><sinew-breakpoint><template>${FORM}</template></sinew-breakpoint></template></sinew-bind>`,
    'a panel in a template':
      '<sinew-breakpoint><template><sinew-request src="$url"></sinew-request></template></sinew-breakpoint>',
  };
  for (const [name, source] of Object.entries(PAGES)) {
    it(`keeps the typing and the caret in ${name}`, async () => {
      const html = source.replace('$url', (await endpoint(markup(FORM))).url);
      const parent = await restingPage(html);
      const text = textOf(parent);
      await typeInto(parent.querySelector('input'), 'Half');
      await morph(parent, html);
      await keyboard.type(' done');
      expect([textOf(parent), valuesIn(parent)]).to.eql([text, ['Half done']]);
    });
  }

  describe('with a bound field', () => {
    const bind = (data) =>
      `<sinew-bind data='${JSON.stringify(data)}'><template><input bind.value="name"></template></sinew-bind>`;

    it('keeps the typing, also through a copy after that', async () => {
      const parent = await restingPage(bind({ name: '' }));
      await typeInto(parent.querySelector('input'), 'Nori');
      await morph(parent, bind({ name: '' }));
      expect(valuesIn(parent)).to.eql(['Nori']);
      await copy(parent);
      expect(parent.firstChild.data).to.eql({ name: 'Nori' });
    });

    it('writes nothing into the data that it brings', async () => {
      for (const next of [
        { id: 2, name: '' },
        { id: 1, name: 'Tofu' },
      ]) {
        const parent = await restingPage(bind({ id: 1, name: '' }));
        await typeInto(parent.querySelector('input'), 'Nori');
        await morph(parent, bind(next));
        expect([parent.firstChild.data, valuesIn(parent)]).to.eql([next, [next.name]]);
      }
    });
  });

  it('keeps the chosen options, though it resets any that it reuses', async () => {
    const select = '<select multiple><option selected>a<option>b<option>c</select>';
    const html = `<sinew-bind data="{}"><template>${select}</template>${select}</sinew-bind>`;
    const parent = await restingPage(html);
    for (const option of parent.querySelector('select').options) option.selected = !option.selected;
    await morph(parent, html);
    expect([...parent.querySelectorAll(':checked')].map(({ value }) => value)).to.eql(['b', 'c', 'a']);
  });

  it('leaves a frame at the page that a link has led it to', async () => {
    const html = `<sinew-frame id="f"><a href="${(await endpoint(markup(FORM))).url}">Edit</a></sinew-frame>`;
    const parent = await restingPage(html);
    parent.querySelector('a').click();
    await quiet(parent);
    await typeInto(parent.querySelector('input'), 'typed');
    await morph(parent, html);
    expect(valuesIn(parent)).to.eql(['typed']);
  });

  it('shows everything once when it restores a cached copy of the page', async () => {
    const { url } = await endpoint(markup('<p>Fetched</p>'));
    const parent = await restingPage(
      `<sinew-bind data='["A","B"]'><template each><p>{}</p></template></sinew-bind><sinew-request src="${url}"></sinew-request>`,
    );
    const cached = parent.innerHTML;
    parent.firstChild.data = ['C'];
    await quiet(parent);
    await morph(parent, cached);
    parent.firstChild.data = ['D'];
    await quiet(parent);
    expect(textOf(parent)).to.equal('DFetched');
  });

  it('updates a frame that shows the page itself', async () => {
    const parent = await restingPage('<sinew-frame id="f"><p>Old</p></sinew-frame>');
    await morph(parent, '<sinew-frame id="f"><p>New</p></sinew-frame>');
    expect(textOf(parent)).to.equal('New');
  });

  it("leaves the author's nodes, comments among them", async () => {
    const { url } = await endpoint(json(['A', 'B']));
    const html = `<sinew-request src="${url}"><template each><p>{}</p></template><!----><!-- note --><p>End</p></sinew-request>`;
    const parent = await restingPage(html);
    for (let round = 0; round < 2; round++) await morph(parent, html);
    expect(textOf(parent)).to.equal('ABEnd');
  });

  for (const [tag, answer] of [
    ['sinew-request', { status: 204 }],
    ['sinew-frame', markup(FORM)],
  ]) {
    it(`does not keep a form in a ${tag} from being emptied when it is saved`, async () => {
      const server = await endpoint(markup(FORM));
      await server.route({ 'POST ': [{ ...answer, hold: true }] });
      const html = `<${tag} id="f" src="${server.url}"></${tag}>`;
      const parent = await restingPage(html);
      await typeInto(parent.querySelector('input'), 'sent');
      parent.querySelector('form').requestSubmit();
      await server.request(2);
      morphChildren(parent, html);
      await settled(parent);
      expect(valuesIn(parent)).to.eql(['sent']);
      await server.release();
      await quiet(parent);
      expect(valuesIn(parent)).to.eql(['']);
    });
  }
});

describe("a morph of only a tag's children", () => {
  it("leaves the author's element that it has made of a rendered one", async () => {
    const inside = '<template><p>Rendered</p></template><p>Footer</p>';
    const parent = await restingPage(`<sinew-bind data="{}">${inside}</sinew-bind>`);
    await morph(parent.firstChild, inside);
    expect(textOf(parent)).to.equal('RenderedFooter');
  });

  it("leaves the author's element that it has made of a fetched one", async () => {
    const { url } = await endpoint(markup('<div>Fetched</div>'));
    const parent = await restingPage(`<sinew-request src="${url}"></sinew-request>`);
    await morph(parent.firstChild, '<div><form><button>Authored</button></form></div>');
    expect(textOf(parent)).to.equal('AuthoredFetched');
  });
});

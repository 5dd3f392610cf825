import { expect } from '@open-wc/testing';
import { textOf, textsOf } from '../support/dom.js';
import { openPage, STRICT_POLICY } from '../support/page.js';
import { panelFor, reaches } from '../support/panel.js';
import { check, fc } from '../support/property.js';
import { endpoint, json, markup } from '../support/server.js';
import { sleep, until } from '../support/wait.js';
import { morph } from '../../src/morph/morph.js';

async function fetched(html, attributes = '') {
  return reaches((await panelFor(attributes, '', markup(html))).panel, 'success');
}

afterEach(() => delete window.ran);

describe('fetched HTML', () => {
  it('runs no script, handler or nested panel', async () => {
    const nested = await endpoint(json('nested'));
    const panel =
      await fetched(`<script>window.ran = 1</script><img src="data:," onerror="window.ran = 2"><svg onload="window.ran = 3"></svg>
      <a href="javascript:window.ran = 4">Link</a><form><button formaction="javascript:window.ran = 5">Go</button></form><iframe srcdoc="x"></iframe>
      <style>body { display: none }</style><template>{secret}</template><img name="cookie" alt=""><sinew-request src="${nested.url}">Kept</sinew-request>`);
    await sleep(100);
    expect([window.ran, await nested.count(), typeof document.cookie]).to.eql([undefined, 0, 'string']);
    expect(panel.innerHTML).to.not.match(/script|onerror|onload|iframe|style|template|sinew-request/);
    expect(textOf(panel)).to.equal('LinkGo Kept');
  });

  it('keeps forms, images, classes and ARIA', async () => {
    const html =
      '<form action="/save" method="post" enctype="multipart/form-data" class="a b" aria-label="Edit" data-sinew-ignore=""><label for="title">Title</label>' +
      '<input id="title" name="title" required=""><input name="action"><input name="name"><button formaction="/other" formnovalidate="" commandfor="x" command="--go">Go</button></form>' +
      '<img src="/stories/icon.svg" alt="Icon" loading="lazy"><a href="/a" target="_blank" role="note">A</a>';
    expect((await fetched(html)).innerHTML).to.equal(`${html}<!---->`);
  });

  it('keeps the custom tags that allow names, which cannot trust more than it does', async () => {
    const nested = await endpoint(json({ n: 'nested' }));
    const panel = await fetched(
      `<sinew-request src="${nested.url}" trusted onclick="1"><template><template if="n">{n}</template></template></sinew-request><x-other></x-other>`,
      'allow="Sinew-Request, x-more"',
    );
    const inner = await reaches(panel.firstElementChild, 'success');
    expect([textOf(panel), inner.trusted, inner.onclick, panel.querySelector('x-other')]).to.eql([
      'nested',
      false,
      null,
      null,
    ]);
  });

  it('cannot trust more through a binding either', async () => {
    const panel = await fetched(
      '<sinew-bind data="{}"><template><sinew-request ?trusted="$true" .allow="\'x-a\'"></sinew-request></template></sinew-bind>',
      'allow="sinew-bind sinew-request"',
    );
    const { trusted, allow } = await until(() => panel.querySelector('sinew-request'));
    expect([trusted, allow]).to.eql([false, undefined]);
  });

  it("shadows no member of the document or of the tree, and sends no form of the page's elsewhere", async () => {
    const panel =
      await fetched(`<img name="a" id="cookie" alt=""><form><input name="parentNode"><input id="nextSibling"></form>
      <button form="login" formaction="//example.com/">A</button><button form="login" formaction="/own">B</button>`);
    const form = panel.querySelector('form');
    expect([typeof document.cookie, form.parentNode, form.nextSibling.nodeName]).to.eql(['string', panel, '#text']);
    expect([...panel.querySelectorAll('button')].map((button) => button.getAttribute('formaction'))).to.eql([
      null,
      '/own',
    ]);
  });

  it('is updated after a script has removed one of its nodes', async () => {
    const list = (...ids) => markup(`<ul>${ids.map((id) => `<li id="${id}">${id}</li>`).join('')}</ul>`);
    const { panel } = await panelFor('', '', list('a', 'b'), list('new', 'a', 'b'));
    (await reaches(panel, 'success')).querySelector('#a').remove();
    await panel.reload();
    expect(textsOf(panel, 'li')).to.eql(['new', 'a', 'b']);
  });

  it('is left whole when trusted, but its scripts still do not run', async () => {
    const panel = await fetched(
      '<x-any onclick="window.ran = \'click\'"></x-any><script>window.ran = "script"</script>',
      'trusted',
    );
    expect(window.ran).to.equal(undefined);
    panel.firstElementChild.click();
    expect(window.ran).to.equal('click');
  });

  it('takes the body of a whole page, or what select matches, and table rows as they are', async () => {
    const page =
      '<!DOCTYPE html><html><head><title>Title</title></head><body><nav>Menu</nav><div class="a">1<div class="a">2</div></div><div class="a">3</div>';
    expect([textOf(await fetched(page)), textsOf(await fetched(page, 'select=".a"'), ':scope > *')]).to.eql([
      'Menu123',
      ['12', '3'],
    ]);
    expect((await fetched('<tr><td>1</td></tr>')).firstElementChild.localName).to.equal('tr');
  });

  it('works with Trusted Types enforced, under the two documented policy names', async () => {
    const server = await endpoint(markup('<p class="a">One</p><script>1</script>'), markup('<p class="b">Two</p>'));
    const page = await openPage(`<sinew-request src="${server.url}"></sinew-request>`, { policy: STRICT_POLICY });
    await until(() => page.$('p.a'));
    await page.$('sinew-request').reload();
    expect([page.$('p').outerHTML, [...page.window.violations]]).to.eql(['<p class="b">Two</p>', []]);
  });

  it('downloads DOMPurify for the first HTML response, and not for JSON', async () => {
    const server = await endpoint(json({ a: 1 }), markup('<p>HTML</p>'));
    const page = await openPage(`<sinew-request src="${server.url}" trigger="manual"></sinew-request>`);
    const panel = page.$('sinew-request');
    const downloads = () =>
      page.window.performance.getEntriesByType('resource').filter(({ name }) => /purify/.test(name)).length;
    await panel.reload();
    expect([panel.state, downloads()]).to.eql(['success', 0]);
    await panel.reload();
    await until(() => downloads() === 1);
  });

  it('equals the latest response after any sequence of them', () => {
    const attributes = fc.constantFrom('', ' id="a"', ' id="b"', ' class="x"', ' name="n" title="t"');
    const { nodes } = fc.letrec((tie) => ({
      nodes: fc.array(tie('node'), { maxLength: 4 }).map((parts) => parts.join('')),
      node: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '<!--c-->', '<input name="n">'),
        fc
          .tuple(fc.constantFrom('div', 'span'), attributes, tie('nodes'))
          .map(([tag, attrs, inner]) => `<${tag}${attrs}>${inner}</${tag}>`),
      ),
    }));
    check(
      fc.property(fc.array(nodes, { minLength: 2, maxLength: 5 }), (responses) => {
        const live = document.createElement('div');
        let mounted = [];
        for (const innerHTML of responses) {
          const source = Object.assign(document.createElement('div'), { innerHTML });
          mounted = morph(mounted, source, live, null);
          expect(live.isEqualNode(source), `${live.innerHTML} should be ${innerHTML}`).to.equal(true);
        }
      }),
    );
  });
});

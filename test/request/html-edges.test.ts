import { expect } from '@open-wc/testing';
import { consoleOutput, freshTag, mount, textOf } from '../support/dom.js';
import { openPage, STRICT_POLICY } from '../support/page.js';
import { loadedPanel, reaches, wholePage } from '../support/panel.js';
import { endpoint, markup } from '../support/server.js';
import { sleep, until } from '../support/wait.js';

afterEach(() => delete window.ran);

describe('sanitized HTML', () => {
  it("has no button that sends a form of the page's to another origin", async () => {
    const server = await endpoint();
    const buttons = (action) => `<button formaction="${action}">A</button><input type="submit" formaction="${action}">`;
    await server.reply(
      markup(
        `${buttons(server.foreignUrl)}${buttons('/own')}<sinew-bind data="{}"><template>${buttons('{url}')}</template></sinew-bind>`,
      ),
    );
    const form = await mount(`<form><sinew-request src="${server.url}" allow="sinew-bind"></sinew-request></form>`);
    await reaches(form.firstChild, 'success');
    expect(form.innerHTML.match(/formaction="[^"]*"/g)).to.eql(['formaction="/own"', 'formaction="/own"']);
  });

  it('lets a form of its own go anywhere', async () => {
    const { $ } = await loadedPanel('', '', '<form><button formaction="https://example.com/pay">Pay</button></form>');
    expect($('button').formAction).to.equal('https://example.com/pay');
  });

  it('upgrades no built-in element by is, unless allow names it', async () => {
    const tag = freshTag();
    class Fancy extends HTMLButtonElement {}
    customElements.define(tag, Fancy, { extends: 'button' });
    const html = `<p><button is="${tag}" class="a"><b>Go</b></button></p>`;
    const [plain, allowed] = [await loadedPanel('', '', html), await loadedPanel(`allow="${tag}"`, '', html)];
    expect([plain.$('button') instanceof Fancy, plain.$('p').innerHTML]).to.eql([
      false,
      '<button class="a"><b>Go</b></button>',
    ]);
    expect(allowed.$('button').getAttribute('is')).to.equal(tag);
  });

  it("keeps an icon from the page's own sprite, and no other", async () => {
    await mount(
      '<svg width="0" height="0"><symbol id="icon" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol></svg>',
    );
    const uses = ['href="#icon"', 'xlink:href="#icon"', 'href="/stories/icon.svg#a"', 'href="data:image/svg+xml,a#a"'];
    const { panel } = await loadedPanel(
      '',
      '',
      wholePage(uses.map((use) => `<svg width="9" height="9"><use ${use}/></svg>`).join('')),
    );
    expect([...panel.querySelectorAll('use')].map(({ href }) => href.baseVal)).to.eql(['#icon', '#icon', '', '']);
    expect(panel.querySelector('use').getBBox().width).to.equal(9);
  });

  it("passes allow on to a panel inside it, which may not read the page's query", async () => {
    const nested = await endpoint(markup('<x-kept>A</x-kept><x-other>B</x-other>'));
    const { $ } = await loadedPanel(
      'allow="sinew-request x-kept"',
      '',
      `<sinew-request src="${nested.url}" allow="x-other" history></sinew-request>`,
    );
    expect((await reaches($('sinew-request'), 'success')).innerHTML).to.equal('<x-kept>A</x-kept>B<!---->');
    expect($('sinew-request').history).to.equal(false);
  });
});

describe('fetched HTML', () => {
  it('updates what is in a nested template', async () => {
    const page = (text) => `<div><sinew-bind data="[1]"><template>${text} {0}</template></sinew-bind></div>`;
    const { panel } = await loadedPanel('trusted', '', page('Old'), page('New'));
    await panel.reload();
    await until(() => textOf(panel) === 'New 1');
  });

  for (const attributes of ['', 'trusted']) {
    it(`loads and shows nothing from a noscript, ${attributes || 'sanitized'}`, async () => {
      const pixel = await endpoint();
      const noscript = `<NOSCRIPT><div><img src="${pixel.url}">Off</div></noscript>`;
      const { panel, $ } = await loadedPanel(
        attributes,
        '',
        wholePage(`<p title="a <noscript> tag">On${noscript}</p>`, noscript),
      );
      await sleep(100);
      expect([textOf(panel), $('p').title, await pixel.count()]).to.eql(['On', 'a <noscript> tag', 0]);
    });
  }

  for (const inside of [
    '<td title="the <body> tag">1</td>',
    "<td title='a > <html>'>1</td>",
    '<td><!-- <body> -->1</td>',
    '<td><textarea><!doctype html></textarea></td>',
  ]) {
    it(`takes a row for a row, with ${inside}`, async () => {
      const { panel } = await loadedPanel('trusted', '', `<tr>${inside}</tr>`);
      expect(panel.firstElementChild.localName).to.equal('tr');
    });
  }

  it('refuses a panel that its own answer holds, also by way of another', async () => {
    const [first, second] = [await endpoint(), await endpoint()];
    await first.reply(markup(`<sinew-request src="${second.url}"></sinew-request>`));
    await second.reply(markup(`<sinew-request src="${first.url}#again"></sinew-request>`));
    const panel = await mount(`<sinew-request src="${first.url}" allow="sinew-request"></sinew-request>`);
    const { error } = await until(() => panel.querySelector('[state=error]'));
    expect([await first.count(), await second.count()]).to.eql([1, 1]);
    expect(error.message).to.contain('holds the tag that loads it');
  });

  it('runs no script that a later response fills or changes, though it is trusted', async () => {
    const pages = (
      code,
      type,
    ) => `<script id="a">${code}</script><div><script>${code}</script></div><svg><script>${code}</script></svg>
      <script id="b" type="${type}">window.ran = 2</script>`;
    const filled = pages('window.ran = 1', 'text/javascript');
    for (const wrap of [String, wholePage]) {
      const { panel } = await loadedPanel(
        'trusted',
        '',
        wrap(pages('', 'text/plain')),
        wrap(filled),
        wrap(`<p>${filled}</p>`),
      );
      await panel.reload();
      await panel.reload();
      expect([window.ran, panel.querySelector('#a').text]).to.eql([undefined, 'window.ran = 1']);
    }
  });

  it('changes a trusted handler under Trusted Types', async () => {
    const server = await endpoint(...[1, 2].map((n) => markup(`<button onclick="window.ran = ${n}">Go</button>`)));
    const policy = STRICT_POLICY.replace("'self'", "'self' 'unsafe-inline'");
    const page = await openPage(`<sinew-request trusted src="${server.url}"></sinew-request>`, { policy });
    await until(() => page.$('button'));
    await page.$('sinew-request').reload();
    page.$('button').click();
    expect([page.window.ran, [...page.window.violations]]).to.eql([2, []]);
  });

  it('warns once of a select that matches nothing', async () => {
    const warnings = consoleOutput('warn');
    const { panel } = await loadedPanel('select="main"', '', '<main>A</main>', '<p>B</p>');
    await panel.reload();
    await panel.reload();
    expect([panel.state, warnings]).to.eql([
      'empty',
      ['<sinew-request> select: "main" matches nothing in the answer.'],
    ]);
  });
});

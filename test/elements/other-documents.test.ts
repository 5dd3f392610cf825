// The tags are made here, and then moved into an iframe that has no Sinew of its own, as into a picture-in-picture window.
import { expect } from '@open-wc/testing';
import { $, on, request } from 'sinew-elements';
import 'sinew-elements/define';
import { afterTest, openFrame, record, replace, settled, textOf } from '../support/dom.js';
import { itWith, keyboard, mouse, pointers } from '../support/input.js';
import { reaches, rested } from '../support/panel.js';
import { endpoint, json, markup } from '../support/server.js';
import { frames, sleep, until } from '../support/wait.js';

/** `children` are made by the iframe, and so are no instances of this window's classes. */
async function abroad(html, { children, routes = {}, width = 400, isUsedFirst = false } = {}) {
  const server = await endpoint(markup('<!doctype html><title>Other</title><body>'));
  await server.route(routes);
  // So that the two windows' clocks are far apart.
  await until(() => performance.now() > 1000);
  const page = await openFrame(`${server.url}/`, width);
  const holder = Object.assign(document.createElement('div'), { innerHTML: html });
  const tag = holder.firstChild;
  if (isUsedFirst) await settled(document.body.appendChild(holder));
  page.$('body').append(holder);
  afterTest(() => holder.remove());
  if (children)
    tag.append(...Object.assign(page.window.document.createElement('div'), { innerHTML: children }).childNodes);
  await settled(holder);
  page.window.focus();
  await frames();
  return { tag, page, server };
}

describe('in another document', () => {
  const HOLD = '<sinew-press-hold duration="400" repeat="30"></sinew-press-hold>';

  it('a click is a click', async () => {
    const { tag } = await abroad(HOLD, { children: '<button>Hold</button>' });
    const events = record(tag, 'click sinew-hold sinew-hold-cancel');
    await mouse.tap(tag);
    await sleep(450);
    expect(events.types).to.eql(['hold-cancel', 'click']);
  });

  for (const [name, down, up] of [
    ['the mouse', (tag) => mouse.down(tag), () => mouse.up()],
    ['a key', (tag) => (tag.firstChild.focus(), keyboard.down(' ')), () => keyboard.up(' ')],
  ]) {
    it(`a hold by ${name} takes its time, shows its progress and ends`, async () => {
      const { tag } = await abroad(HOLD, { children: '<button>Hold</button>' });
      const events = record(tag, 'click sinew-hold sinew-hold-repeat sinew-hold-end');
      await down(tag);
      await until(() => events.length > 1 && tag.style.getPropertyValue('--sinew-hold-progress') === '1');
      await up();
      await sleep(100);
      expect([events.types[0], events.types.at(-1)]).to.eql(['hold', 'hold-end']);
      expect(events[0].detail.elapsed).to.be.at.least(399);
      expect(events.types).not.to.include('click');
    });
  }

  for (const device of ['mouse', 'touch']) {
    itWith(device)(`a swipe by ${device} fires, from a tag and from a listener`, async () => {
      const { tag, page } = await abroad('<sinew-swipe style="height: 100px"></sinew-swipe>', { isUsedFirst: true });
      const heard = record(tag, 'sinew-swipe');
      await pointers[device].swipe(tag, -100);
      page.$('body').insertAdjacentHTML('beforeend', '<p style="height: 100px">Row</p>');
      afterTest(on(page.window.document, 'swipe', 'p', (event) => void heard.push(event)));
      await pointers[device].swipe(page.$('p'), 100);
      expect(heard.map(({ detail }) => detail.direction)).to.eql(['left', 'right']);
    });
  }

  for (const isUsedFirst of [false, true]) {
    it(`a tag has its styles if it was ${isUsedFirst ? 'moved' : 'first shown'} there, and on its return`, async () => {
      const { tag, page } = await abroad('<sinew-press-hold></sinew-press-hold>', { isUsedFirst });
      expect(page.window.getComputedStyle(tag).display).to.equal('inline-block');
      document.body.append(tag.parentNode);
      expect(getComputedStyle(tag).display).to.equal('inline-block');
    });
  }

  it("a breakpoint measures that document's window, and follows it", async () => {
    const html =
      '<sinew-breakpoint min="tablet"><template>Wide</template><sinew-breakpoint container></sinew-breakpoint></sinew-breakpoint>';
    const { tag, page } = await abroad(html, { isUsedFirst: true });
    expect([tag.current, textOf(tag)]).to.eql(['mobile', '']);
    await page.resize(1100);
    await until(() => tag.current === 'desktop' && tag.lastElementChild.current === 'desktop', 'both to follow');
    expect(textOf(tag)).to.equal('Wide');
  });

  it("a panel loads by that document's address, polls while the opener is hidden, and sends its forms", async () => {
    replace(document, 'hidden', true);
    const { tag, server } = await abroad(
      '<sinew-request src="count" poll="30ms"><template>{n}</template></sinew-request>',
      {
        children:
          '<form method="post" action="save" data-sinew-confirm="Sure?"><input name="action" value="a"><select name="s"><option>b</select></form>',
        routes: { 'GET /count': [json({ n: 1 }), json({ n: 2 })], 'POST /save': [{ status: 204 }] },
      },
    );
    await until(() => tag.data?.n === 2, 'a poll');
    replace(tag.ownerDocument.defaultView, 'confirm', () => true);
    tag.querySelector('form').requestSubmit();
    const write = await until(async () => (await server.requests()).find(({ method }) => method === 'POST'));
    expect([write.url, write.body]).to.eql([`${server.url}/save`, 'action=a&s=b']);
  });

  it('an update keeps the typing and the focus', async () => {
    const rows = (...ids) => [markup(ids.map((id) => `<p id="r${id}"><input name="n${id}"></p>`).join(''))];
    const { tag, page, server } = await abroad('<sinew-request src="rows"></sinew-request>', {
      routes: { 'GET /rows': rows(1, 2) },
    });
    await reaches(tag, 'success');
    await mouse.tap(page.$('[name=n1]'));
    await keyboard.type('a');
    await server.route({ 'GET /rows': rows(2, 3, 1) });
    await tag.reload();
    await keyboard.type('b');
    expect(page.$('[name=n1]').value).to.equal('ab');
    await server.route({ 'GET /rows': rows(2, 3) });
    await tag.reload();
    expect(page.window.document.activeElement.name).to.equal('n3');
  });

  it("a frame keeps that window's history, and not this one's", async () => {
    const [address, title] = [location.href, document.title];
    const { tag, page, server } = await abroad('<sinew-frame id="f" history></sinew-frame>', {
      children: '<a href="next">Next</a>',
      routes: { 'GET /next': [markup('<!doctype html><title>Next</title><sinew-frame id="f">There</sinew-frame>')] },
    });
    await mouse.tap(tag.firstChild);
    await until(() => textOf(tag) === 'There');
    await rested(tag);
    expect([page.window.location.pathname, page.window.document.title]).to.eql([`${server.url}/next`, 'Next']);
    expect([location.href, document.title]).to.eql([address, title]);
  });

  it("the chain and the client take that window's forms, files and events", async () => {
    const { tag, page, server } = await abroad('<div></div>', {
      children: '<form><input name="addEventListener"></form>',
    });
    const submits = [];
    $(tag.firstChild)
      .on('submit', (event) => (submits.push(event), false))
      .submit();
    await request.post(server.url).data(new page.window.Blob(['bytes']));
    expect([submits[0].isTrusted, (await server.request(2)).body]).to.eql([true, 'bytes']);
  });
});

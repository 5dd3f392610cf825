import { expect } from '@open-wc/testing';
import { NetworkError, request, TimeoutError } from 'sinew-elements';
import { afterTest, consoleOutput, mount, record } from '../support/dom.js';
import { openPage } from '../support/page.js';
import { panelFor, reaches, rested } from '../support/panel.js';
import { endpoint, json, markup, plain } from '../support/server.js';
import { rejection, sleep } from '../support/wait.js';

const latin1 = (text) => [...text].map((character) => character.charCodeAt(0));
const file = () => new File(['x'.repeat(50_000)], 'a.txt');
const withFile = (fields = {}) => {
  const data = new FormData();
  for (const [name, value] of Object.entries({ ...fields, file: file() })) data.append(name, value);
  return data;
};
const writesTo = async (server) => (await server.requests()).filter(({ method }) => method === 'POST');

function setCookie(cookie) {
  document.cookie = `${cookie}; path=/`;
  afterTest(() => (document.cookie = `${cookie}; path=/; max-age=0`));
}

async function tokensSentBy(send) {
  const server = await endpoint();
  await send(server.url);
  return Object.fromEntries(Object.entries((await server.request()).headers).filter(([name]) => /[cx]srf/.test(name)));
}

async function submit(attributes, form) {
  const panel = await mount(`<sinew-request ${attributes}>${form}</sinew-request>`);
  const [input, chosen] = [panel.querySelector('[type=file]'), new DataTransfer()];
  chosen.items.add(file());
  if (input) input.files = chosen.files;
  const progress = record(panel, 'sinew-progress');
  panel.querySelector('form').requestSubmit();
  await rested(panel);
  return { panel, uploaded: progress.filter(({ detail }) => detail.direction === 'upload') };
}

describe('an upload to another origin', () => {
  const form = (url) =>
    `<form method="post" enctype="multipart/form-data" action="${url}"><input type="file" name="f"></form>`;

  it('arrives once at a server that answers no preflight, with or without a progress callback', async () => {
    const server = await endpoint(json('stored'));
    const url = `${server.foreignUrl}?no-preflight`;
    expect((await request.post(url).data(withFile())).body).to.equal('stored');
    expect(await server.count()).to.equal(1);
    expect(
      (
        await request
          .post(url)
          .data(withFile())
          .progress(() => {})
      ).body,
    ).to.equal('stored');
    expect((await submit('', form(url))).panel.state).to.equal('success');
    expect(await writesTo(server)).to.have.length(3);
  });

  it('has its progress where the server allows that', async () => {
    const server = await endpoint(json('stored'));
    const { uploaded } = await submit('', form(server.foreignUrl));
    expect([uploaded.length > 0, await server.count()]).to.eql([true, 1]);
  });

  it('is not sent again when it is the answer that is refused', async () => {
    const server = await endpoint({ headers: { 'access-control-allow-origin': 'null' } }, json('a probe'));
    const upload = request.post(server.foreignUrl).data(withFile());
    expect(await rejection(upload.progress(() => {}))).to.be.instanceOf(NetworkError);
    expect(await writesTo(server)).to.have.length(1);
  });

  it('is not sent again to a server that answers preflights, but allows no headers', async () => {
    for (let round = 0; round < 5; round++) {
      const refused = { status: 500, headers: { 'access-control-allow-origin': 'null' } };
      const server = await endpoint(refused, json('a probe'));
      const upload = request.post(`${server.foreignUrl}?no-headers`).data(withFile());
      expect(await rejection(upload.progress(() => {}))).to.be.instanceOf(NetworkError);
      expect(await writesTo(server)).to.have.length(1);
    }
  });
});

describe('automatic tokens', () => {
  it('do not follow the redirect of an upload', async () => {
    setCookie('csrftoken=secret');
    const foreign = await endpoint();
    const server = await endpoint({ status: 307, headers: { location: foreign.foreignUrl } });
    expect(await rejection(request.post(server.url).data(withFile()))).to.be.instanceOf(NetworkError);
    expect(await foreign.count()).to.equal(0);
    const own = (url) =>
      request
        .post(url)
        .data(withFile({ csrfmiddlewaretoken: 'own' }))
        .progress(() => {});
    expect(await tokensSentBy(own)).to.eql({});
  });

  it('leave a slow upload its time, though its progress is not seen', async () => {
    setCookie('csrftoken=secret');
    const server = await endpoint({ status: 204, readSpeed: 4000, discard: true });
    const upload = request.post(server.url).data(new Blob([new Uint8Array(4e6)]));
    expect((await upload.timeout('0.3s')).status).to.equal(204);
  });

  it("do not outrank the field of Spring's or ASP.NET's form, in the body or in the action", async () => {
    setCookie('XSRF-TOKEN=raw');
    const FORMS = [
      (url) => `<form method="post" action="${url}"><input type="hidden" name="_csrf" value="masked"></form>`,
      (url) =>
        `<form method="post" action="${url}"><input type="hidden" name="__RequestVerificationToken" value="a"></form>`,
      (url) => `<form method="post" enctype="multipart/form-data" action="${url}?_csrf=masked"><input name="a"></form>`,
    ];
    for (const form of FORMS) expect(await tokensSentBy((url) => submit('', form(url)))).to.eql({});
    expect(await tokensSentBy((url) => request.post(url).data({ _csrf: 'unread' }))).to.eql({ 'x-xsrf-token': 'raw' });
  });

  it("include Spring's meta, under the header that it names", async () => {
    setCookie('XSRF-TOKEN=raw');
    await mount('<meta name="_csrf" content="masked">');
    expect(await tokensSentBy(request.post)).to.eql({ 'x-csrf-token': 'masked', 'x-xsrf-token': 'raw' });
    await mount('<meta name="_csrf_header" content="X-XSRF-TOKEN">');
    expect(await tokensSentBy(request.post)).to.eql({ 'x-xsrf-token': 'masked' });
  });

  it("prefer Laravel's cookie to its meta, which may be stale", async () => {
    const encrypted = btoa('{"iv":"a","value":"b"}');
    setCookie(`XSRF-TOKEN=${encodeURIComponent(encrypted)}`);
    await mount(`<meta name="csrf-token" content="${'a'.repeat(40)}">`);
    expect(await tokensSentBy(request.post)).to.eql({ 'x-xsrf-token': encrypted });
  });

  it('can be turned off for a request, a client or a tag', async () => {
    setCookie('csrftoken=secret');
    const SENDERS = [
      (url) => request.post(url).csrf(false),
      request.create({ csrf: false }).post,
      (url) => request.post(url).use((req, next) => next({ ...req, csrf: false })),
      (url) => submit('csrf="off"', `<form method="post" action="${url}"></form>`),
    ];
    for (const send of SENDERS) expect(await tokensSentBy(send)).to.eql({});
  });

  it('can be turned on and off by the property', async () => {
    const panel = await mount('<sinew-request></sinew-request>');
    expect([true, false, true].map((csrf) => Object.assign(panel, { csrf }).csrf)).to.eql([true, false, true]);
  });

  it("are sent, and the frame works, in a page with variables named like the window's", async () => {
    const server = await endpoint(markup('<p>Next</p>'));
    const page =
      await openPage(`<script>var origin = 'Berlin', performance = { setResourceTimingBufferSize() {} }, innerHeight, event = 1, name = 'x';</script>
      <meta name="csrf-token" content="secret"><sinew-frame id="f"><form method="post" action="${server.url}"></form></sinew-frame>`);
    page.$('form').requestSubmit();
    expect((await server.request()).headers).to.include({ 'x-csrf-token': 'secret', 'sinew-frame': 'f' });
    await reaches(page.$('#f'), 'success');
  });

  it('come with the real Origin under Referrer-Policy: no-referrer', async () => {
    const server = await endpoint();
    const page = await openPage(`<meta name="referrer" content="no-referrer"><meta name="csrf-token" content="secret">
      <sinew-frame id="f"><form method="post" action="${server.url}"></form></sinew-frame>`);
    const client = page.window.sinew.request;
    await client.post(server.url);
    await client.post(server.url).csrf(false);
    await client
      .post(server.url)
      .data('x')
      .progress(() => {});
    page.$('form').requestSubmit();
    await server.request(4);
    expect((await server.requests()).map(({ headers }) => headers.origin)).to.eql(Array(4).fill(location.origin));
  });
});

describe('a slow server', () => {
  it('is left the rest that it asks a poll for', async () => {
    const busy = json(0, { status: 429, headers: { 'retry-after': '1' } });
    const { server } = await panelFor('poll="20ms"', '', busy, json(1, { headers: { 'retry-after': '99999999999' } }));
    await server.request(2);
    await sleep(200);
    const [first, second, third] = await server.requests();
    expect([second.time - first.time >= 990, third]).to.eql([true, undefined]);
  });

  it('is not said to be silent when its answer has begun', async () => {
    const [silent, stalling, dropping] = await Promise.all(
      [{ hold: true }, plain('x'.repeat(5000), { stall: true }), plain('x'.repeat(5000), { drop: true })].map((reply) =>
        endpoint(reply),
      ),
    );
    expect((await rejection(request.get(silent.url).timeout(100))).message).to.match(/did not answer/);
    const error = await rejection(request.get(stalling.url).timeout('1s'));
    expect([error.constructor, error.message]).to.eql([TimeoutError, "The server's answer did not finish within 1 s."]);
    expect(await rejection(request.get(dropping.url))).to.be.instanceOf(NetworkError);
  });

  it('never has more loaded than its total, though another origin hides its compression', async () => {
    const packed = new Blob(['x'.repeat(100_000)]).stream().pipeThrough(new CompressionStream('gzip'));
    const bytes = [...new Uint8Array(await new Response(packed).arrayBuffer())];
    const headers = { 'content-type': 'text/plain', 'content-encoding': 'gzip', 'content-length': bytes.length };
    const server = await endpoint({ bytes, headers });
    const updates = [];
    await request.get(server.foreignUrl).progress((update) => updates.push(update));
    expect(updates.at(-1)).to.eql({ direction: 'download', loaded: 100_000, total: undefined });
  });
});

describe('text', () => {
  const KOI = '\xc4\xc1';
  /** Each is also opened in an iframe, so the browser judges. */
  const PAGES = [
    ['text/html', `<!-- <meta charset="utf-8"> --><meta charset="koi8-r"><p>${KOI}`],
    ['text/html', `<meta name="description" content="charset=utf-8"><meta charset=koi8-r><p>${KOI}`],
    [
      'text/html',
      `<meta charset="klingon"><META HTTP-EQUIV="Content-Type" content="text/html; charset=KOI8-R"><p>${KOI}`,
    ],
    ['text/html; charset=klingon', `<meta charset="koi8-r"><p>${KOI}`],
    ['text/html', `<?xml version="1.0" encoding="koi8-r"?><p>${KOI}`],
    ['application/xml', `<?xml version="1.0" encoding='KOI8-R'?><p>${KOI}</p>`],
    [['text/plain; charset=utf-8', 'text/html; charset=koi8-r'], `<p>${KOI}`],
    [['text/html; charset=koi8-r', 'text/html'], `<p>${KOI}`],
  ];
  for (const [type, source] of PAGES) {
    it(`is decoded as the browser does for ${type}: ${source.slice(0, 50)}`, async () => {
      const server = await endpoint({ bytes: latin1(source), headers: { 'content-type': type } });
      const frame = await mount(`<iframe src="${server.url}"></iframe>`);
      await new Promise((resolve) => (frame.onload = resolve));
      // WebKit alone forgets the charset of an earlier header, against the Fetch standard.
      if (type[1] !== 'text/html') expect(frame.contentDocument.characterSet).to.equal('KOI8-R');
      expect((await request.get(server.url)).text).to.include('<p>да');
    });
  }

  it('is of the last of two types', async () => {
    const server = await endpoint({ body: '[1]', headers: { 'content-type': ['text/html', 'application/json'] } });
    expect((await request.get(server.url)).body).to.eql([1]);
  });

  for (const [type, shown] of [
    ['text/html', '"café€"'],
    ['text/csv', '"café€"'],
    ['application/json', '"caf�"'],
  ]) {
    it(`that is not UTF-8 and does not say so is ${shown} as ${type}, with one warning`, async () => {
      const warnings = consoleOutput('warn');
      const server = await endpoint({ bytes: latin1('"caf\xe9\x80"'), headers: { 'content-type': type } });
      await request.get(`${server.url}?page=1`);
      expect((await request.get(server.url)).text).to.equal(shown);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`${server.url} declares no charset, and is not UTF-8`);
    });
  }
});

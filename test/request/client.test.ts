import { expect } from '@open-wc/testing';
import {
  AbortError,
  HttpError,
  NetworkError,
  ParseError,
  request,
  TimeoutError,
  TooLargeError,
  UsageError,
} from 'sinew-elements';
import { afterTest, mount, record, replace, spy } from '../support/dom.js';
import { endpoint, json, markup, plain } from '../support/server.js';
import { rejection, sleep, until } from '../support/wait.js';

const viaCallback = (builder) => new Promise((resolve) => builder.end(resolve));
const cutOff = (server) => until(async () => (await server.request()).wasCutOff, 'the connection to close');

describe('request', () => {
  it('sends each method, with its headers and query', async () => {
    const server = await endpoint(json({ id: 1 }));
    const methods = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'];
    for (const method of methods)
      await request[method](`${server.url}?a=%20#top`)
        .set('X-Key', 'k')
        .accept('json')
        .query({ q: 'a&b é', n: [0, false], none: null });
    const requests = await server.requests();
    expect(requests.map(({ method }) => method.toLowerCase())).to.eql(methods);
    expect(requests[0].url).to.equal(`${server.url}?a=%20&q=a%26b+%C3%A9&n=0&n=false`);
    expect(requests[0].headers).to.include({ 'x-key': 'k', accept: 'application/json' });
  });

  it('gives one result to await and to a callback', async () => {
    const server = await endpoint(json({ id: 1 }));
    const expected = {
      ok: true,
      status: 200,
      url: location.origin + server.url,
      redirected: false,
      body: { id: 1 },
      text: '{"id":1}',
      error: undefined,
    };
    expect(await request.get(server.url)).to.deep.include(expected);
    expect(await new Promise((resolve) => request.get(server.url, resolve))).to.deep.include(expected);
  });

  const BODIES = [
    ['an object', (r) => r.data({ a: 'é' }), 'application/json', '{"a":"Ã©"}'],
    ['a form', (r) => r.data({ a: [1, 2] }).type('form'), 'application/x-www-form-urlencoded', 'a=1&a=2'],
    ['a string', (r) => r.type('xml').data('<a/>'), 'application/xml', '<a/>'],
    ['URLSearchParams', (r) => r.data(new URLSearchParams('a=b')), 'application/x-www-form-urlencoded', 'a=b'],
    ['a Blob', (r) => r.data(new Blob(['x'], { type: 'image/png' })), 'image/png', 'x'],
    ['FormData', (r) => r.type('json').data(new FormData()), 'multipart/form-data; boundary=', '--'],
  ];
  for (const [name, prepare, type, body] of BODIES) {
    it(`sends ${name}`, async () => {
      const server = await endpoint();
      await prepare(request.post(server.url));
      const sent = await server.request();
      expect(sent.headers['content-type']).to.contain(type);
      expect(sent.body).to.contain(body);
    });
  }

  it('sends one POST for end followed by await, and none before', async () => {
    const server = await endpoint();
    const builder = request.post(server.url).data({});
    await sleep(50);
    expect(await server.count()).to.equal(0);
    await builder.end().end();
    await builder;
    expect(await server.count()).to.equal(1);
    expect(() => builder.set('late', '1')).to.throw(UsageError, 'has been sent');
  });

  it('resolves for a 404, unless expectOk asks otherwise', async () => {
    const server = await endpoint(json({ why: 'gone' }, { status: 404 }));
    expect(await request.get(server.url)).to.deep.include({
      ok: false,
      status: 404,
      body: { why: 'gone' },
      error: undefined,
    });
    const error = await rejection(request.get(server.url).expectOk());
    expect([error.constructor, error.status, error.response.body]).to.eql([HttpError, 404, { why: 'gone' }]);
  });

  it('keeps the status and text of a 502 with HTML where JSON was promised', async () => {
    const server = await endpoint({
      status: 502,
      body: '<h1>Bad gateway</h1>',
      headers: { 'content-type': 'application/json' },
    });
    expect(await request.get(server.url)).to.include({ status: 502, text: '<h1>Bad gateway</h1>', error: undefined });
  });

  it('fails with a ParseError for broken JSON in a 2xx, and keeps the text', async () => {
    const server = await endpoint({ body: '{"a":', headers: { 'content-type': 'application/json' } });
    expect(await rejection(request.get(server.url))).to.be.instanceOf(ParseError);
    const { ok, status, text, error } = await viaCallback(request.get(server.url));
    expect([ok, status, text, error.name]).to.eql([false, 200, '{"a":', 'ParseError']);
  });

  it('fails with a NetworkError when the connection drops', async () => {
    const server = await endpoint(plain('half', { drop: true }));
    const { ok, status, error } = await viaCallback(request.get(server.url));
    expect([ok, status, error.constructor]).to.eql([false, 0, NetworkError]);
  });

  it('times out when the body stalls after the headers, and closes the connection', async () => {
    const server = await endpoint(plain('half', { stall: true }));
    expect(await rejection(request.get(server.url).timeout('0.3s'))).to.be.instanceOf(TimeoutError);
    await cutOff(server);
  });

  it('rejects exactly once for an abort, by method or by signal', async () => {
    const unhandled = record(window, 'unhandledrejection');
    const server = await endpoint({ hold: true });
    const callback = spy();
    const lifetime = new AbortController();
    const builder = request.get(server.url).signal(lifetime.signal).end(callback);
    await server.request();
    lifetime.abort();
    expect(await rejection(builder.abort().abort())).to.be.instanceOf(AbortError);
    await cutOff(server);
    expect(await rejection(request.get(server.url).signal(lifetime.signal))).to.be.instanceOf(AbortError);
    expect([callback.calls.length, unhandled, await server.count()]).to.eql([1, [], 1]);
  });

  for (const [name, prepare] of [
    ['a download', (url) => request.get(url)],
    [
      'the answer to an upload',
      (url) =>
        request
          .post(url)
          .data('x')
          .progress(() => {}),
    ],
  ]) {
    it(`cuts ${name} off past maxBytes`, async () => {
      const server = await endpoint(plain('x'.repeat(5000), { stall: true }));
      expect(await rejection(prepare(server.url).maxBytes(1000))).to.be.instanceOf(TooLargeError);
      await cutOff(server);
    });
  }

  it('delivers an upload with progress intact, and follows a redirect', async () => {
    const done = await endpoint(json('done'));
    const server = await endpoint({ status: 303, headers: { location: done.url } });
    const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index * 7);
    const updates = [];
    const result = await request
      .put(server.url)
      .data(new Blob([bytes]))
      .progress((update) => updates.push(update));
    expect((await server.request()).body === Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')).to.equal(
      true,
    );
    expect(updates).to.deep.include({ direction: 'upload', loaded: 300_000, total: 300_000 });
    expect([result.body, result.redirected, result.headers.get('content-type')]).to.eql([
      'done',
      true,
      'application/json',
    ]);
  });

  it('does not time out an upload that is making progress', async () => {
    const server = await endpoint({ status: 204, readSpeed: 12_000, discard: true });
    const result = await request
      .post(server.url)
      .data(new Blob([new Uint8Array(48e6)]))
      .timeout('2.5s');
    expect(result.status).to.equal(204);
  });

  it('runs its own middleware around the request, which may answer by itself', async () => {
    const server = await endpoint(json(1));
    const tag = (name) => async (req, next) => {
      req.headers.append('x-order', name);
      const result = await next(req);
      return { ...result, body: `${result.body}${name}` };
    };
    expect(
      (
        await request
          .create({ middleware: [tag('a')] })
          .get(server.url)
          .use(tag('b'))
      ).body,
    ).to.equal('1ba');
    expect((await request.get(server.url).use(async () => ({ body: 'cached' }))).body).to.equal('cached');
    expect((await server.requests()).map(({ headers }) => headers['x-order'])).to.eql(['a, b']);
  });

  it('makes clients with defaults', async () => {
    const server = await endpoint();
    const client = request
      .create({ baseUrl: `${server.url}/`, headers: { a: '1', b: '1' } })
      .create({ headers: { B: '2' } });
    await client.get('/pets').set('a', null);
    await client.get('pets');
    expect((await server.requests()).map(({ url, headers }) => [url, headers.a, headers.b])).to.eql([
      [`${server.url}/pets`, undefined, '2'],
      [`${server.url}/pets`, '1', '2'],
    ]);
  });

  for (const [options, path, own, expected] of [
    [{ baseUrl: '~/v1?key=abc' }, 'pets', undefined, '/v1/pets?key=abc'],
    [{ baseUrl: '~/v1/?key=abc#top' }, '/pets?page=2#end', { size: 5 }, '/v1/pets?key=abc&page=2&size=5'],
    [{ baseUrl: '~/v1?key=abc' }, '', undefined, '/v1?key=abc'],
    [{ baseUrl: '~/v1?key=abc' }, '?page=2', undefined, '/v1?key=abc&page=2'],
    [{ baseUrl: '~/v1?path=a/b/&sig=a%20b~&flag' }, 'pets', undefined, '/v1/pets?path=a/b/&sig=a%20b~&flag'],
    [{ baseUrl: '~/v1?key=abc&a=1' }, 'pets?key=own', undefined, '/v1/pets?a=1&key=own'],
    [{ baseUrl: '~/v1?key=abc' }, '~/other', undefined, '/other'],
    [{ baseUrl: '~/v1?key=abc&a=1', query: { key: 'new', a: null } }, 'pets', undefined, '/v1/pets?key=new'],
    [{ query: { lang: 'de', q: 'a&b #c' } }, '~/pets', undefined, '/pets?lang=de&q=a%26b+%23c'],
    [{ query: '?tag=a&tag=b&size=5' }, '~/pets', { tag: ['c', 'd'] }, '/pets?size=5&tag=c&tag=d'],
    [{ query: new URLSearchParams('ids[]=1&size=5') }, '~/pets?ids[]=2', undefined, '/pets?size=5&ids[]=2'],
    [{ query: { a: 1, b: 2, c: 3, d: 4 } }, '~/pets', { a: null, b: undefined, c: '', d: [] }, '/pets?b=2&c='],
    [{ query: { a: 1 } }, '~/pets', { a: null }, '/pets'],
  ]) {
    it(`asks for ${expected} with ${JSON.stringify(options)} and "${path}"`, async () => {
      const server = await endpoint();
      const here = (url) => url?.replace(/^~/, location.origin + server.url);
      await request
        .create({ ...options, baseUrl: here(options.baseUrl) })
        .get(here(path))
        .query(own ?? '');
      expect((await server.request()).url).to.equal(server.url + expected);
    });
  }

  it('leaves a data: URL without the default query', async () => {
    expect((await request.create({ query: { a: 1 } }).get('data:text/plain,hi')).text).to.equal('hi');
  });

  it('puts a default query on top of that of the client before, which stays as it was', async () => {
    const server = await endpoint();
    const first = request.create({ baseUrl: server.url, query: { a: 1, b: 1, c: 1 } });
    await first.create({ query: { b: 2, c: null } }).post('pets');
    await first.get('pets').query({ a: 2 }).query({ a: 3 });
    await first.get('pets');
    expect((await server.requests()).map(({ url }) => url.split('?')[1])).to.eql([
      'a=1&b=2',
      'b=1&c=1&a=2&a=3',
      'a=1&b=1&c=1',
    ]);
  });

  it('names the cause of a mistake', () => {
    const mistakes = [
      [() => request.get('/').set('X-Name', 'a\r\nX-Admin: 1'), 'X-Name'],
      [() => request.get('/').send({}), 'no body'],
      [() => request.get('/').timeout('soon'), 'soon'],
      [() => request.get('/').query({ a: { b: 1 } }), 'nested'],
      [() => request.create({ query: { a: { b: 1 } } }), 'nested'],
      [() => request.get('http://').end(), 'not a URL'],
      [() => request.post('/', { a: 1 }), '.data()'],
      [() => request.get(), 'needs a URL'],
    ];
    for (const [mistake, cause] of mistakes) expect(mistake).to.throw(UsageError, cause);
  });
});

describe('retry', () => {
  /** Skips the waits, and gives what they would have been. */
  function recordWaits() {
    const waits = [];
    const original = setTimeout;
    replace(window, 'setTimeout', (callback, delay) => {
      if (callback.name !== 'wake') return original(callback, delay);
      waits.push(delay);
      return original(callback);
    });
    return waits;
  }

  it('repeats after a passing failure, backing off with jitter', async () => {
    const waits = recordWaits();
    const server = await endpoint(
      plain('x', { drop: true }),
      ...[429, 502, 503, 504].map((status) => ({ status })),
      json('ok'),
    );
    expect((await request.put(server.url).retry(9)).body).to.equal('ok');
    expect(waits).to.have.length(5);
    waits.forEach((wait, index) => expect(wait).to.be.within(150 * 2 ** index, 300 * 2 ** index));
  });

  const ONCE = [
    ['a 400', 'get', 400, 3],
    ['a 500', 'get', 500, 3],
    ['a POST', 'post', 503, 3],
    ['a PATCH', 'patch', 503, 3],
    ['a request without retry', 'get', 503, 0],
  ];
  for (const [name, method, status, count] of ONCE) {
    it(`tries ${name} once`, async () => {
      const server = await endpoint({ status });
      expect([(await request[method](server.url).retry(count)).status, await server.count()]).to.eql([status, 1]);
    });
  }

  it('gives the last answer when it runs out', async () => {
    recordWaits();
    const server = await endpoint({ status: 503 });
    expect([(await request.get(server.url).retry(2)).status, await server.count()]).to.eql([503, 3]);
  });

  const date = 'Sun, 06 Nov 1994 08:49:30 GMT';
  const RETRY_AFTER = [
    ['7', 7000, 7000],
    ['0', 0, 0],
    ['Sun, 06 Nov 1994 08:49:37 GMT', 7000, 7000],
    ['Sun Nov  6 08:49:37 1994', 7000, 7000],
    ['Sat, 05 Nov 1994 08:00:00 GMT', 0, 0],
    ['soon', 150, 300],
    ['-5', 150, 300],
  ];
  for (const [value, least, most] of RETRY_AFTER) {
    it(`waits ${least} to ${most} ms for Retry-After: ${value}`, async () => {
      const waits = recordWaits();
      const server = await endpoint({ status: 429, headers: { 'retry-after': value, date } }, { status: 204 });
      expect((await request.get(server.url).retry(1)).status).to.equal(204);
      expect(waits[0]).to.be.within(least, most);
    });
  }

  it('gives up when asked to wait past the cap, and can be aborted while it waits', async () => {
    const server = await endpoint(
      { status: 503, headers: { 'retry-after': '61' } },
      { status: 503, headers: { 'retry-after': '60' } },
    );
    expect((await request.get(server.url).retry(1)).status).to.equal(503);
    const builder = request.get(server.url).retry(1).end();
    await server.request(2);
    await sleep(50);
    expect([(await rejection(builder.abort())).name, await server.count()]).to.eql(['AbortError', 2]);
  });
});

describe('the CSRF token', () => {
  const tokensIn = ({ headers }) =>
    [headers['x-csrf-token'], headers['x-csrftoken'], headers['x-xsrf-token']].filter(Boolean);

  beforeEach(async () => {
    await mount('<meta name="csrf-token" content="rails">');
    for (const cookie of ['not_csrftoken=no', 'csrftoken=django', 'XSRF-TOKEN=laravel%3D']) {
      document.cookie = `${cookie}; path=/`;
      afterTest(() => (document.cookie = `${cookie}; path=/; max-age=0`));
    }
  });

  it("goes with unsafe methods to the page's own origin, and not to a second one", async () => {
    const server = await endpoint(markup(''));
    await request.post(server.url);
    await request.get(server.url);
    await request.post(server.foreignUrl);
    await request
      .post(server.foreignUrl)
      .data('x')
      .progress(() => {});
    await request.post(server.url).use((req, next) => next({ ...req, url: server.foreignUrl }));
    expect((await server.requests()).map(tokensIn)).to.eql([['rails', 'django', 'laravel='], [], [], [], []]);
  });

  it('does not follow a redirect to a second origin', async () => {
    const foreign = await endpoint();
    const server = await endpoint({ status: 307, headers: { location: foreign.foreignUrl } });
    expect(await rejection(request.post(server.url))).to.be.instanceOf(NetworkError);
    expect([await server.count(), await foreign.count()]).to.eql([1, 0]);
  });
});

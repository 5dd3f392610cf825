import { openFrame, settled, textOf } from './dom.js';
import { mouse } from './input.js';
import { endpoint, markup } from './server.js';
import { frames, sleep, until } from './wait.js';

/** A whole page, with `content` in its frame. */
export function framed(
  content,
  {
    title = 'Page',
    attributes = 'history',
    before = '',
    after = '',
    head: more = '',
    html = 'lang="en"',
    body: bodyAttributes = '',
    ...rest
  } = {},
) {
  const head = `<title>${title}</title><script type="module" src="/test/support/pages/sinew.ts"></script><script src="/test/support/pages/watch-console.js"></script>`;
  const body = `${before}<sinew-frame id="content" ${attributes}>${content}</sinew-frame>${after}`;
  return markup(
    `<!doctype html><html ${html}><head>${head}${more}</head><body ${bodyAttributes}>${body}</body></html>`,
    rest,
  );
}

/**
 * Serves a small site and opens its `GET /` in an iframe, which has a history and an address of its own. Each route has a
 * reply or a list of them, and `~` in a reply stands for the site's root.
 */
export async function openSite(routes, path = '/') {
  const server = await endpoint(markup('Not found', { status: 404 }));
  const serve = (table) => {
    const lists = Object.entries(table).map(([route, replies]) => [route, [replies].flat()]);
    return server.route(JSON.parse(JSON.stringify(Object.fromEntries(lists)).replaceAll('~/', `${server.url}/`)));
  };
  await serve(routes);
  // WebKit confuses the entries of an iframe with those of the removed ones before it, unless the page has moved on.
  history.pushState(null, '');
  const page = await openFrame(server.url + path);
  const isReady = () => page.window.sinew && page.window.document.readyState === 'complete';
  await until(isReady, 'Sinew to load');
  await settled(page.$('body'));
  page.window.isFirstLoad = true;
  // Or WebKit may send the first key to the iframe of the test before.
  page.window.focus();
  await frames();

  const site = {
    server,
    serve,
    $: page.$,
    get window() {
      return page.window;
    },
    get frame() {
      return page.$('#content');
    },
    get focused() {
      return page.window.document.activeElement;
    },
    /** The address, below the site's root. */
    get path() {
      return page.window.location.href.replace(location.origin + server.url, '');
    },
    text: (selector = '#content') => textOf(page.$(selector)),
    /** Each request since the first page as one line. */
    log: async () =>
      (await server.requests())
        .slice(1)
        .map(({ method, url, body }) => `${method} ${url.replace(server.url, '')} ${body}`.trim()),
    async rest() {
      await frames();
      await until(() => !page.$('[state=loading], [data-sinew-pending]'), 'the site to rest');
      await frames();
    },
    async tap(selector) {
      page.$(selector).scrollIntoView({ block: 'nearest' });
      await mouse.tap(page.$(selector));
    },
    async click(selector) {
      await site.tap(selector);
      await site.rest();
    },
    async go(steps) {
      const arrived = new Promise((resolve) => page.window.addEventListener('popstate', resolve, { once: true }));
      page.window.history.go(steps);
      await arrived;
      await sleep(30);
      await site.rest();
    },
    /** Resolves once the browser has loaded another document, and its frame is ready. `isFirstLoad` then means that one. */
    async arrived() {
      await site.left();
      await until(() => page.$('sinew-frame[state]'), 'the frame');
      page.window.isFirstLoad = true;
    },
    /** Resolves once the browser has loaded another document. */
    left: () => until(() => !page.window.isFirstLoad && page.window.document.readyState === 'complete', 'a page load'),
  };
  return site;
}

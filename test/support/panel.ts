import 'sinew-elements/define';
import { mount, settled } from './dom.js';
import { endpoint, markup } from './server.js';
import { until } from './wait.js';

export async function reaches(panel, state) {
  await until(() => panel.getAttribute('state') === state && panel.state === state, `the state "${state}"`);
  await settled(panel);
  return panel;
}

/** A panel whose `src` gives these replies. `$url` in its children stands for that address. */
export async function panelFor(attributes, children, ...replies) {
  const server = await endpoint(...replies);
  const panel = await mount(
    `<sinew-request src="${server.url}" ${attributes}>${children.replaceAll('$url', server.url)}</sinew-request>`,
  );
  return { panel, server };
}

export const announced = (panel) => panel.shadowRoot.querySelector('[role=status]').textContent;
export const part = (panel, name) => panel.shadowRoot.querySelector(`[part=${name}]`);

export const redirect = (location, rest?) => ({ status: 303, ...rest, headers: { location } });

export const wholePage = (body, head = '') => `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;

/** A panel that has loaded the first of these replies. Text is HTML, in which `$url` stands for the panel's `src`. */
export async function loadedPanel(attributes, children, ...replies) {
  const server = await endpoint();
  const spell = (reply) =>
    JSON.parse(JSON.stringify(typeof reply === 'string' ? markup(reply) : reply).replaceAll('$url', server.url));
  await server.reply(...replies.map(spell));
  const panel = await mount(
    `<sinew-request src="${server.url}" ${attributes}>${children.replaceAll('$url', server.url)}</sinew-request>`,
  );
  await reaches(panel, 'success');
  return {
    panel,
    server,
    $: (selector) => panel.querySelector(selector),
    /** Each request so far as one line, without the server's own path. */
    log: async () =>
      (await server.requests()).map(({ method, url, body }) =>
        `${method} ${url.replace(server.url, '~')} ${body}`.trim(),
      ),
  };
}

/** Resolves when nothing is loading or pending, and the outcome is on screen. */
export async function rested(element) {
  await settled(element);
  await until(() => element.state !== 'loading' && !document.querySelector('[data-sinew-pending]'), 'the tag to rest');
  await settled(element);
  return element;
}

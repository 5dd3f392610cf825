import 'sinew-elements/define';
import { mount, settled } from './dom.js';
import { endpoint } from './server.js';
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

// For the tests of pages that another library copies or morphs.
import { mount, settled, textOf } from './dom.js';
import { until } from './wait.js';

/** Until all the tags have loaded and rendered, also those that others render. */
export async function quiet(parent) {
  for (let depth = 0; depth < 3; depth++) {
    await settled(parent);
    await until(() => !parent.querySelector('[state=loading]'), 'the tags to rest');
  }
  await settled(parent);
}

export async function restingPage(html) {
  const parent = await mount(`<div>${html}</div>`);
  await quiet(parent);
  return parent;
}

/** What Turbo does for a link and Back. */
export async function copy(parent, prepare?) {
  const clone = parent.firstChild.cloneNode(true);
  prepare?.(clone);
  parent.replaceChildren(clone);
  await quiet(parent);
}

export const valuesIn = (parent) => [...parent.querySelectorAll('input, textarea')].map(({ value }) => value);

export const shownIn = (parent) => `${textOf(parent)}: ${valuesIn(parent).join('|')}`;

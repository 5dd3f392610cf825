// An inbox: every row can be swiped and held. Times are script time, until the rows are ready for a finger.
import Hammer from 'hammerjs';
import { css, html, LitElement } from 'lit';
import 'sinew-elements/define/press-hold';
import 'sinew-elements/define/swipe';
import { range, stage } from '../harness.js';

const ROWS = 1000;

/** What such a tag costs before it does anything. */
class BareElement extends LitElement {
  static styles = css`:host { display: block; }`;

  render() {
    return html`<slot></slot>`;
  }
}
customElements.define('bare-element', BareElement);

const ACTIONS =
  '<button slot="start">Mark</button><button slot="end">Archive</button><button slot="end">Delete</button>';

const rowsIn = (outer, inner, actions) =>
  range(ROWS)
    .map((id) => `<${outer}><${inner}><p>Message ${id}</p></${inner}>${actions}</${outer}>`)
    .join('');

/** Whether a press on the last row reaches its recognizer. `listen` is given that row and what to call. */
function hearsPress(root, listen) {
  let isHeard = false;
  const target = root.lastChild.querySelector('p');
  listen(root.lastChild, () => (isHeard = true));
  const init = { bubbles: true, composed: true, isPrimary: true, pointerType: 'mouse' };
  for (const type of ['pointerdown', 'pointerup']) target.dispatchEvent(new PointerEvent(type, init));
  return isHeard;
}

function tags(outer, inner, actions, verify) {
  return () => {
    const root = stage();
    const markup = rowsIn(outer, inner, actions);
    return {
      async run() {
        root.innerHTML = markup;
        await root.lastChild.firstChild.updateComplete;
      },
      verify: () => verify(root),
      cleanUp: () => root.remove(),
    };
  };
}

function hammers(actions) {
  const root = stage();
  const markup = rowsIn('div', 'div', actions);
  let managers;
  return {
    run() {
      root.innerHTML = markup;
      managers = [...root.children].map((row) => new Hammer(row).on('swipe press', () => {}));
    },
    verify: () => hearsPress(root, (row, hear) => managers.at(-1).on('hammer.input', hear)),
    cleanUp() {
      for (const manager of managers) manager.destroy();
      root.remove();
    },
  };
}

function isReady(root) {
  const hears = hearsPress(root, (row, hear) => row.addEventListener('sinew-hold-start', hear));
  return hears && root.lastChild.style.touchAction !== '';
}

const making = (title, actions) => ({
  title,
  target: { ratio: 1.5, of: ['a Hammer for each row'] },
  contestants: {
    Sinew: tags('sinew-swipe', 'sinew-press-hold', actions, isReady),
    'a Hammer for each row': () => hammers(actions),
    'two bare Lit elements': tags('bare-element', 'bare-element', actions, (root) => root.lastChild.hasUpdated),
  },
});

export const makingRows = making('Make 1,000 rows that each have a `sinew-swipe` and a `sinew-press-hold`', '');
export const makingRowsWithActions = making('The same, each closed over three actions', ACTIONS);

import { fixtureSync } from '@open-wc/testing';
import { LitElement } from 'lit';
import { frames } from './wait.js';

/** Resolves when every element in the tree has finished updating, and those that it rendered too. */
export async function settled(root = document.body) {
  for (let round = 0; round < 3; round++) {
    await Promise.all([root, ...root.querySelectorAll('*')].map((element) => element.updateComplete));
  }
}

/** Puts HTML in the page for one test, and gives its first element. */
export async function mount(html) {
  const element = fixtureSync(html);
  await settled(element.parentElement);
  return element;
}

/** The text that a person sees, through shadow roots and slots, with spaces collapsed. */
export function textOf(root) {
  const read = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE || getComputedStyle(node).display === 'none') return '';
    if (node.getAttribute('role') === 'status') return '';
    const assigned = node.assignedNodes?.() ?? [];
    return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(read).join('');
  };
  return read(root).replace(/\s+/g, ' ').trim();
}

export const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map(textOf);

let cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  cleanUps = [];
});

/** Runs after this test, however it ends. */
export const afterTest = (cleanUp) => void cleanUps.push(cleanUp);

/** The events of these types that reach the target, in order. `types` lists them without the `sinew-` prefix. */
export function record(target, types) {
  const events = Object.defineProperty([], 'types', {
    get: () => events.map(({ type }) => type.replace('sinew-', '')),
  });
  const lifetime = new AbortController();
  for (const type of types.split(' '))
    target.addEventListener(type, (event) => events.push(event), { signal: lifetime.signal });
  afterTest(() => lifetime.abort());
  return events;
}

/** A function that keeps the arguments of its calls. */
export function spy(implementation?) {
  const calls = [];
  return Object.assign(
    function (...args) {
      calls.push(args);
      return implementation?.apply(this, args);
    },
    { calls },
  );
}

export function replace(object, name, value) {
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  afterTest(() => (descriptor ? Object.defineProperty(object, name, descriptor) : delete object[name]));
  return value;
}

/** The messages that go to `console[method]` during this test. */
export function consoleOutput(method) {
  const messages = [];
  replace(console, method, (message) => messages.push(String(message)));
  return messages;
}

/** The errors that go to `reportError` during this test. */
export function reportedErrors() {
  const errors = [];
  replace(window, 'reportError', (error) => errors.push(error));
  return errors;
}

let tagCount = 0;
export const freshTag = () => `test-element-${++tagCount}`;

/** Mounts a Lit element. `setUp` runs in its constructor, and returns its render function. */
export async function litHost(setUp, style = 'display: block') {
  const tag = freshTag();
  customElements.define(
    tag,
    class extends LitElement {
      renderCount = 0;
      #render = setUp(this);
      render() {
        this.renderCount++;
        return this.#render?.();
      }
    },
  );
  return mount(`<${tag} style="${style}"></${tag}>`);
}

export function attachShadow(host, html) {
  return Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: html });
}

/** Opens a page in a frame, whose viewport can have any size. */
export async function openFrame(url, width = 780, height = 580) {
  const frame = fixtureSync(
    `<iframe title="Page" style="display: block; border: 0; width: ${width}px; height: ${height}px" src="${url}"></iframe>`,
  );
  await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  return {
    frame,
    get window() {
      return frame.contentWindow;
    },
    $: (selector) => frame.contentDocument.querySelector(selector),
    async resize(newWidth) {
      frame.style.width = `${newWidth}px`;
      await frames(4);
    },
  };
}

import { ancestry, unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';
import { Mounted } from './mounted.js';
import { attachShadowRoot, declaredShadowRootsIn } from './shadow-roots.js';

/** The nodes themselves, and all that is around them. */
export function withAncestors(nodes: Iterable<Node>): Set<EventTarget> {
  return new Set([...new Set(nodes)].flatMap(ancestry));
}

/** Brings nodes into the page, and moves them there, with none of the side effects that this would have. */
export class Insertion {
  readonly #container: ParentNode;
  readonly #autofocused: Element[] = [];
  #scrolled?: [element: Element, left: number, top: number][];

  constructor(container: ParentNode) {
    this.#container = container;
  }

  /** With `isDeep` false, the caller gives it its children. */
  mount(node: Node, isDeep: boolean): Mounted {
    const hasShadowRoots = isDeep && declaredShadowRootsIn([node]).length > 0;
    // A custom element must find its shadow root there when it is upgraded, so that waits until it is in the page.
    const live = (hasShadowRoots ? unshadowed(node).cloneNode(true) : document.importNode(node, isDeep)) as ChildNode;
    const mounted = isDeep ? Mounted.pair(node, live) : new Mounted(unshadowed(node).cloneNode(), live);
    if (hasShadowRoots)
      for (const template of declaredShadowRootsIn([live])) if (template !== live) attachShadowRoot(template);
    // Held back until it is in the page, or the browser would let a poll move the focus.
    for (const element of selectAmong([live], '[autofocus]')) {
      unshadowed(element).removeAttribute('autofocus');
      this.#autofocused.push(element);
    }
    return mounted;
  }

  /** Only Chromium keeps the scroll position of what is moved. Reading it costs a layout, so this waits for a move. */
  beforeMoving(node: Node): void {
    if (!unshadowed(node).isConnected) return;
    this.#scrolled ??= [...unshadowed(this.#container).querySelectorAll('*')].flatMap((element) => {
      const { scrollLeft, scrollTop } = unshadowed(element);
      return scrollLeft || scrollTop ? [[element, scrollLeft, scrollTop]] : [];
    });
  }

  finish(): void {
    for (const element of this.#autofocused) unshadowed(element).setAttribute('autofocus', '');
    for (const [element, left, top] of this.#scrolled ?? [])
      unshadowed(element).scrollTo({ left, top, behavior: 'instant' });
  }
}

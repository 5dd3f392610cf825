import { unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';

/** Brings nodes into the page, and moves them there, with none of the side effects that this would have. */
export class Insertion {
  readonly #container: ParentNode;
  readonly #autofocused: Element[] = [];
  #scrolled?: [element: Element, left: number, top: number][];

  constructor(container: ParentNode) {
    this.#container = container;
  }

  copy(node: Node, isDeep: boolean): ChildNode {
    const live = document.importNode(node, isDeep) as ChildNode;
    // Held back until it is in the page, or the browser would let a poll move the focus.
    for (const element of selectAmong([live], '[autofocus]')) {
      unshadowed(element).removeAttribute('autofocus');
      this.#autofocused.push(element);
    }
    return live;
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

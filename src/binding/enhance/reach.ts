// Says which of the nodes inside a `<sinew-bind enhance>` are its to bind.
import { attributeOf, isElement, unshadowed } from '../../core/dom.js';
import { ownTagOf } from '../../core/own-tag.js';
import { outputOf } from '../../copies/output.js';

export const IGNORE = 'data-sinew-ignore';

/** It is good until the page changes. */
export class Reach {
  readonly #host: Element;
  readonly #outputs = new Map<Element, Set<Node>>();

  constructor(host: Element) {
    this.#host = host;
  }

  includes(element: Element): boolean {
    if (element === this.#host) return true;
    const parent = unshadowed(element).parentElement;
    return parent !== null && this.includes(parent) && this.enters(parent) && this.#admits(parent, element);
  }

  /** Whether it goes on to the children of an element that it includes. */
  enters(element: Element): boolean {
    const { localName } = unshadowed(element);
    if (element === this.#host) return true;
    return localName.includes('-') ? ownTagOf(localName) !== 'sinew-bind' : localName !== 'template';
  }

  childrenOf(parent: Element): Element[] {
    const children: Element[] = [];
    for (let child = unshadowed(parent).firstElementChild; child; child = unshadowed(child).nextElementSibling)
      if (this.#admits(parent, child)) children.push(child);
    return children;
  }

  /** A tag's output is what a template has rendered, or what a panel has fetched. */
  #admits(parent: Element, child: Element): boolean {
    if (attributeOf(child, IGNORE) !== null || /^(script|style)$/.test(unshadowed(child).localName)) return false;
    let output = this.#outputs.get(parent);
    if (!output) this.#outputs.set(parent, (output = new Set(outputOf(parent).filter(isElement))));
    return !output.has(child);
  }
}

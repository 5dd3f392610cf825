// Says which of the nodes inside a `<sinew-bind enhance>` are its to bind.
import { unshadowed } from '../../core/dom.js';
import { ownTagOf } from '../../core/own-tag.js';
import { SANITIZED_MARK } from '../../copies/output-mark.js';
import { mayHaveOutput, outputOf } from '../../copies/output.js';

export const IGNORE = 'data-sinew-ignore';

const NONE: ReadonlySet<Node> = new Set();

function isLeftAlone(element: Element): boolean {
  const own = unshadowed(element);
  if (own.localName === 'script' || own.localName === 'style') return true;
  return own.hasAttribute(IGNORE) || own.hasAttribute(SANITIZED_MARK);
}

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
    if (!parent || isLeftAlone(element)) return false;
    return this.includes(parent) && this.enters(parent) && !this.#outputOf(parent).has(element);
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
      if (!isLeftAlone(child)) children.push(child);
    const output = children.length ? this.#outputOf(parent) : NONE;
    return output.size ? children.filter((child) => !output.has(child)) : children;
  }

  /** What a template has rendered in it, or a panel has fetched. */
  #outputOf(parent: Element): ReadonlySet<Node> {
    if (!mayHaveOutput(parent)) return NONE;
    if (!this.#outputs.has(parent)) this.#outputs.set(parent, new Set(outputOf(parent)));
    return this.#outputs.get(parent)!;
  }
}

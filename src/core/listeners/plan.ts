import { attributeOf, isElement, matches } from '../dom.js';
import type { Listener } from './listener.js';

/** A listener and the element that it is called for. */
export type Call = [listener: Listener, owner: EventTarget];

/** A selector without alternatives or escapes that ends in a class can only match an element of that class. */
const ENDS_IN_CLASS = /^[^,\\]*\.([\w-]+)$/;

/**
 * A snapshot of a group's listeners, with the delegated ones indexed by class so that an event does not
 * test every selector. As with native listeners, one added during a dispatch waits for the next.
 */
export class Plan {
  readonly #listeners: Listener[];
  readonly #direct: Listener[] = [];
  /** The positions of delegated listeners, by the class that they need. */
  readonly #byClass = new Map<string, number[]>();
  readonly #unindexed: number[] = [];

  constructor(listeners: Iterable<Listener>) {
    this.#listeners = [...listeners];
    this.#listeners.forEach((listener, position) => {
      const className = ENDS_IN_CLASS.exec(listener.selector ?? '')?.[1];
      if (!listener.selector) this.#direct.push(listener);
      else if (!className) this.#unindexed.push(position);
      else if (this.#byClass.has(className)) this.#byClass.get(className)!.push(position);
      else this.#byClass.set(className, [position]);
    });
  }

  /** Delegated matches, innermost first, and then the target's own listeners. */
  callsFor(event: Event, target: EventTarget): Call[] {
    const calls: Call[] = [];
    if (this.#direct.length < this.#listeners.length) {
      // An element contains the focus when a descendant has it. Other events that do not bubble concern one element.
      const concernsAncestors = event.bubbles || event.type === 'focus' || event.type === 'blur';
      for (const node of event.composedPath()) {
        if (node === target) break;
        if (isElement(node)) this.#match(node, calls);
        if (!concernsAncestors) break;
      }
    }
    for (const listener of this.#direct) calls.push([listener, target]);
    return calls;
  }

  #match(element: Element, calls: Call[]): void {
    let candidates = this.#unindexed;
    const classes = this.#byClass.size > 0 && attributeOf(element, 'class');
    for (const className of classes ? classes.split(/\s+/) : []) {
      const positions = this.#byClass.get(className);
      if (!positions) continue;
      candidates = candidates.length ? [...new Set([...candidates, ...positions])].sort((a, b) => a - b) : positions;
    }
    for (const position of candidates) {
      const listener = this.#listeners[position]!;
      if (matches(element, listener.selector!)) calls.push([listener, element]);
    }
  }
}

import { attributeOf, isElement, matches } from '../dom.js';
import type { Call, Group, Matcher } from './group.js';
import type { Listener } from './listener.js';
import { relayFromCapture, relayFromShadowRoots } from './relays.js';

/** A selector without alternatives or escapes that ends in a class can only match an element of that class. */
const ENDS_IN_CLASS = /^[^,\\]*\.([\w-]+)$/;

/** Pages that generate class names could otherwise grow the cache for ever. */
const CACHE_SIZE = 1000;

/** Finds a group's delegated listeners for an event, without testing every selector on every element. */
export function delegationFor(group: Group): Matcher {
  /** The listeners that an element could match, by its `class` attribute. */
  const cache = new Map<string, Listener[]>();

  const candidatesFor = (className: string): Listener[] => {
    const classes = className.split(/\s+/);
    const candidates = [...group.listeners].filter(({ selector }) => {
      const needed = selector && ENDS_IN_CLASS.exec(selector)?.[1];
      return needed ? classes.includes(needed) : selector;
    });
    if (cache.size > CACHE_SIZE) cache.clear();
    cache.set(className, candidates);
    return candidates;
  };

  return {
    reset: () => cache.clear(),
    stop: relayFromShadowRoots(group) ?? relayFromCapture(group),
    match(event) {
      const calls: Call[] = [];
      // An element contains the focus when a descendant has it. Other events that do not bubble concern one element.
      const concernsAncestors = event.bubbles || event.type === 'focus' || event.type === 'blur';
      for (const node of event.composedPath()) {
        if (node === group.target) break;
        let { className } = node as Element;
        // As in SVG, and for what is no element.
        if (typeof className !== 'string') className = (isElement(node) && attributeOf(node, 'class')) || '';
        for (const listener of cache.get(className) ?? candidatesFor(className)) {
          if (matches(node, listener.selector!)) calls.push([listener, node]);
        }
        if (!concernsAncestors) break;
      }
      return calls;
    },
  };
}

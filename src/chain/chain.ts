import { contributions } from '../core/contributions.js';
import { refuseAssignment, type Method } from '../core/plugins/methods.js';
import type { AnimationMethods } from './animation.js';
import type { ContentMethods } from './content.js';
import type { EventMethods } from './events.js';
import type { TraversalMethods } from './traversal.js';

/** An iterable, indexable selection. Its methods come from plugins: augment it to type your own. */
export interface Chain extends Iterable<HTMLElement>, TraversalMethods, EventMethods, ContentMethods, AnimationMethods {
  readonly length: number;
  readonly [index: number]: HTMLElement | undefined;
}

declare module '../core/plugins/types.js' {
  interface Plugin {
    /** Methods for `$(…)`. One that returns nothing returns the chain. */
    chain?: Record<string, (this: Chain, ...args: never[]) => unknown>;
  }
}

const methods = /* @__PURE__ */ contributions<Method>('chain', {
  // With a `then`, awaiting a chain would never end.
  isReserved: (name) => name in Object.prototype || /^(length|then|\d+)$/.test(name),
});

function chainable(method: Method): Method {
  return function (this: Chain, ...args) {
    const result = method.apply(this, args);
    return result === undefined ? this : result;
  };
}

/** Methods are looked up at each use, so chains that already exist gain and lose them too. */
const prototype = /* @__PURE__ */ new Proxy(
  { [Symbol.iterator]: Array.prototype[Symbol.iterator] },
  {
    get(base, name) {
      const method = methods.members.get(name as string);
      return method ? chainable(method) : (Reflect.get(base, name) as unknown);
    },
    has: (base, name) => methods.members.has(name as string) || name in base,
    set: (base, name, value, chain) =>
      methods.members.has(name as string) ? refuseAssignment(base, name) : Reflect.set(base, name, value, chain),
    defineProperty: refuseAssignment,
  },
);

const origins = new WeakMap<Chain, Chain>();

export function createChain(targets: readonly EventTarget[], origin?: Chain): Chain {
  const chain = Object.setPrototypeOf({ ...targets, length: targets.length }, prototype) as Chain;
  if (origin) origins.set(chain, origin);
  return chain;
}

/** The selection that this one was narrowed from. */
export function originOf(chain: Chain): Chain {
  return origins.get(chain) ?? createChain([]);
}

// Left to the proxy, one `shift` would look like a change to every index. These say what really happened.
import { audienceOf } from './changes.js';
import { isStore, original } from './observations.js';
import { observe } from './observe.js';
import { depend, invalidate, ITEMS, KEYS, releaseIndexes } from './signals.js';

type ArrayMethod = (this: unknown[], ...args: never[]) => unknown;

function splice(proxy: unknown[], ...args: [start?: number, count?: number, ...items: unknown[]]): unknown[] {
  const array = original(proxy);
  const oldLength = array.length;
  const from = Math.trunc(args[0] ?? 0) || 0;
  const start = from < 0 ? Math.max(oldLength + from, 0) : Math.min(from, oldLength);
  const added = args.slice(2).map(observe);
  // Engines can take the first item off without moving the others, but only in `shift`.
  const isShift = start === 0 && args.length === 2 && args[1] === 1 && oldLength > 0;
  const taken = isShift ? [array.shift()] : (Reflect.apply(array.splice, array, args.map(original)) as unknown[]);
  const removed = taken.map(observe);

  const isResized = array.length !== oldLength;
  const end = isResized ? Math.max(array.length, oldLength) : start + added.length;
  releaseIndexes(array, start, end);
  if (isResized) for (const key of ['length', KEYS]) invalidate(array, key);
  if (end > start) invalidate(array, ITEMS);

  const audience = audienceOf(array);
  removed.forEach((value, offset) => audience?.emit('remove', { key: start + offset, value }));
  added.forEach((value, offset) => audience?.emit('add', { key: start + offset, value }));
  return removed;
}

function insert(proxy: unknown[], start: number, items: unknown[]): number {
  splice(proxy, start, 0, ...items);
  return original(proxy).length;
}

/** Items come out of a store as proxies, so what is searched for must be one too. */
function search(name: 'includes' | 'indexOf' | 'lastIndexOf'): ArrayMethod {
  return function (item: unknown, ...rest: unknown[]) {
    return Reflect.apply(Array.prototype[name], this, [observe(item), ...rest]) as unknown;
  };
}

const METHODS: Record<PropertyKey, ArrayMethod> = {
  push(...items: unknown[]) {
    return insert(this, Infinity, items);
  },
  unshift(...items: unknown[]) {
    return insert(this, 0, items);
  },
  pop() {
    return splice(this, -1, 1)[0];
  },
  shift() {
    return splice(this, 0, 1)[0];
  },
  splice(...args: [number?, number?]) {
    return splice(this, ...args);
  },
  includes: /* @__PURE__ */ search('includes'),
  indexOf: /* @__PURE__ */ search('indexOf'),
  lastIndexOf: /* @__PURE__ */ search('lastIndexOf'),
};

/** Through the proxy, each index would get a signal of its own. */
export function itemsOf(list: Iterable<unknown>): unknown[] {
  if (!Array.isArray(list) || !isStore(list)) return [...list];
  const array = original<unknown[]>(list);
  depend(array, ITEMS);
  const items = [...array];
  for (let index = 0; index < items.length; index++) items[index] = observe(items[index]);
  return items;
}

export function arrayMethod(key: PropertyKey): ArrayMethod | undefined {
  return Object.hasOwn(METHODS, key) ? METHODS[key] : undefined;
}

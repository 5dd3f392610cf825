// Left to the proxy, one `shift` would look like a change to every index. These say what really happened.
import { audienceOf } from './changes.js';
import { original } from './observations.js';
import { invalidate, ITEMS, KEYS, releaseIndexes } from './signals.js';

type ArrayMethod = (this: unknown[], ...args: never[]) => unknown;

/** `observe` gives the stand-in for a value that comes out of an array. */
export function arrayMethods(observe: <T>(value: T) => T): Record<PropertyKey, ArrayMethod> {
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

  return {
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
    includes: search('includes'),
    indexOf: search('indexOf'),
    lastIndexOf: search('lastIndexOf'),
  };
}

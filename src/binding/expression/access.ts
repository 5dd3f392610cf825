// The only way from one value to the next, and so the place that keeps expressions inside their data.
import { isEvent } from '../../core/dom.js';
import type { Frame, Refuse } from './types.js';

type Callable = (...args: unknown[]) => unknown;

/** An allow-list, so that a mutator which browsers add tomorrow is refused today. */
const READ_ONLY_METHOD =
  /^(get(?!OrInsert|Context|Reader|Writer)|has|is[A-Z]|to[A-Z](?!.*Blob)|format)|^(at|concat|entries|flat|includes|indexOf|join|keys|lastIndexOf|slice|test|valueOf|values|with)$/;

const EVENT_METHOD = /^(preventDefault|stop(Immediate)?Propagation)$/;

const STRING_METHODS = new Map<string, (text: string, start: number, length: number) => string>([
  ['ToUpper', (text) => text.toUpperCase()],
  ['ToLower', (text) => text.toLowerCase()],
  ['Substring', (text, start = 0, length = Infinity) => text.slice(start, start + length)],
]);

// Read once, as every step of every path is compared with them.
const PAGE_WINDOW: unknown = globalThis;
const PAGE_DOCUMENT: unknown = globalThis.document;

const nativeFunctions = new WeakMap<object, boolean>();

/** Looks at the prototype, as a store hands out its own stand-ins for the methods of arrays and maps. */
export function isBuiltInMethod(owner: unknown, key: string): boolean {
  if (Object.hasOwn(owner as object, key)) return false;
  let prototype = Object.getPrototypeOf(owner) as object | null;
  while (prototype && !Object.hasOwn(prototype, key)) prototype = Object.getPrototypeOf(prototype) as object | null;
  // By descriptor, so that no getter runs.
  const method: unknown = prototype && Object.getOwnPropertyDescriptor(prototype, key)!.value;
  return typeof method === 'function' && isNative(method);
}

export function isNative(method: object): boolean {
  if (!nativeFunctions.has(method))
    nativeFunctions.set(method, /\[native code]\s*}\s*$/.test(Function.prototype.toString.call(method)));
  return nativeFunctions.get(method)!;
}

/** Lets a value through unless it is a function, a window or a document. */
export function screen(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? undefined : value;
  // Another frame's objects are no instances of this frame's `Object`.
  const isPage =
    value instanceof Object
      ? value === PAGE_WINDOW || value === PAGE_DOCUMENT
      : (value as Window).window === value || (value as Node).nodeType === 9;
  return isPage ? undefined : value;
}

/** These names are fine as fields of the data, and lead into the language's own objects otherwise. */
export function isInternalName(key: string): boolean {
  return key === 'constructor' || key === 'prototype' || key.startsWith('__');
}

/** Reads a field whose name `isInternalName`. */
export function readOwn(owner: unknown, key: string): unknown {
  return owner != null && Object.hasOwn(owner, key) ? screen((owner as Record<string, unknown>)[key]) : undefined;
}

/** Reads a field, or calls a method. Never for a name that `isInternalName`. */
export function read(owner: unknown, key: string, refuse: Refuse, args?: unknown[]): unknown {
  if (owner == null) return undefined;
  if (owner instanceof Map) {
    const entry = entryOf(owner, key);
    if (entry !== undefined) return screen(entry);
  }
  const value = (owner as Record<string, unknown>)[key];
  if (typeof value === 'function') return call(owner, key, value as Callable, refuse, args ?? []);
  if (value === undefined && typeof owner === 'string')
    return STRING_METHODS.get(key)?.(owner, ...((args ?? []) as [number, number]));
  return args && value != null ? refuse(`"${key}" is not a function`) : screen(value);
}

/** `read` with a short cut through plain objects, which can be neither a map nor a window. The result is not screened. */
function step(focus: unknown, name: string, refuse: Refuse): unknown {
  if ((focus as object | undefined)?.constructor === Object) {
    const value = (focus as Record<string, unknown>)[name];
    if (typeof value !== 'function') return value;
  }
  return read(screen(focus), name, refuse);
}

/** Reads each name in turn from a frame's data. Most paths have one or two, and are quicker without a loop. */
export function pathReader(names: readonly string[], refusers: readonly Refuse[]): (frame: Frame) => unknown {
  const [first, second] = names as [string, string];
  const [refuseFirst, refuseSecond] = refusers as [Refuse, Refuse];
  if (names.length === 1) return ({ data }) => screen(step(data, first, refuseFirst));
  if (names.length === 2) return ({ data }) => screen(step(step(data, first, refuseFirst), second, refuseSecond));
  return ({ data }) => screen(names.reduce((focus, name, index) => step(focus, name, refusers[index]!), data));
}

function call(owner: unknown, key: string, method: Callable, refuse: Refuse, args: unknown[]): unknown {
  const isAllowed = READ_ONLY_METHOD.test(key) || (EVENT_METHOD.test(key) && isEvent(owner));
  if (typeof owner === 'object' && !isAllowed && isBuiltInMethod(owner, key)) {
    refuse(`The built-in method "${key}" is refused, as it could change its owner,`);
  }
  return screen(method.apply(owner, args));
}

/** A path spells every key as text, so digits also find an entry under their number. */
export function keyInMap(map: Map<unknown, unknown>, key: unknown): unknown {
  return !map.has(key) && /^\d+$/.test(String(key)) && map.has(Number(key)) ? Number(key) : key;
}

export function entryOf(map: Map<unknown, unknown>, key: unknown): unknown {
  return map.get(keyInMap(map, key));
}

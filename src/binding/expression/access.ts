// The only way from one value to the next, or to write one, and so the place that keeps expressions inside their data.
import { isEvent } from '../../core/dom.js';
import type { Refuse } from './types.js';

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
function isBuiltInMethod(owner: unknown, key: string): boolean {
  if (Object.hasOwn(owner as object, key)) return false;
  let prototype = Object.getPrototypeOf(owner) as object | null;
  while (prototype && !Object.hasOwn(prototype, key)) prototype = Object.getPrototypeOf(prototype) as object | null;
  // By descriptor, so that no getter runs.
  const method: unknown = prototype && Object.getOwnPropertyDescriptor(prototype, key)!.value;
  return typeof method === 'function' && isNative(method);
}

function isNative(method: object): boolean {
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

/** `read` for each name in turn, with a short cut through plain objects, which can be neither a map nor a window. */
export function readPath(data: unknown, names: readonly string[], refusers: readonly Refuse[]): unknown {
  let focus = data;
  for (let index = 0; index < names.length; index++) {
    const isPlain = (focus as object | undefined)?.constructor === Object;
    const value = isPlain && (focus as Record<string, unknown>)[names[index]!];
    focus = isPlain && typeof value !== 'function' ? value : read(screen(focus), names[index]!, refusers[index]!);
  }
  return screen(focus);
}

function call(owner: unknown, key: string, method: Callable, refuse: Refuse, args: unknown[]): unknown {
  const isAllowed = READ_ONLY_METHOD.test(key) || (EVENT_METHOD.test(key) && isEvent(owner));
  if (typeof owner === 'object' && !isAllowed && isBuiltInMethod(owner, key)) {
    refuse(`The built-in method "${key}" is refused, as it could change its owner,`);
  }
  return screen(method.apply(owner, args));
}

/** A path spells every key as text, so digits also find an entry under their number. */
function keyInMap(map: Map<unknown, unknown>, key: unknown): unknown {
  return !map.has(key) && /^\d+$/.test(String(key)) && map.has(Number(key)) ? Number(key) : key;
}

function entryOf(map: Map<unknown, unknown>, key: unknown): unknown {
  return map.get(keyInMap(map, key));
}

/** Reads by a key that may come from the data, which must never pick a built-in method to call. */
export function lookUp(owner: unknown, key: unknown, refuse: Refuse): unknown {
  if (owner == null || key == null) return undefined;
  if (owner instanceof Map) return screen(entryOf(owner, key));
  const name = String(key);
  if (isInternalName(name)) return readOwn(owner, name);
  return hasField(owner, name) ? read(owner, name, refuse) : undefined;
}

/** Built-in methods do not count, or the `search` in `title.includes(search)` would be the string's own. */
export function hasField(owner: unknown, key: string): boolean {
  if (owner == null) return false;
  if (owner instanceof Map && owner.has(key)) return true;
  return key in Object(owner) && !isBuiltInMethod(owner, key);
}

function descriptorOf(owner: object, key: string): PropertyDescriptor | undefined {
  for (let each: object | null = owner; each; each = Object.getPrototypeOf(each) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(each, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** A field of the browser's own objects, such as an element's `innerHTML` or a location's `href`, is no data. */
function isDataField(owner: object, key: string): boolean {
  if (isInternalName(key) && !Object.hasOwn(owner, key)) return false;
  if (Array.isArray(owner)) return /^\d+$/.test(key);
  const isOwnKind = Object.prototype.toString.call(owner) === '[object Object]' || owner instanceof EventTarget;
  const { value, get, set } = (descriptorOf(owner, key) ?? {}) as { value?: unknown; get?: object; set?: object };
  const isUnreadable = value != null && screen(value) === undefined;
  return isOwnKind && !isUnreadable && ![get, set].some((accessor) => accessor && isNative(accessor));
}

export function assign(owner: unknown, key: unknown, value: unknown, refuse: Refuse): void {
  const name = String(key);
  if (typeof owner !== 'object' || owner === null || key == null)
    return refuse(`There is no object to write "${name}" to`);
  if (owner instanceof Map) return void owner.set(keyInMap(owner, key), value);
  if (!isDataField(owner, name)) refuse(`"${name}" is no field of the data, and cannot be written,`);
  if (!Reflect.set(owner, name, value)) refuse(`"${name}" is read-only`);
}

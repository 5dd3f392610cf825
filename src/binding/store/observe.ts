import { arrayMethods } from './arrays.js';
import { audienceOf } from './changes.js';
import { createCollectionHandler } from './collections.js';
import { addObservation, isStore, observationOf, original } from './observations.js';
import { depend, invalidate, ITEMS, KEYS, release } from './signals.js';

const ARRAY_METHODS = /* @__PURE__ */ arrayMethods(observe);
const collectionHandler = /* @__PURE__ */ createCollectionHandler(observe, publish);

/** Class instances are left alone, as a proxy would cut them off from their private fields. */
function handlerFor(value: object): ProxyHandler<never> | undefined {
  if (value instanceof Map || value instanceof Set) return collectionHandler;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === Object.prototype || prototype === null;
  return isPlain && !Object.isFrozen(value) ? objectHandler : undefined;
}

export function isObservable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && handlerFor(value) !== undefined;
}

/** The observable stand-in for a value, or the value itself if it can have none. */
export function observe<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  const known = observationOf(value);
  if (known) return known.proxy as T;
  const handler = handlerFor(value);
  if (!handler) return value;
  const proxy = new Proxy<object>(value, handler);
  addObservation(value, proxy);
  return proxy as T;
}

/** Through the proxy, each index would get a signal of its own. */
export function itemsOf(list: Iterable<unknown>): unknown[] {
  if (!Array.isArray(list) || !isStore(list)) return [...list];
  const array = original<unknown[]>(list);
  depend(array, ITEMS);
  const items = [...array];
  for (let index = 0; index < items.length; index++) items[index] = observe(items[index]);
  return items;
}

/** Tells bindings and `changes` that a key has come, gone or got a new value. */
function publish(
  object: object,
  type: 'add' | 'remove' | 'change',
  key: unknown,
  value: unknown,
  previous?: unknown,
): void {
  (type === 'remove' ? release : invalidate)(object, key);
  if (type !== 'change' || object instanceof Map) invalidate(object, KEYS);
  if (Array.isArray(object)) invalidate(object, ITEMS);
  const audience = audienceOf(object);
  if (!audience) return;
  const change = { key: Array.isArray(object) ? Number(key) : key, value: observe(value) };
  audience.emit(type, type === 'change' ? { ...change, previous: observe(previous) } : change);
}

/** A proxy must give the very value of a field that can never change, or the read throws. */
function isFixed(object: object, key: PropertyKey): boolean {
  const field = Object.getOwnPropertyDescriptor(object, key);
  return field?.writable === false && !field.configurable;
}

/** What the proxy of `object` gives for the value of one of its fields. */
export function observeField(object: object, key: PropertyKey, value: unknown): unknown {
  const observed = key === '__proto__' ? value : observe(value);
  return observed !== value && isFixed(object, key) ? value : observed;
}

const objectHandler: ProxyHandler<Record<PropertyKey, unknown>> = {
  get(object, key, proxy) {
    // Every path asks for the constructor, to tell a plain object.
    if (key === 'constructor' && !Object.hasOwn(object, key)) return object.constructor;
    if (Array.isArray(object) && Object.hasOwn(ARRAY_METHODS, key)) return ARRAY_METHODS[key];
    depend(object, key);
    return observeField(object, key, Reflect.get(object, key, proxy));
  },
  has(object, key) {
    depend(object, key);
    return key in object;
  },
  ownKeys(object) {
    depend(object, KEYS);
    return Reflect.ownKeys(object);
  },
  set(object, key, assigned, proxy) {
    const field = Object.getOwnPropertyDescriptor(object, key);
    if (field?.set) return Reflect.set(object, key, assigned, proxy);
    const isArray = Array.isArray(object);
    if (isArray && key === 'length') (proxy as unknown[]).splice(assigned as number);

    const value = original<unknown>(assigned);
    if (!Reflect.set(object, key, value)) return false;
    if (isArray && (!field || key === 'length')) invalidate(object, 'length');
    if (isArray && key === 'length') {
      if (field!.value !== object.length) invalidate(object, ITEMS);
      return true;
    }
    if (!field) publish(object, 'add', key, value);
    else if (!Object.is(original(field.value), value)) publish(object, 'change', key, value, field.value);
    return true;
  },
  deleteProperty(object, key) {
    const field = Object.getOwnPropertyDescriptor(object, key);
    if (!Reflect.deleteProperty(object, key)) return false;
    if (field) publish(object, 'remove', key, field.value);
    return true;
  },
};

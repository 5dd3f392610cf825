import { arrayMethod } from './arrays.js';
import { audienceOf } from './changes.js';
import { collectionHandler } from './collections.js';
import { depend, invalidate, KEYS, release } from './signals.js';

const proxies = new WeakMap<object, object>();
const originals = new WeakMap<object, object>();

export function original<T>(value: T): T {
  return (originals.get(value as object) as T | undefined) ?? value;
}

/** Class instances are left alone, as a proxy would cut them off from their private fields. */
function handlerFor(value: object): ProxyHandler<never> | undefined {
  if (value instanceof Map || value instanceof Set) return collectionHandler;
  const isPlain =
    Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
  return isPlain && !Object.isFrozen(value) ? objectHandler : undefined;
}

export function isObservable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && handlerFor(value) !== undefined;
}

/** The observable stand-in for a value, or the value itself if it can have none. */
export function observe<T>(value: T): T {
  if (typeof value !== 'object' || value === null || originals.has(value)) return value;
  let proxy = proxies.get(value);
  if (!proxy) {
    const handler = handlerFor(value);
    if (!handler) return value;
    proxy = new Proxy<object>(value, handler);
    proxies.set(value, proxy);
    originals.set(proxy, value);
  }
  return proxy as T;
}

/** Tells bindings and `changes` that a key has come, gone or got a new value. */
export function publish(
  object: object,
  type: 'add' | 'remove' | 'change',
  key: unknown,
  value: unknown,
  previous?: unknown,
): void {
  (type === 'remove' ? release : invalidate)(object, key);
  if (type !== 'change' || object instanceof Map) invalidate(object, KEYS);
  const change = { key: Array.isArray(object) ? Number(key) : key, value: observe(value) };
  audienceOf(object)?.emit(type, type === 'change' ? { ...change, previous: observe(previous) } : change);
}

/** A proxy must give the very value of a field that can never change, or the read throws. */
function isFixed(object: object, key: PropertyKey): boolean {
  const field = Object.getOwnPropertyDescriptor(object, key);
  return field?.writable === false && !field.configurable;
}

const objectHandler: ProxyHandler<Record<PropertyKey, unknown>> = {
  get(object, key, proxy) {
    const method = Array.isArray(object) && arrayMethod(key);
    if (method) return method;
    // Every path asks for the constructor, to tell a plain object.
    if (key !== 'constructor' || Object.hasOwn(object, key)) depend(object, key);
    const value: unknown = Reflect.get(object, key, proxy);
    const observed = key === '__proto__' ? value : observe(value);
    return observed !== value && isFixed(object, key) ? value : observed;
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
    if (isArray && key === 'length') return true;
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

// The only way for an expression to write, which keeps it to the fields of its data.
import { isInternalName, isNative, keyInMap, screen } from './access.js';
import type { Refuse } from './types.js';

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

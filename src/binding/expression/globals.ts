import { isElement } from '../../core/dom.js';
import { tracker } from '../tracking.js';
import { screen } from './access.js';
import { toText } from './text.js';
import type { Frame } from './types.js';

function Format(format: unknown, ...values: unknown[]): string {
  return toText(format).replace(/{{|}}|{(\d+)}/g, (match, index?: string) =>
    index ? toText(values[Number(index)]) : match[0]!,
  );
}

const BUILT_IN = { String: { Format } };

const provided = /* @__PURE__ */ Object.create(null) as Record<string, unknown>;

/** Offers a value to every expression, as `*name` and `@name`. Returns how to take it back. */
export function provide(name: string, value: unknown): () => void {
  provided[name] = value;
  return () => {
    if (provided[name] === value) delete provided[name];
  };
}

/** Whether an object is a global, or is inside one. What a script has given as `data` is data, though it is provided too. */
export function isInGlobal(wanted: unknown, data: unknown): boolean {
  const plain = (value: unknown): unknown => (tracker ? tracker.original(value) : value);
  const found = new Set<unknown>([provided, BUILT_IN]);
  for (const each of found) {
    for (const value of fieldValuesOf(each as object).map(plain))
      if (typeof screen(value) === 'object' && value !== null && value !== plain(data)) found.add(value);
  }
  return found.has(plain(wanted));
}

/** No getter runs, as one could make new objects without end. */
function fieldValuesOf(owner: object): unknown[] {
  // A framework may have hung its whole tree on an element.
  if (isElement(owner) || ArrayBuffer.isView(owner)) return [];
  if (owner instanceof Map || owner instanceof Set) return [...owner.values()];
  return Object.keys(owner)
    .filter((key) => !Object.getOwnPropertyDescriptor(owner, key)!.get)
    .map((key): unknown => Reflect.get(owner, key));
}

/** The object that holds a global of this name. */
export function holderOf(name: string, { globals }: Frame): object | undefined {
  return [globals, provided, BUILT_IN].find((holder) => holder && Object.hasOwn(holder, name));
}

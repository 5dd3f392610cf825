import { Emitter } from '../../core/emitter.js';

export interface StoreChange<Key = unknown, Value = unknown> {
  /** An array's index, or the key in an object or map. */
  key: Key;
  /** What was added, what was removed, or the new value. */
  value: Value;
  /** For `change`, the old value. */
  previous?: Value;
}

export interface StoreEvents<Key = unknown, Value = unknown> {
  add: [change: StoreChange<Key, Value>];
  remove: [change: StoreChange<Key, Value>];
  change: [change: StoreChange<Key, Value>];
}

const emitters = new WeakMap<object, Emitter<StoreEvents>>();

export function emitterOf(object: object): Emitter<StoreEvents> {
  if (!emitters.has(object)) emitters.set(object, new Emitter());
  return emitters.get(object)!;
}

/** The emitter, if anyone has asked for it. */
export function audienceOf(object: object): Emitter<StoreEvents> | undefined {
  return emitters.get(object);
}

import type { Emitter } from '../../core/emitter.js';
import { UsageError } from '../../core/errors.js';
import { installTracker } from '../tracking.js';
import { emitterOf, type StoreEvents } from './changes.js';
import { observe, original } from './observe.js';
import { track } from './signals.js';

/** Makes state deeply observable: change it, and exactly the bindings that read that part update. */
export function store<State extends object>(state: State): State {
  const observable = observe(state);
  if (observable === original(state)) {
    throw new UsageError('store() takes a plain object, an array, a Map or a Set that is not frozen.');
  }
  installTracker(track, (data) => original(data) !== data);
  return observable;
}

/** Tells at once of each `add`, `remove` and `change` directly in one of a store's arrays, objects, maps or sets. */
export function changes<Item>(list: readonly Item[]): Emitter<StoreEvents<number, Item>>;
export function changes<Key, Value>(map: ReadonlyMap<Key, Value>): Emitter<StoreEvents<Key, Value>>;
export function changes<Item>(set: ReadonlySet<Item>): Emitter<StoreEvents<Item, Item>>;
export function changes<State extends object>(object: State): Emitter<StoreEvents<keyof State, State[keyof State]>>;
export function changes(observable: object): unknown {
  if (original(observable) === observable) throw new UsageError('changes() takes a store, or something read from one.');
  return emitterOf(original(observable));
}

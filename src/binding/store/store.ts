import type { Emitter } from '../../core/emitter.js';
import { UsageError } from '../../core/errors.js';
import { installTracker, type Tracker } from '../tracking.js';
import { emitterOf, type StoreEvents } from './changes.js';
import { track } from './graph.js';
import { ListKeys } from './key-memo.js';
import { isStore, original } from './observations.js';
import { itemsOf, observe } from './observe.js';
import { readCompared } from './selections.js';

const TRACKER: Tracker = {
  isStore,
  original,
  track,
  itemsOf,
  readCompared,
  createKeyMemo: (list) => new ListKeys(list),
};

/** Makes state deeply observable: change it, and exactly the bindings that read that part update. */
export function store<State extends object>(state: State): State {
  const observable = observe(state);
  if (observable === original(state)) {
    throw new UsageError('store() takes a plain object, an array, a Map or a Set that is not frozen.');
  }
  installTracker(TRACKER);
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

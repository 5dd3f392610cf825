import { NEW, placesIn } from '../../core/places.js';
import type { Dependent, KeyMemo, KeyReader, Subscription } from '../tracking.js';
import { track } from './graph.js';
import { isStore } from './observations.js';

const UNREAD = Symbol();

/** One item's key, for as long as the store has changed nothing that it was read from. */
class RememberedKey implements Dependent<KeyReader> {
  subscription: Subscription | undefined = undefined;
  readonly #list: Dependent;
  readonly #item: unknown;
  #index = 0;
  #key: unknown = UNREAD;

  constructor(list: Dependent, item: unknown) {
    this.#list = list;
    this.#item = item;
  }

  valueAt(index: number, readKey: KeyReader): unknown {
    if (this.#key !== UNREAD) return this.#key;
    this.#index = index;
    const key = track(this, readKey);
    // Any other item may change without a word.
    if (isStore(this.#item)) this.#key = key;
    return key;
  }

  read(readKey: KeyReader): unknown {
    return readKey(this.#item, this.#index);
  }

  invalidate(): void {
    this.#key = UNREAD;
    this.#list.invalidate();
  }
}

/** Spares a list from reading every key again when items are added, removed or moved. */
export class ListKeys implements KeyMemo {
  readonly #list: Dependent;
  #items: readonly unknown[] = [];
  #keys: RememberedKey[] = [];

  constructor(list: Dependent) {
    this.#list = list;
  }

  keysOf(items: readonly unknown[], readKey: KeyReader): unknown[] | undefined {
    if (!isStore(items[0])) return void this.stop();
    const previous = this.#keys;
    const { places, vacated } = placesIn(this.#items, items);
    for (const place of vacated) previous[place]!.subscription?.stop();
    this.#items = items;
    const keys = (this.#keys = new Array<RememberedKey>(items.length));
    const values = new Array<unknown>(items.length);
    for (let index = 0; index < items.length; index++) {
      const place = places[index]!;
      const key = place === NEW ? new RememberedKey(this.#list, items[index]) : previous[place]!;
      keys[index] = key;
      values[index] = key.valueAt(index, readKey);
    }
    return values;
  }

  stop(): void {
    for (const key of this.#keys) key.subscription?.stop();
    this.#items = [];
    this.#keys = [];
  }
}

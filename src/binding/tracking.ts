// All that the bindings know of the store.
import type { Refuse } from './expression/types.js';

/** Something that reads data, and wants to hear when a store has changed what it read. */
export interface Dependent<Input = never, Value = unknown> {
  /** Set by the tracker, once it has read a store. */
  subscription: Subscription | undefined;
  read(input: Input): Value;
  /** Called at most once after each read. */
  invalidate(): void;
}

export interface Subscription {
  /** Lets go of the store until the next read. */
  stop(): void;
}

export type KeyReader = (item: unknown, index: number) => unknown;

/** Remembers the keys of a list's items until `stop`, and invalidates the list when one of them changes. */
export interface KeyMemo extends Subscription {
  /** Gives nothing for items that are not a store's. */
  keysOf(items: readonly unknown[], readKey: KeyReader): unknown[] | undefined;
}

export interface Tracker {
  /** Whether data tells of its own changes. */
  isStore(data: unknown): boolean;
  /** The object behind a store's stand-in, or else the value itself. */
  original(value: unknown): unknown;
  /** Has the dependent read, and subscribes it to the fields that it reads this time. */
  track<Input, Value>(dependent: Dependent<Input, Value>, input: Input): Value;
  /** Copies a list, with one subscription for all its places. */
  itemsOf(list: Iterable<unknown>): unknown[];
  /** Reads a field of which the reader wants to know only whether it equals `other`. */
  readCompared(owner: unknown, name: string, refuse: Refuse, other: unknown): unknown;
  createKeyMemo(list: Dependent): KeyMemo;
}

/** Set by the first `store()`, so that a page without one ships no reactivity library. */
export let tracker: Tracker | undefined;

export function installTracker(implementation: Tracker): void {
  tracker = implementation;
}

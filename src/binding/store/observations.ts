import type { Signal } from './graph.js';
import type { Selection } from './selections.js';

/** What the store keeps about one object. */
export interface Observation {
  readonly object: object;
  readonly proxy: object;
  /** One for each key that a binding has read. */
  signals: Map<unknown, Signal> | undefined;
  /** One for each field that bindings only compare. */
  selections: Map<unknown, Selection> | undefined;
  /** For an array, a number above every index that has a signal. */
  watchedLength: number;
}

const observations = new WeakMap<object, Observation>();

/** For an object or its proxy. */
export function observationOf(value: unknown): Observation | undefined {
  return observations.get(value as object);
}

export function addObservation(object: object, proxy: object): void {
  const observation: Observation = { object, proxy, signals: undefined, selections: undefined, watchedLength: 0 };
  observations.set(object, observation).set(proxy, observation);
}

export function original<T>(value: T): T {
  return (observationOf(value)?.object as T | undefined) ?? value;
}

export function isStore(value: unknown): boolean {
  return typeof value === 'object' && observationOf(value)?.proxy === value;
}

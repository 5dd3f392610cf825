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

/** A class that extends this one puts its private fields on the object that it is given. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/**
 * Keeps an observation in a private field of its object, where no other code can see it. A `WeakMap` with entries for
 * every row would slow each garbage collection, and be rebuilt whenever a long list has gone.
 */
class Observed extends Given {
  readonly #observation: Observation;

  constructor(object: object, observation: Observation) {
    super(object);
    this.#observation = observation;
  }

  static observationOf(object: object): Observation | undefined {
    return #observation in object ? object.#observation : ofSealed.get(object);
  }
}

/** Engines may refuse a private field to an object that takes no new fields. */
const ofSealed = new WeakMap<object, Observation>();

/** For an object or its proxy. */
export function observationOf(value: unknown): Observation | undefined {
  return typeof value === 'object' && value !== null ? Observed.observationOf(value) : undefined;
}

export function addObservation(object: object, proxy: object): void {
  const observation: Observation = { object, proxy, signals: undefined, selections: undefined, watchedLength: 0 };
  if (Object.isExtensible(object)) {
    new Observed(object, observation);
    new Observed(proxy, observation);
  } else {
    ofSealed.set(object, observation).set(proxy, observation);
  }
}

export function original<T>(value: T): T {
  return (observationOf(value)?.object as T | undefined) ?? value;
}

export function isStore(value: unknown): boolean {
  return typeof value === 'object' && observationOf(value)?.proxy === value;
}

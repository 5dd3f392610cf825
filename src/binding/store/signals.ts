// One signal for each field that a binding has read.
import { announce, isTracking, Signal, subscribe } from './graph.js';
import { observationOf } from './observations.js';

/** Stands for which keys an object has, and for everything in a map or set. */
export const KEYS = Symbol();

/** Stands for everything in an array. */
export const ITEMS = Symbol();

export function depend(object: object, key: unknown): void {
  if (!isTracking()) return;
  const observation = observationOf(object)!;
  const signals = (observation.signals ??= new Map<unknown, Signal>());
  let signal = signals.get(key);
  if (!signal) {
    signals.set(key, (signal = new Signal()));
    const index = Array.isArray(object) && typeof key === 'string' ? Number(key) : NaN;
    if (index >= observation.watchedLength) observation.watchedLength = index + 1;
  }
  subscribe(signal);
}

export function invalidate(object: object, key: unknown): void {
  const { signals, selections } = observationOf(object)!;
  announce(signals?.get(key));
  selections?.get(key)?.changed();
}

/** For a key that is gone, so that a store whose keys come and go does not grow. */
export function release(object: object, key: unknown): void {
  const { signals, selections } = observationOf(object)!;
  const released = signals?.get(key);
  signals?.delete(key);
  announce(released);
  selections?.get(key)?.changed();
}

/** Those who read these indexes will read them anew. Until they do, a further change there costs nothing. */
export function releaseIndexes(array: unknown[], start: number, end: number): void {
  const observation = observationOf(array)!;
  const watched = observation.watchedLength;
  if (start < watched && end >= watched) observation.watchedLength = start;
  for (let index = start; index < Math.min(end, watched); index++) release(array, String(index));
}

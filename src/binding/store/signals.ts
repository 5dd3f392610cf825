// One signal for each field that a binding has read. The values stay in the store's own objects.
import { effect, getActiveSub, setActiveSub, signal } from 'alien-signals';
import type { Tracker } from '../tracking.js';

/** Stands for which keys an object has, and for everything in a map or set. */
export const KEYS = Symbol();

type Signal = ReturnType<typeof signal<number>>;

const signalsByObject = new WeakMap<object, Map<unknown, Signal>>();
/** For each array, a number above every index that has a signal. */
const watchedLengths = new WeakMap<object, number>();
let clock = 0;
let readCount = 0;

export function depend(object: object, key: unknown): void {
  if (!getActiveSub()) return;
  let signals = signalsByObject.get(object);
  if (!signals) signalsByObject.set(object, (signals = new Map<unknown, Signal>()));
  if (!signals.has(key)) {
    signals.set(key, signal(0));
    const index = Array.isArray(object) && typeof key === 'string' ? Number(key) : NaN;
    if (index >= (watchedLengths.get(object) ?? 0)) watchedLengths.set(object, index + 1);
  }
  signals.get(key)!();
  readCount++;
}

export function invalidate(object: object, key: unknown): void {
  signalsByObject.get(object)?.get(key)?.(++clock);
}

/** For a key that is gone, so that a store whose keys come and go does not grow. */
export function release(object: object, key: unknown): void {
  const signals = signalsByObject.get(object);
  const released = signals?.get(key);
  signals?.delete(key);
  released?.(++clock);
}

/** Those who read these indexes will read them anew. Until they do, a further change there costs nothing. */
export function releaseIndexes(array: unknown[], start: number, end: number): void {
  const watched = watchedLengths.get(array) ?? 0;
  if (start < watched && end >= watched) watchedLengths.set(array, start);
  for (let index = start; index < Math.min(end, watched); index++) release(array, String(index));
}

export const track: Tracker = (read, onChange) => {
  const readsBefore = readCount;
  let hasRead = false;
  // Or an effect that is running would own this one, and stop it.
  const outer = setActiveSub(undefined);
  try {
    // A change runs the effect again. That run reads no field, and so ends the subscription.
    const stop = effect(() => {
      if (hasRead) return onChange();
      hasRead = true;
      read();
    });
    return readCount === readsBefore ? undefined : stop;
  } finally {
    setActiveSub(outer);
  }
};

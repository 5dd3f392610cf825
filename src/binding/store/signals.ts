// One signal for each field that a binding has read. The values stay in the store's own objects.
import { effect, getActiveSub, setActiveSub, signal } from 'alien-signals';
import type { Tracker } from '../tracking.js';

/** Stands for which keys an object has, and for everything in a map or set. */
export const KEYS = Symbol();

type Signal = ReturnType<typeof signal<number>>;

const signalsByObject = new WeakMap<object, Map<unknown, Signal>>();
let clock = 0;
let readCount = 0;

export function depend(object: object, key: unknown): void {
  if (!getActiveSub()) return;
  let signals = signalsByObject.get(object);
  if (!signals) signalsByObject.set(object, (signals = new Map<unknown, Signal>()));
  if (!signals.has(key)) signals.set(key, signal(0));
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

export const track: Tracker = (read, onChange) => {
  const readsBefore = readCount;
  let hasRead = false;
  // Or an effect that is running would own this one, and stop it.
  const outer = setActiveSub(undefined);
  try {
    // The second run reads nothing, so there is no third.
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

// Finds listeners from anywhere in the page. Only their targets hold them strongly, because a handler
// usually closes over its element and would keep it alive.
import type { Key, Listener } from './listener.js';

type Entry = Pick<Listener, 'keys' | 'ref'>;

type Ref = WeakRef<Listener>;

/** Most keys are ids with one listener, which gets no set of its own. */
const refsByKey = new Map<Key, Ref | Set<Ref>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<Entry>(forget);

export function remember(listener: Listener): void {
  const { keys } = listener;
  const ref = listener.ref ?? new WeakRef(listener);
  if (!listener.ref) collected.register(listener, { keys, ref });
  listener.ref = ref;
  for (const key of keys) {
    const refs = refsByKey.get(key);
    if (refs instanceof Set) refs.add(ref);
    else refsByKey.set(key, refs ? new Set([refs, ref]) : ref);
  }
}

export function forget({ keys, ref }: Entry): void {
  for (const key of keys) {
    const refs = refsByKey.get(key);
    if (refs instanceof Set ? refs.delete(ref!) && !refs.size : refs === ref) refsByKey.delete(key);
  }
}

export function listenersWith(key: Key): Listener[] {
  const refs = refsByKey.get(key);
  return (refs instanceof Set ? [...refs] : [refs])
    .map((ref) => ref?.deref())
    .filter((listener) => listener !== undefined);
}

export function allListeners(): Listener[] {
  return [...new Set([...refsByKey.keys()].flatMap(listenersWith))];
}

/** How many keys are in use: zero when nothing is bound and the collector has caught up. */
export function keyCount(): number {
  return refsByKey.size;
}

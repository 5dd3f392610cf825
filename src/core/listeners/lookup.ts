// Finds listeners from anywhere in the page. Only their targets hold them strongly, because a handler
// usually closes over its element and would keep it alive.
import type { Key, Listener } from './listener.js';

type Entry = Pick<Listener, 'keys' | 'ref'>;

const refsByKey = new Map<Key, Set<WeakRef<Listener>>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<Entry>(forget);

export function remember(listener: Listener): void {
  if (!listener.ref) {
    listener.ref = new WeakRef(listener);
    collected.register(listener, { keys: listener.keys, ref: listener.ref });
  }
  for (const key of listener.keys) {
    const refs = refsByKey.get(key);
    if (refs) refs.add(listener.ref);
    else refsByKey.set(key, new Set<WeakRef<Listener>>().add(listener.ref));
  }
}

export function forget({ keys, ref }: Entry): void {
  for (const key of keys) {
    const refs = refsByKey.get(key);
    if (refs?.delete(ref!) && !refs.size) refsByKey.delete(key);
  }
}

export function listenersWith(key: Key): Listener[] {
  const found: Listener[] = [];
  for (const ref of refsByKey.get(key) ?? []) {
    const listener = ref.deref();
    if (listener) found.push(listener);
  }
  return found;
}

export function allListeners(): Listener[] {
  return [...new Set([...refsByKey.keys()].flatMap(listenersWith))];
}

/** How many keys are in use: zero when nothing is bound and the collector has caught up. */
export function keyCount(): number {
  return refsByKey.size;
}

import { original } from './observations.js';
import { isObservable } from './observe.js';

/** Puts the originals in the place of stand-ins, and gives all that it holds. */
function unwrapMembers(holder: object): unknown[] {
  if (holder instanceof Map || holder instanceof Set) {
    const entries = [...(holder as Map<unknown, unknown>).entries()].map((entry) => entry.map(original));
    const hasStandIns = [...holder.entries()].flat().some((each) => original(each) !== each);
    if (hasStandIns) {
      holder.clear();
      for (const [key, value] of entries) {
        if (holder instanceof Map) holder.set(key, value);
        else holder.add(value);
      }
    }
    return entries.flat();
  }
  // By descriptor, so that no getter runs.
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([key, field]) => {
    const value = original<unknown>(field.value);
    if (!Object.is(value, field.value)) Reflect.set(holder, key, value);
    return value;
  });
}

/** The plain data behind a store, or behind anything read from one. A change to it updates no binding. */
export function raw<State>(state: State): State {
  // An assignment such as `list = list.filter(…)` leaves stand-ins in the data, which `structuredClone` would refuse.
  const holders = new Set<unknown>([original(state)]);
  for (const holder of holders) {
    if (!isObservable(holder)) continue;
    for (const member of unwrapMembers(holder)) if (typeof member === 'object') holders.add(member);
  }
  return original(state);
}

import { groupBy } from './group-by.js';

/** The place of a value that was not there before. */
export const NEW = -1;

/** How one list became another. */
export interface Shuffle {
  /** For each value of the new list, the index that it had, or `NEW`. */
  readonly places: number[];
  /** The indexes of the old values that have gone. */
  readonly vacated: number[];
}

/** Pairs the equal values of two lists. Values that are repeated are paired in their order only if that is asked for. */
export function placesIn(
  previous: readonly unknown[],
  next: readonly unknown[],
  repeats: 'in-order' | 'quickest' = 'quickest',
): Shuffle {
  const places = new Array<number>(next.length).fill(NEW);
  const isTaken = new Array<boolean>(previous.length).fill(false);
  // Most values stand where they stood, counted from the start or from the end, and need no search.
  const shift = previous.length - next.length;
  for (let index = 0; repeats === 'quickest' && index < next.length; index++) {
    const place = index < previous.length && previous[index] === next[index] ? index : index + shift;
    if (place < 0 || isTaken[place] || previous[place] !== next[index]) continue;
    places[index] = place;
    isTaken[place] = true;
  }

  const free = indexesOf(false, isTaken);
  if (!free.length || !places.includes(NEW)) return { places, vacated: free };
  const queues = groupBy(free.toReversed(), (place) => previous[place]);
  for (const index of indexesOf(NEW, places)) {
    const place = queues.get(next[index])?.pop();
    if (place === undefined) continue;
    places[index] = place;
    isTaken[place] = true;
  }
  return { places, vacated: indexesOf(false, isTaken) };
}

function indexesOf<Value>(value: Value, list: Value[]): number[] {
  const indexes: number[] = [];
  for (let index = list.indexOf(value); index >= 0; index = list.indexOf(value, index + 1)) indexes.push(index);
  return indexes;
}

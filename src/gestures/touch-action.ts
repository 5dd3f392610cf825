import { isHorizontal, type SwipeDirection } from './directions.js';

interface Reservations {
  authored: string;
  wanted: Set<readonly SwipeDirection[]>;
}

const reservations = new WeakMap<HTMLElement, Reservations>();

function touchActionFor(directions: SwipeDirection[]): string {
  const pansSideways = !directions.some(isHorizontal);
  // With only one vertical direction wanted, the other must still scroll the page.
  const pansVertically = !(directions.includes('up') && directions.includes('down'));
  return `${pansSideways ? 'pan-x ' : ''}${pansVertically ? 'pan-y ' : ''}pinch-zoom`;
}

/** Keeps the browser from panning in these directions. Several recognizers may share an element. */
export function reserveDirections(element: HTMLElement, directions: readonly SwipeDirection[]): () => void {
  const { authored, wanted } = reservations.get(element) ?? { authored: element.style.touchAction, wanted: new Set() };
  const apply = (): void => {
    element.style.touchAction = wanted.size ? touchActionFor([...wanted].flat()) : authored;
    if (wanted.size) reservations.set(element, { authored, wanted });
    else reservations.delete(element);
  };
  wanted.add(directions);
  apply();
  return () => {
    wanted.delete(directions);
    apply();
  };
}

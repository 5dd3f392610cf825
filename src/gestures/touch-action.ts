// Keeps the browser from panning where a swipe is wanted. It reads `touch-action` before any listener hears of a touch,
// so that has to be right beforehand.
import { unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { isHorizontal, type SwipeDirection } from './directions.js';
import { isZoomedIn, mayScroll, pinchViewport } from './scrollers.js';

/** What the recognizers on one element want. */
class Reservation {
  readonly wanted = new Set<readonly SwipeDirection[]>();
  readonly ref = new WeakRef(this);
  readonly #element: HTMLElement;
  readonly #authored: string;
  #scrolls = { sideways: false, vertically: false };

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#authored = unshadowed(element).style.touchAction;
  }

  /** An element that scrolls by itself must be let pan. Its `touchmove` listener then takes the swipes at its ends. */
  measure(): void {
    const element = this.#element;
    this.#scrolls = { sideways: mayScroll(element, true), vertically: mayScroll(element, false) };
  }

  apply(): void {
    const { style } = unshadowed(this.#element);
    const directions = [...this.wanted].flat();
    const pansSideways = this.#scrolls.sideways || !directions.some(isHorizontal);
    // With only one vertical direction wanted, the other must still scroll the page.
    const pansVertically = this.#scrolls.vertically || !(directions.includes('up') && directions.includes('down'));
    const own = `${pansSideways ? 'pan-x ' : ''}${pansVertically ? 'pan-y ' : ''}pinch-zoom`;
    style.touchAction = this.wanted.size && !watch?.isZoomedIn ? own : this.#authored;
  }
}

const reservations = new WeakMap<Element, Reservation>();

/** One for the page, for as long as there is any reservation. It keeps no element alive. */
class Watch {
  readonly #all = new Set<WeakRef<Reservation>>();
  isZoomedIn = isZoomedIn();
  /** It reports after layout, when styles cost nothing to read. */
  readonly observer = new ResizeObserver((entries) => {
    const changed = entries.flatMap(({ target }) => reservations.get(target) ?? []);
    for (const reservation of changed) reservation.measure();
    for (const reservation of changed) reservation.apply();
  });
  readonly #unbind = listen(pinchViewport() ?? window, 'resize', () => this.#followZoom());
  /** For elements that are dropped with their listeners still on. */
  readonly #dropped = new FinalizationRegistry<WeakRef<Reservation>>((ref) => this.delete(ref));

  add(reservation: Reservation): void {
    if (!this.#all.has(reservation.ref)) this.#dropped.register(reservation, reservation.ref);
    this.#all.add(reservation.ref);
  }

  delete(ref: WeakRef<Reservation>): void {
    if (!this.#all.delete(ref) || this.#all.size) return;
    this.observer.disconnect();
    this.#unbind();
    watch = undefined;
  }

  #followZoom(): void {
    if (this.isZoomedIn === isZoomedIn()) return;
    this.isZoomedIn = !this.isZoomedIn;
    for (const ref of this.#all) ref.deref()?.apply();
  }
}

let watch: Watch | undefined;

/** Several recognizers may share an element. Returns how to give the directions back. */
export function reserveDirections(element: HTMLElement, directions: readonly SwipeDirection[]): () => void {
  const reservation = reservations.get(element) ?? new Reservation(element);
  const ownWatch = (watch ??= new Watch());
  reservations.set(element, reservation);
  ownWatch.add(reservation);
  ownWatch.observer.observe(element);
  reservation.wanted.add(directions);
  reservation.apply();

  return () => {
    reservation.wanted.delete(directions);
    reservation.apply();
    if (reservation.wanted.size) return;
    reservations.delete(element);
    ownWatch.observer.unobserve(element);
    ownWatch.delete(reservation.ref);
  };
}

// Keeps the browser from panning where a swipe is wanted. It reads `touch-action` before any listener hears of a touch,
// so that has to be right beforehand.
import { attributeOf, styleOf, unshadowed, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { SwipeDirection } from './directions.js';
import { isZoomedIn, letsScroll, pinchViewport } from './scrollers.js';

/** What the recognizers on one element want. */
class Reservation {
  readonly wanted = new Set<readonly SwipeDirection[]>();
  readonly ref = new WeakRef(this);
  readonly #element: HTMLElement;
  readonly #authored: string;
  readonly watch: Watch;
  #overflow = 'visible';

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#authored = attributeOf(element, 'style') ? unshadowed(element).style.touchAction : '';
    this.watch = watchIn(windowOf(element));
  }

  /**
   * An element that scrolls by itself must be let pan. Its `touchmove` listener then takes the swipes at its ends.
   * Returns whether that has changed.
   */
  measure(): boolean {
    const { overflow } = styleOf(this.#element);
    const isChanged = overflow !== this.#overflow;
    this.#overflow = overflow;
    return isChanged;
  }

  apply(): void {
    const { style } = unshadowed(this.#element);
    const [sideways, vertically = sideways] = this.#overflow.split(' ').map(letsScroll);
    const wants = (direction: SwipeDirection): boolean => [...this.wanted].some((each) => each.includes(direction));
    const pansSideways = sideways || !(wants('left') || wants('right'));
    // With only one vertical direction wanted, the other must still scroll the page.
    const pansVertically = vertically || !(wants('up') && wants('down'));
    const own = `${pansSideways ? 'pan-x ' : ''}${pansVertically ? 'pan-y ' : ''}pinch-zoom`;
    style.touchAction = this.wanted.size && !this.watch.isZoomedIn ? own : this.#authored;
  }
}

const reservations = new WeakMap<Element, Reservation>();

/** One for each window, for as long as there is any reservation in it. It keeps no element alive. */
class Watch {
  isZoomedIn: boolean;
  readonly #view: Window;
  readonly #page: Document;
  readonly #all = new Set<WeakRef<Reservation>>();
  readonly #sizes: ResizeObserver;
  /** A morph of the page takes away the `style` that its server did not send. */
  readonly #styles = new MutationObserver((records) => {
    for (const element of records.map(({ target }) => target as HTMLElement)) {
      if (!unshadowed(element).style.touchAction) reservations.get(element)?.apply();
    }
  });
  readonly #unbind: () => void;
  /** For elements that are dropped with their listeners still on. */
  readonly #dropped = new FinalizationRegistry<WeakRef<Reservation>>((ref) => this.delete(ref));

  constructor(view: typeof window) {
    this.#view = view;
    this.#page = view.document;
    this.isZoomedIn = isZoomedIn(view);
    // It reports after layout, when styles cost nothing to read.
    this.#sizes = new view.ResizeObserver((entries) => {
      const changed = entries.map(({ target }) => reservations.get(target)).filter((each) => each?.measure());
      for (const reservation of changed) reservation!.apply();
    });
    this.#unbind = listen(pinchViewport(view) ?? view, 'resize', () => this.#followZoom());
  }

  add(reservation: Reservation, element: Element): void {
    if (!this.#all.has(reservation.ref)) this.#dropped.register(reservation, reservation.ref);
    this.#all.add(reservation.ref);
    this.#sizes.observe(element);
    this.#styles.observe(element, { attributeFilter: ['style'] });
  }

  delete(ref: WeakRef<Reservation>, element?: Element): void {
    if (element) this.#sizes.unobserve(element);
    if (!this.#all.delete(ref) || this.#all.size) return;
    this.#sizes.disconnect();
    this.#styles.disconnect();
    this.#unbind();
    watches.delete(this.#page);
  }

  #followZoom(): void {
    if (this.isZoomedIn === isZoomedIn(this.#view)) return;
    this.isZoomedIn = !this.isZoomedIn;
    for (const ref of this.#all) ref.deref()?.apply();
  }
}

/** By document, as a window stays the same object when its iframe goes to another page. */
const watches = new WeakMap<Document, Watch>();

function watchIn(view: typeof window): Watch {
  if (!watches.has(view.document)) watches.set(view.document, new Watch(view));
  return watches.get(view.document)!;
}

/** Several recognizers may share an element. Returns how to give the directions back. */
export function reserveDirections(element: HTMLElement, directions: readonly SwipeDirection[]): () => void {
  const reservation = reservations.get(element) ?? new Reservation(element);
  reservations.set(element, reservation);
  reservation.watch.add(reservation, element);
  reservation.wanted.add(directions);
  reservation.apply();

  return () => {
    reservation.wanted.delete(directions);
    reservation.apply();
    if (reservation.wanted.size) return;
    reservations.delete(element);
    reservation.watch.delete(reservation.ref, element);
  };
}

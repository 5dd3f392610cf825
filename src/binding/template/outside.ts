// Hears the events that happen outside an element while it shows.
import { styleOf, unshadowed } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import type { ListenerOptions } from '../../core/listeners/types.js';
import { after } from '../../core/timers.js';

function isShown(element: Element): boolean {
  const { parentElement, isConnected } = unshadowed(element);
  if (unshadowed(element).checkVisibility({ checkVisibilityCSS: true, visibilityProperty: true })) return true;
  // It has no box of its own, and yet its children show.
  return isConnected && styleOf(element).display === 'contents' && (!parentElement || isShown(parentElement));
}

const PRESSES = 'pointerdown keydown';

/** Whether it comes at the end of a press of the mouse, a finger or a key. */
function endsPress({ type, isTrusted }: Event): boolean {
  return isTrusted && /^((aux|dbl)?click|(pointer|mouse)up)$/.test(type);
}

/**
 * An event is judged on its way down, before any handler has shown the element or removed what was clicked. It is
 * handed on once it has come back up, so that a button which toggles the element has had its turn.
 */
export class OutsideListener {
  readonly #element: Element;
  readonly #view: Window;
  readonly #options: ListenerOptions;
  readonly #stops = new Set<() => void>();
  /** A press that began inside, as to select text, or that made the element show, does not end as a click outside. */
  #wasPressedOutside = false;
  /** While this is under way, any other event is its doing, as when a handler calls `click()`. */
  #passedOver?: WeakRef<Event>;

  constructor(element: Element, view: Window, options: ListenerOptions) {
    this.#element = element;
    this.#view = view;
    this.#options = options;
  }

  /** Returns how to stop. */
  listen(type: string, handler: (event: Event) => void): () => void {
    const early = { ...this.#options, capture: true };
    const notePress = (event: Event): void => void (this.#wasPressedOutside = this.#isOutside(event));
    this.#stops.add(listen(this.#view, PRESSES, notePress, { capture: true, passive: true }));
    this.#stops.add(listen(this.#view, type, (event) => this.#judge(event, handler), early));
    // The window cannot see into a closed shadow root, so the element speaks for itself.
    const noteInside = (event: Event): void => {
      if (PRESSES.split(' ').includes(event.type)) this.#wasPressedOutside = false;
      if (event.type === type) this.#passedOver = new WeakRef(event);
    };
    this.#stops.add(listen(this.#element, `${PRESSES} ${type}`, noteInside, { capture: true, passive: true }));
    return () => this.#stops.forEach((stop) => stop());
  }

  #isOutside(event: Event): boolean {
    return !event.composedPath().includes(this.#element) && isShown(this.#element);
  }

  #judge(event: Event, handler: (event: Event) => void): void {
    if (this.#passedOver?.deref()?.eventPhase) return;
    const counts = this.#isOutside(event) && (this.#wasPressedOutside || !endsPress(event));
    if (!counts) this.#passedOver = new WeakRef(event);
    else if (this.#options.capture) handler(event);
    else this.#afterDispatch(event, () => this.#stillCounts(event) && handler(event));
  }

  #stillCounts(event: Event): boolean {
    return this.#passedOver?.deref() !== event && isShown(this.#element);
  }

  /** The timer is for an event that is stopped on its way, or that does not bubble. */
  #afterDispatch(event: Event, callback: () => void): void {
    const stop = (): void => {
      this.#stops.delete(stop);
      stopListening();
      cancelTimer();
    };
    const finish = (): void => {
      stop();
      callback();
    };
    const stopListening = listen(this.#view, event.type, (heard) => heard === event && finish(), this.#options);
    const cancelTimer = after(this.#view, 0, finish);
    this.#stops.add(stop);
  }
}

import { unshadowed, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { EventFor } from '../core/listeners/types.js';

export type GestureSource = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'wheel';

/**
 * Why a gesture did not happen. `release`: let go too soon, or not far enough. `move`: drifted off.
 * `scroll`: the page moved. `pointercancel`: the browser took the pointer. `interrupt`: a second finger, button
 * or key. `gesture`: another recognizer took it.
 */
export type CancelReason =
  | 'release'
  | 'move'
  | 'scroll'
  | 'pointercancel'
  | 'interrupt'
  | 'escape'
  | 'blur'
  | 'gesture'
  | 'disabled'
  | 'removed';

/** A gesture that a press may still turn into. */
export interface Contender {
  readonly kind: 'hold' | 'swipe';
  readonly element: HTMLElement;
  /** Whom it reports to. */
  readonly observer: unknown;
  /** Whether the browser should be kept from scrolling with the movement so far. */
  readonly wantsMovement: boolean;
  /** It has begun at an edge, and so comes before the gestures of the rows that reach that edge. */
  readonly isFromEdge?: boolean;
  /** Does what fell due before the latest event. Every contender does so before any hears of a movement. */
  catchUp?(): void;
  move(): void;
  release(): void;
  cancel(reason: CancelReason): void;
}

let current: Press | undefined;

/** The gesture under way for a recognizer, which keeps none itself: that would keep a removed row alive. */
export function contenderFor(observer: unknown): Contender | undefined {
  return current?.contenders.find((contender) => contender.observer === observer);
}

export function currentPress(): Press | undefined {
  return current;
}

/** A host has been disconnected. Its gesture goes on if that was a move, as of a keyed row, and it is back at once. */
export function cancelUnlessMoved(observer: unknown): void {
  const contender = contenderFor(observer);
  if (contender) queueMicrotask(() => contender.element.isConnected || contender.cancel('removed'));
}

/** One pointer, key or flick, from down to up, and the gestures that contend for it. */
export class Press {
  /** The press that this event began. Every recognizer on its path gets the same one. */
  static from<E extends Event, P extends Press>(this: new (event: E) => P, event: E): P {
    if (current?.startEvent !== event) {
      current?.abandon('interrupt');
      current = new this(event);
    }
    return current as P;
  }

  readonly startEvent: Event;
  readonly source: GestureSource;
  readonly path: EventTarget[];
  /** The window that it began in, which hears the rest of it. */
  readonly view: typeof window;
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  /** The time stamp of the latest event. */
  time: number;
  /** The pointer events that the latest one stands for, itself last. A busy page gets many movements as one. */
  trail: PointerEvent[] = [];
  /** The time stamp of the release, once it has come. */
  releaseTime?: number;
  /** Innermost first. */
  contenders: Contender[] = [];
  /** The element whose gesture has claimed it. The press must then not also be a click. */
  claimant?: HTMLElement;
  /** What is waiting for the user activation that the release will give. */
  readonly afterRelease: (() => void)[] = [];
  readonly #unbinders: (() => void)[] = [];

  constructor(event: Event, source: GestureSource) {
    this.startEvent = event;
    this.source = source;
    this.path = event.composedPath();
    this.view = windowOf(this.path[0]!);
    this.time = event.timeStamp;
    // Not captured, or the blur of any element would count.
    this.#unbinders.push(listen(this.view, 'blur', () => this.abandon('blur')));
  }

  get lacksActivation(): boolean {
    return this.releaseTime === undefined && (this.source === 'touch' || this.source === 'pen');
  }

  protected get isNeeded(): boolean {
    return this.contenders.length > 0 || this.claimant !== undefined;
  }

  /** Listens until the press is over, ahead of anything in the page that might stop the event. */
  watch<Types extends string>(
    types: Types,
    handler: (event: EventFor<Types>) => void,
    root: EventTarget = this.view,
    passive?: boolean,
  ): void {
    this.#unbinders.push(listen(root, types, handler, { capture: true, passive }));
  }

  join(contender: Contender): void {
    this.contenders.push(contender);
    // A delegated recognizer hears of the press late, though its element may be the innermost.
    const rankOf = ({ element, isFromEdge }: Contender): number => (isFromEdge ? -1 : this.depthOf(element));
    this.contenders.sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** 0 for the element that was pressed, and more for each ancestor. */
  depthOf(element: Element): number {
    return this.path.indexOf(element);
  }

  leave(contender: Contender): void {
    this.contenders = this.contenders.filter((each) => each !== contender);
    if (!this.isNeeded) this.end();
  }

  /** Cancels the rivals. Two listeners for one gesture on one element are not rivals. */
  claim({ kind, element }: Contender): void {
    this.claimant = element;
    this.tell((other) => {
      if (other.kind !== kind || other.element !== element) other.cancel('gesture');
    });
  }

  /** Calls each contender that is still in the running when its turn comes. */
  tell(action: (contender: Contender) => void): void {
    for (const contender of [...this.contenders]) {
      if (!this.contenders.includes(contender)) continue;
      if (unshadowed(contender.element).isConnected) action(contender);
      else contender.cancel('removed');
    }
  }

  cancel(reason: CancelReason): void {
    this.tell((contender) => contender.cancel(reason));
  }

  /** Cancels, and expects no release. */
  abandon(reason: CancelReason): void {
    this.cancel(reason);
    this.end();
  }

  end(): void {
    for (const unbind of this.#unbinders.splice(0)) unbind();
    if (current === this) current = undefined;
  }
}

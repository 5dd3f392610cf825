import { closestBelow, isElement, matches } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { EventFor } from '../core/listeners/types.js';

export type GestureSource = 'mouse' | 'touch' | 'pen' | 'keyboard';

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
  move(): void;
  release(): void;
  cancel(reason: CancelReason): void;
}

/** Controls that have their own use for a drag, a long press or the arrow keys. */
const IGNORED = `[data-sinew-ignore],textarea,select,[role=slider],input:not(${[
  'button',
  'submit',
  'reset',
  'image',
  'checkbox',
  'radio',
]
  .map((type) => `[type=${type}]`)
  .join()})`;

/** The element that a gesture starting with this event would be for, if one may start. */
export function gestureElement(event: Event, listener: EventTarget, selector?: string): HTMLElement | undefined {
  const path = event.composedPath();
  const owner = selector ? closestBelow(path, selector, listener) : listener;
  if (!owner || (path[0] as HTMLElement).isContentEditable) return undefined;
  if (path.slice(0, path.indexOf(owner) + 1).some((node) => matches(node, IGNORED))) return undefined;
  return isElement(owner)
    ? (owner as HTMLElement)
    : (((owner as ShadowRoot).host as HTMLElement | undefined) ?? document.documentElement);
}

let current: Press | undefined;

/** The gesture under way for a recognizer, which keeps none itself: that would keep a removed row alive. */
export function contenderFor(observer: unknown): Contender | undefined {
  return current?.contenders.find((contender) => contender.observer === observer);
}

/** Browsers take the release of a press for a click outside any popover that its gesture has opened. */
export function keepOpenThroughRelease(commandTarget: HTMLElement | undefined): void {
  if (current && commandTarget?.matches(':popover-open')) current.openedPopover = commandTarget;
}

/** One pointer or key, from down to up, and the gestures that contend for it. */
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
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  /** Innermost first. */
  contenders: Contender[] = [];
  /** Once a gesture has claimed it, the press must not also be a click. */
  isClaimed = false;
  openedPopover?: HTMLElement;
  readonly #unbinders: (() => void)[] = [];

  constructor(event: Event, source: GestureSource) {
    this.startEvent = event;
    this.source = source;
    this.path = event.composedPath();
    // Not captured, or the blur of any element would count.
    this.#unbinders.push(listen(window, 'blur', () => this.abandon('blur')));
  }

  /** Listens until the press is over, ahead of anything in the page that might stop the event. */
  watch<Types extends string>(
    types: Types,
    handler: (event: EventFor<Types>) => void,
    root: EventTarget = window,
  ): void {
    this.#unbinders.push(listen(root, types, handler, { capture: true }));
  }

  join(contender: Contender): void {
    this.contenders.push(contender);
    // A delegated recognizer hears of the press late, though its element may be the innermost.
    this.contenders.sort((a, b) => this.depthOf(a.element) - this.depthOf(b.element));
  }

  /** 0 for the element that was pressed, and more for each ancestor. */
  depthOf(element: Element): number {
    return this.path.indexOf(element);
  }

  leave(contender: Contender): void {
    this.contenders = this.contenders.filter((each) => each !== contender);
    if (!this.contenders.length && !this.isClaimed) this.end();
  }

  /** Cancels the rivals. Two listeners for one gesture on one element are not rivals. */
  claim({ kind, element }: Contender): void {
    this.isClaimed = true;
    this.tell((other) => {
      if (other.kind !== kind || other.element !== element) other.cancel('gesture');
    });
  }

  /** Calls each contender that is still in the running when its turn comes. */
  tell(action: (contender: Contender) => void): void {
    for (const contender of [...this.contenders]) {
      if (!this.contenders.includes(contender)) continue;
      if (contender.element.isConnected) action(contender);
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

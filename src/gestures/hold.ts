import { is, unshadowed } from '../core/dom.js';
import { toMilliseconds, toPixels, type Duration, type Length } from '../core/units.js';
import { controlAt, isClickable } from './clickable.js';
import { KeyPress } from './key-press.js';
import type { PointerOptions } from './pointers.js';
import type { CancelReason, Contender, GestureSource, Press } from './press.js';
import { suppressPageSelection, suppressSelection } from './selection.js';
import { afterInputUntil, timeIn } from './timing.js';

export interface PressHoldOptions extends PointerOptions {
  /** How long to hold. 400 ms. */
  duration?: Duration;
  /** The drift that cancels. 10 px. */
  tolerance?: Length;
  /** The interval of repeats while still held. Off. */
  repeat?: Duration;
  /** Fire on release after the duration, so that sliding away can still abort. */
  release?: boolean;
  disabled?: boolean;
}

export interface HoldDetail {
  source: GestureSource;
  /** In viewport pixels. For a key, the middle of the focused element. */
  x: number;
  y: number;
  /** Milliseconds since the press began. */
  elapsed: number;
}

export interface HoldCancelDetail extends HoldDetail {
  reason: CancelReason;
}

/** Each accepted `start` is followed by one `end` or one `cancel`. */
export type HoldPhase = 'start' | 'hold' | 'repeat' | 'end' | 'cancel';

/** Returning false from `start` declines the hold. */
export type HoldObserver = (phase: HoldPhase, detail: HoldDetail, element: HTMLElement) => boolean | void;

export const HOLD_DURATION = 400;
export const HOLD_TOLERANCE = 10;

export function toleranceOf({ tolerance }: PressHoldOptions): number {
  return toPixels(tolerance ?? HOLD_TOLERANCE);
}

/** One attempt at a hold. The time stamps of the events decide, since a busy page hears of them late. */
export class Hold implements Contender {
  readonly kind = 'hold';
  readonly element: HTMLElement;
  readonly observer: HoldObserver;
  readonly #press: Press;
  /** What would be clicked. */
  #control: Element;
  readonly #options: PressHoldOptions;
  /** When it will have been held for long enough. */
  readonly #due: number;
  /** `drifted`: it has fired, and the pointer has since left. */
  #stage: 'waiting' | 'armed' | 'fired' | 'drifted' | 'over' = 'waiting';
  #stopWaiting?: () => void;
  #restoreSelection: (() => void)[] = [];

  constructor(press: Press, element: HTMLElement, control: Element, options: PressHoldOptions, observer: HoldObserver) {
    this.element = element;
    this.observer = observer;
    this.#press = press;
    this.#control = control;
    this.#options = options;
    this.#due = press.startEvent.timeStamp + toMilliseconds(options.duration ?? HOLD_DURATION);
  }

  get wantsMovement(): boolean {
    return this.#stage !== 'drifted';
  }

  start(): void {
    const press = this.#press;
    const rival = press.contenders.find(({ kind, element }) => kind === 'hold' && element !== this.element);
    if (rival && press.depthOf(rival.element) < press.depthOf(this.element)) return this.#finish();
    press.join(this);
    if (this.#report('start') === false) this.#finish();
    if (this.#stage === 'over') return;

    rival?.cancel('gesture');
    if (press instanceof KeyPress) press.deferDefault();
    else this.#guardPointer();
    this.#at(this.#due, () => this.#reachDuration());
  }

  /** For an event that comes before the timer has had its turn. */
  catchUp(): void {
    const heldUntil = this.#timeOfLeaving() ?? this.#press.time;
    if (this.#stage === 'waiting' && heldUntil >= this.#due && this.#canGoOn()) this.#reachDuration();
  }

  move(): void {
    if (this.#timeOfLeaving() === undefined) return;
    if (this.#stage === 'fired') this.#stage = 'drifted';
    if (this.#stage === 'drifted') this.#stopWaiting?.();
    else this.cancel('move');
  }

  release(): void {
    this.catchUp();
    this.move();
    if (this.#stage === 'armed' && this.#canGoOn()) this.#fire();
    this.cancel('release');
  }

  /** A hold that has fired cannot be taken back, so it ends. */
  cancel(reason: CancelReason): void {
    if (this.#stage === 'over') return;
    const hasFired = this.#hasFired;
    this.#finish();
    if (hasFired) this.#report('end');
    else this.#report('cancel', { reason });
  }

  get #hasFired(): boolean {
    return this.#stage === 'fired' || this.#stage === 'drifted';
  }

  #guardPointer(): void {
    const press = this.#press;
    if (press.source !== 'mouse')
      this.#restoreSelection = [suppressSelection(this.element), suppressPageSelection(press.view)];
    // By distance, since the event of a scroll that ended before the press may still be on its way.
    const start = this.#placeOfContent();
    const cancelIfScrolledAway = (): void => {
      const { x, y } = this.#placeOfContent();
      if (!this.#hasFired && this.#exceedsTolerance(x - start.x, y - start.y)) this.cancel('scroll');
    };
    // Scroll events stay in their shadow root.
    for (const root of press.path) {
      if (root === press.view.document || is(root, 'ShadowRoot')) press.watch('scroll', cancelIfScrolledAway, root);
    }
  }

  /** The pressed element may itself be scrolled, by a bar that lies over its content and so cannot be told from that. */
  #placeOfContent(): { x: number; y: number } {
    const { x, y } = unshadowed(this.element).getBoundingClientRect();
    const { scrollLeft = 0, scrollTop = 0 } = unshadowed(this.#press.path[0] as Element);
    return { x: x - scrollLeft, y: y - scrollTop };
  }

  #exceedsTolerance(dx: number, dy: number): boolean {
    return Math.hypot(dx, dy) > toleranceOf(this.#options);
  }

  #timeOfLeaving(): number | undefined {
    const press = this.#press;
    const { clientX: x, clientY: y } = press.startEvent as PointerEvent;
    return press.trail.find(({ clientX, clientY }) => this.#exceedsTolerance(clientX - x, clientY - y))?.timeStamp;
  }

  /** Cancels it if not. */
  #canGoOn(): boolean {
    const { x: clientX, y: clientY } = this.#press;
    // A render may have put another in its place.
    if (!unshadowed(this.#control).isConnected)
      this.#control = controlAt(this.element, { clientX, clientY }) ?? this.#control;
    if (!unshadowed(this.element).isConnected) this.cancel('removed');
    else if (!isClickable(this.#control)) this.cancel('disabled');
    return this.#stage !== 'over';
  }

  #reachDuration(): void {
    this.#stopWaiting?.();
    this.#press.claim(this);
    if (this.#options.release) this.#stage = 'armed';
    else this.#fire();
    this.#repeatLater();
  }

  #fire(): void {
    this.#stage = 'fired';
    this.#report('hold');
  }

  #repeatLater(): void {
    const interval = toMilliseconds(this.#options.repeat ?? 0);
    if (!interval || this.#stage !== 'fired') return;
    this.#at(timeIn(this.#press.view) + interval, () => {
      this.#report('repeat');
      this.#repeatLater();
    });
  }

  #at(time: number, action: () => void): void {
    this.#stopWaiting = afterInputUntil(this.#press.view, time, () => this.#canGoOn() && action());
  }

  #finish(): void {
    this.#stage = 'over';
    this.#stopWaiting?.();
    for (const restore of this.#restoreSelection) restore();
    this.#press.leave(this);
  }

  #report(phase: HoldPhase, extra?: object): boolean | void {
    const { source, x, y, startEvent, view } = this.#press;
    const elapsed = (this.#press.releaseTime ?? timeIn(view)) - startEvent.timeStamp;
    return this.observer(phase, { source, x, y, elapsed, ...extra }, this.element);
  }
}

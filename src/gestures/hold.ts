import { listen } from '../core/listeners/held.js';
import { toMilliseconds, toPixels, type Duration, type Length } from '../core/units.js';
import { isActivationKey, KeyPress } from './key-press.js';
import { isPrimaryPress, PointerPress } from './pointer-press.js';
import {
  contenderFor,
  gestureElement,
  type CancelReason,
  type Contender,
  type GestureSource,
  type Press,
} from './press.js';
import { suppressSelection } from './selection.js';

export interface PressHoldOptions {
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

/** One attempt at a hold. */
class Hold implements Contender {
  readonly kind = 'hold';
  readonly element: HTMLElement;
  readonly #press: Press;
  readonly #options: PressHoldOptions;
  readonly observer: HoldObserver;
  readonly #startTime = performance.now();
  #stage: 'waiting' | 'armed' | 'fired' | 'over' = 'waiting';
  #timer?: number;
  #restoreSelection?: () => void;

  constructor(press: Press, element: HTMLElement, options: PressHoldOptions, observer: HoldObserver) {
    this.element = element;
    this.#press = press;
    this.#options = options;
    this.observer = observer;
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
    this.#after(this.#options.duration ?? HOLD_DURATION, () => this.#reachDuration());
  }

  move(): void {
    if (!this.#exceedsTolerance(this.#press.dx, this.#press.dy)) return;
    if (this.#stage === 'fired') clearTimeout(this.#timer);
    else this.cancel('move');
  }

  release(): void {
    if (this.#stage === 'armed') this.#fire();
    this.cancel('release');
  }

  /** A hold that has fired cannot be taken back, so it ends. */
  cancel(reason: CancelReason): void {
    const stage = this.#stage;
    if (stage === 'over') return;
    this.#finish();
    if (stage === 'fired') this.#report('end');
    else this.#report('cancel', { reason });
  }

  #guardPointer(): void {
    const press = this.#press;
    if (press.source !== 'mouse') this.#restoreSelection = suppressSelection(this.element);
    // By distance, since the event of a scroll that ended before the press may still be on its way.
    const { x, y } = this.element.getBoundingClientRect();
    const cancelIfScrolledAway = (): void => {
      const now = this.element.getBoundingClientRect();
      if (this.#stage !== 'fired' && this.#exceedsTolerance(now.x - x, now.y - y)) this.cancel('scroll');
    };
    // Scroll events stay in their shadow root.
    for (const root of press.path) {
      if (root === document || root instanceof ShadowRoot) press.watch('scroll', cancelIfScrolledAway, root);
    }
  }

  #exceedsTolerance(dx: number, dy: number): boolean {
    return Math.hypot(dx, dy) > toPixels(this.#options.tolerance ?? HOLD_TOLERANCE);
  }

  #reachDuration(): void {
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
    this.#after(interval, () => {
      this.#report('repeat');
      this.#repeatLater();
    });
  }

  #after(delay: Duration, action: () => void): void {
    this.#timer = setTimeout(
      () => (this.element.isConnected ? action() : this.cancel('removed')),
      toMilliseconds(delay),
    );
  }

  #finish(): void {
    this.#stage = 'over';
    clearTimeout(this.#timer);
    this.#restoreSelection?.();
    this.#press.leave(this);
  }

  #report(phase: HoldPhase, extra?: object): boolean | void {
    const { source, x, y } = this.#press;
    return this.observer(phase, { source, x, y, elapsed: performance.now() - this.#startTime, ...extra }, this.element);
  }
}

/** Watches for holds on a target, or on its descendants that match `selector`. Returns how to stop. */
export function recognizeHolds(
  target: EventTarget,
  options: PressHoldOptions,
  observer: HoldObserver,
  selector?: string,
): (reason?: CancelReason) => void {
  const unbind = listen(target, 'pointerdown keydown', (event) => {
    const isKey = event instanceof KeyboardEvent;
    if (options.disabled || !(isKey ? isActivationKey(event) : isPrimaryPress(event))) return;
    const element = gestureElement(event, target, selector);
    if (element) new Hold(isKey ? KeyPress.from(event) : PointerPress.from(event), element, options, observer).start();
  });
  return (reason = 'removed') => {
    unbind();
    contenderFor(observer)?.cancel(reason);
  };
}

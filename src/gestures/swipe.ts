import { isElement } from '../core/dom.js';
import { toPixels, type Length } from '../core/units.js';
import {
  across,
  along,
  DEFAULT_DIRECTIONS,
  isHorizontal,
  resolveDirections,
  type SwipeDirection,
  type SwipeDirectionName,
} from './directions.js';
import type { PointerPress } from './pointer-press.js';
import type { CancelReason, Contender, GestureSource } from './press.js';
import { suppressSelection } from './selection.js';

export interface SwipeOptions {
  /** The directions that count, as a list or as words. `left right`. */
  directions?: string | readonly SwipeDirectionName[];
  /** The least travel. 50 px. */
  distance?: Length;
  /** The most shift across the axis. 25 px. */
  movement?: Length;
  /** The degrees off the axis allowed, in place of `movement`. Off. */
  angle?: number | string;
  /** The px/ms at which a shorter flick counts. Off. */
  velocity?: number | string;
  /** Arrow keys swipe. */
  keyboard?: boolean;
  disabled?: boolean;
}

export interface SwipeDetail {
  direction: SwipeDirection;
  /** Pixels from where the press began. */
  dx: number;
  dy: number;
  /** Pixels along the axis. */
  distance: number;
  /** In px/ms along `direction`, over the last 100 ms. */
  velocity: number;
  source: GestureSource;
}

export interface SwipeCancelDetail extends SwipeDetail {
  reason: CancelReason;
}

/** Each accepted `start` is followed by one `swipe` or one `cancel`. */
export type SwipePhase = 'start' | 'move' | 'swipe' | 'cancel';

/** Returning false from `start` declines the swipe. */
export type SwipeObserver = (phase: SwipePhase, detail: SwipeDetail, element: HTMLElement) => boolean | void;

export const SWIPE_DISTANCE = 50;
export const SWIPE_MOVEMENT = 25;

/** Less travel than this is still a tap, or a hold. */
const SLOP = 10;
/** Phones start to scroll at about `SLOP`, so a touch has to be kept from them a little sooner. */
const TOUCH_SLOP = 5;
/** The last sample before a release is often almost still, so speed is taken over this many milliseconds. */
const VELOCITY_WINDOW = 100;
/** Over less time than this, one pixel would look like a flick. */
const FRAME = 16;

function scrollsAlong(node: EventTarget, direction: SwipeDirection): boolean {
  if (!isElement(node)) return false;
  const [overflows, property] = isHorizontal(direction)
    ? [node.scrollWidth > node.clientWidth, 'overflowX' as const]
    : [node.scrollHeight > node.clientHeight, 'overflowY' as const];
  return overflows && /auto|scroll/.test(getComputedStyle(node)[property]);
}

/** One attempt at a swipe. */
export class Swipe implements Contender {
  readonly kind = 'swipe';
  readonly element: HTMLElement;
  readonly #press: PointerPress;
  readonly #options: SwipeOptions;
  readonly observer: SwipeObserver;
  readonly #wanted: SwipeDirection[];
  readonly #samples: { dx: number; dy: number; time: number }[] = [];
  /** Set once the swipe has begun. It may reverse, but keeps its axis. */
  #direction?: SwipeDirection;
  #isOver = false;
  #restoreSelection?: () => void;

  constructor(press: PointerPress, element: HTMLElement, options: SwipeOptions, observer: SwipeObserver) {
    this.element = element;
    this.#press = press;
    this.#options = options;
    this.observer = observer;
    this.#wanted = resolveDirections(options.directions ?? DEFAULT_DIRECTIONS, element);
  }

  start(): void {
    this.#sample();
    this.#press.join(this);
  }

  /** Whether the browser should be kept from scrolling with this touch. */
  get ownsTouch(): boolean {
    return Boolean(this.#direction ?? (this.#travel >= TOUCH_SLOP && this.#heading()));
  }

  move(): void {
    this.#sample();
    if (!this.#direction && this.#travel >= Math.min(SLOP, this.#leastDistance || SLOP)) this.#begin();
    if (!this.#direction || this.#isOver) return;
    // A mouse has been selecting since it went down.
    if (this.#press.source === 'mouse') getSelection()?.removeAllRanges();
    this.observer('move', this.#detail(), this.element);
  }

  release(): void {
    this.#sample();
    const detail = this.#direction && this.#detail();
    if (!detail || !this.#counts(detail)) return this.cancel('release');
    this.#finish();
    this.observer('swipe', detail, this.element);
  }

  cancel(reason: CancelReason): void {
    if (this.#isOver) return;
    this.#finish();
    if (!this.#direction) return;
    const detail: SwipeCancelDetail = { ...this.#detail(), reason };
    this.observer('cancel', detail, this.element);
  }

  get #travel(): number {
    return Math.hypot(this.#press.dx, this.#press.dy);
  }

  get #leastDistance(): number {
    return toPixels(this.#options.distance ?? SWIPE_DISTANCE);
  }

  #degreesOff(direction: SwipeDirection): number {
    const { dx, dy } = this.#press;
    return (Math.atan2(across(direction, dx, dy), along(direction, dx, dy)) * 180) / Math.PI;
  }

  /** The wanted direction that the pointer is going in, unless a scroller inside has a use for it. */
  #heading(): SwipeDirection | undefined {
    const [nearest] = this.#wanted.toSorted((a, b) => this.#degreesOff(a) - this.#degreesOff(b));
    if (!nearest || this.#degreesOff(nearest) > Math.max(45, Number(this.#options.angle ?? 0))) return undefined;
    const inside = this.#press.path.slice(0, this.#press.depthOf(this.element));
    return inside.some((node) => scrollsAlong(node, nearest)) ? undefined : nearest;
  }

  #begin(): void {
    this.#direction = this.#heading();
    const isAccepted = this.#direction && this.observer('start', this.#detail(), this.element) !== false;
    if (this.#isOver) return;
    if (!isAccepted) return this.#finish();
    this.#press.claim(this);
    this.#restoreSelection = suppressSelection(this.element);
    // Not before now, or the children would lose their clicks. A made-up pointer cannot be captured.
    const { pointerId, isTrusted } = this.#press.startEvent;
    if (isTrusted) this.element.setPointerCapture(pointerId);
  }

  #counts({ direction, dx, dy, distance, velocity }: SwipeDetail): boolean {
    const { angle, movement = SWIPE_MOVEMENT, velocity: flickSpeed } = this.#options;
    const isStraight = angle
      ? this.#degreesOff(direction) <= Number(angle)
      : across(direction, dx, dy) <= toPixels(movement);
    const isFlick = Boolean(flickSpeed) && velocity >= Number(flickSpeed);
    return this.#wanted.includes(direction) && isStraight && (distance >= this.#leastDistance || isFlick);
  }

  /** Keeps the samples in the window, and the one before it. */
  #sample(): void {
    const { dx, dy, time } = this.#press;
    const samples = this.#samples;
    samples.push({ dx, dy, time });
    while (samples[1] && time - samples[1].time >= VELOCITY_WINDOW) samples.shift();
  }

  #detail(): SwipeDetail {
    const { dx, dy, time, source } = this.#press;
    const direction = isHorizontal(this.#direction!) ? (dx < 0 ? 'left' : 'right') : dy < 0 ? 'up' : 'down';
    // The sample before the window serves a pointer that reports rarely, and the first in it one that had rested.
    const speeds = this.#samples
      .slice(0, 2)
      .map((from) => along(direction, dx - from.dx, dy - from.dy) / Math.max(time - from.time, FRAME));
    const velocity = Math.max(0, ...speeds);
    return { direction, dx, dy, distance: along(direction, dx, dy), velocity, source };
  }

  #finish(): void {
    this.#isOver = true;
    this.#restoreSelection?.();
    this.#press.leave(this);
  }
}

import { is, unshadowed } from '../core/dom.js';
import { after } from '../core/timers.js';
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
import { leadingFromEdge } from './edge.js';
import type { PointerOptions } from './pointers.js';
import type { CancelReason, Contender, GestureSource, Press } from './press.js';
import { canScroll, scrollsAlong } from './scrollers.js';
import { suppressSelection } from './selection.js';

export interface SwipeOptions extends PointerOptions {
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
  /** A swipe begins only this near to the edge that it moves away from. Off. */
  edge?: Length;
  /** Arrow keys swipe. */
  keyboard?: boolean;
  /** A scrolling child that is at its end hands the gesture to the swipe. */
  handover?: boolean;
  /** One flick of a trackpad, with its momentum, is one swipe. */
  wheel?: boolean;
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

/** Each accepted `start` is followed by one `swipe` or one `cancel`. `ready` and `unready` say whether a release would count. */
export type SwipePhase = 'start' | 'move' | 'ready' | 'unready' | 'swipe' | 'cancel';

/** Returning false from `start` declines the swipe. */
export type SwipeObserver = (phase: SwipePhase, detail: SwipeDetail, element: HTMLElement) => boolean | void;

/** What a row with actions makes of one press. */
export interface SwipeLimits {
  /** Those in which it may begin. */
  readonly directions: SwipeDirection[];
  readonly ignoresEdge: boolean;
  /** The travel that only uncovers actions, and so does not count. Undefined where there are none. */
  lengthOfActions(direction: SwipeDirection): number | undefined;
}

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

function capture(element: HTMLElement, pointerId: number): void {
  try {
    unshadowed(element).setPointerCapture(pointerId);
  } catch {
    // A listener has removed the element, or a busy page has heard of a pointer that has lifted since.
  }
}

/** One attempt at a swipe. */
export class Swipe implements Contender {
  readonly kind = 'swipe';
  readonly element: HTMLElement;
  readonly #press: Press;
  readonly #options: SwipeOptions;
  readonly observer: SwipeObserver;
  readonly isFromEdge: boolean;
  readonly #wanted: SwipeDirection[];
  readonly #limits?: SwipeLimits;
  readonly #samples: { dx: number; dy: number; time: number }[] = [];
  /** Set once the swipe has begun. It may reverse, but keeps its axis. */
  #direction?: SwipeDirection;
  #isOver = false;
  /** A flick stops counting when the pointer rests, and no event says that it has. */
  #cancelRest?: () => void;
  #restoreSelection?: () => void;

  constructor(
    press: Press,
    element: HTMLElement,
    options: SwipeOptions,
    observer: SwipeObserver,
    limits?: SwipeLimits,
  ) {
    this.element = element;
    this.#press = press;
    this.#options = options;
    this.observer = observer;
    this.#limits = limits;
    this.isFromEdge = options.edge != null && !limits?.ignoresEdge;
    const wanted = limits?.directions ?? resolveDirections(options.directions ?? DEFAULT_DIRECTIONS, element);
    this.#wanted = this.isFromEdge
      ? leadingFromEdge(wanted, press.startEvent as MouseEvent, element, toPixels(options.edge!))
      : wanted;
  }

  start(): void {
    const press = this.#press;
    this.#samples.push({ dx: 0, dy: 0, time: press.time });
    press.join(this);
    if (!this.#wanted.length) return this.#finish();
    // Touch events stay with the touched element, and reach nothing around it once an update has removed it.
    const keepTouch = (event: TouchEvent): void => {
      if (event.cancelable && !this.#isOver && this.wantsMovement) event.preventDefault();
    };
    if (press.source === 'touch' || press.source === 'pen') press.watch('touchmove', keepTouch, press.path[0], false);
  }

  get wantsMovement(): boolean {
    // A trackpad's very first event settles whether the browser scrolls.
    const slop = this.#press.source === 'wheel' ? Number.MIN_VALUE : TOUCH_SLOP;
    return Boolean(this.#direction ?? (this.#travel >= slop && this.#heading()));
  }

  move(): void {
    this.#sample();
    if (!this.#direction && this.#travel >= Math.min(SLOP, this.#leastDistance || SLOP)) this.#begin();
    if (!this.#direction || this.#isOver) return;
    // A mouse has been selecting since it went down.
    if (this.#press.source === 'mouse') this.#press.view.getSelection()?.removeAllRanges();
    const detail = this.#detail();
    this.#reportReadiness(detail);
    this.observer('move', detail, this.element);
    // A trackpad has no release to wait for.
    if (this.#press.source === 'wheel' && !this.#isOver && this.#counts(detail)) this.release();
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

  /** The wanted direction that the pointer is going in, unless the element or a scroller inside has a use for it. */
  #heading(): SwipeDirection | undefined {
    const [nearest] = this.#wanted.toSorted((a, b) => this.#degreesOff(a) - this.#degreesOff(b));
    if (!nearest || this.#degreesOff(nearest) > Math.max(45, Number(this.#options.angle ?? 0))) return undefined;
    const inside = this.#press.path.slice(0, this.#press.depthOf(this.element));
    const hasUse = this.#options.handover ? canScroll : scrollsAlong;
    return canScroll(this.element, nearest) || inside.some((node) => hasUse(node, nearest)) ? undefined : nearest;
  }

  #begin(): void {
    this.#direction = this.#heading();
    const isAccepted = this.#direction && this.observer('start', this.#detail(), this.element) !== false;
    if (this.#isOver) return;
    if (!isAccepted) return this.#finish();
    this.#press.claim(this);
    this.#restoreSelection = suppressSelection(this.element);
    // Not before now, or the children would lose their clicks. A made-up pointer cannot be captured.
    const { startEvent } = this.#press;
    if (is(startEvent, 'PointerEvent') && startEvent.isTrusted) capture(this.element, startEvent.pointerId);
  }

  #reportReadiness(detail: SwipeDetail): void {
    this.#cancelRest?.();
    const isReady = this.#counts(detail);
    if (isReady && !this.#counts({ ...detail, velocity: 0 }))
      this.#cancelRest = after(this.#press.view, VELOCITY_WINDOW, () => this.observer('unready', detail, this.element));
    this.observer(isReady ? 'ready' : 'unready', detail, this.element);
  }

  #counts({ direction, dx, dy, distance, velocity }: SwipeDetail): boolean {
    const { angle, movement = SWIPE_MOVEMENT, velocity: flickSpeed } = this.#options;
    const isStraight = angle
      ? this.#degreesOff(direction) <= Number(angle)
      : across(direction, dx, dy) <= toPixels(movement);
    const isFlick = Boolean(flickSpeed) && velocity >= Number(flickSpeed);
    // A flick towards actions opens them.
    const actions = this.#limits?.lengthOfActions(direction);
    const isFar = distance >= (actions ?? 0) + this.#leastDistance || (isFlick && actions === undefined);
    return this.#wanted.includes(direction) && isStraight && isFar;
  }

  /** Keeps the samples in the window, and the one before it. */
  #sample(): void {
    const { dx, dy, time } = this.#press;
    const samples = this.#samples;
    const { clientX: x, clientY: y } = this.#press.startEvent as PointerEvent;
    for (const { clientX, clientY, timeStamp } of this.#press.trail.slice(0, -1))
      samples.push({ dx: clientX - x, dy: clientY - y, time: timeStamp });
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
    this.#cancelRest?.();
    this.#restoreSelection?.();
    this.#press.leave(this);
  }
}

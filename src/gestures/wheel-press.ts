import { Press } from './press.js';
import { afterInputUntil, timeIn } from './timing.js';

/** A trackpad does not say when the fingers lift, so a flick is over after this long without an event. */
const QUIET = 200;
/** Events further apart than this are a mouse's notches, or were held up by the page and each stand for several. */
const SPACED = 50;
/** Further than a resting hand moves a mouse, in pixels. */
const ELSEWHERE = 20;
/** The pixels in each `deltaMode`'s unit: a pixel, a line and a page. */
const UNITS = [1, 16, 400];

/** Chromium says which events are momentum. */
type Wheel = WheelEvent & { momentum?: boolean };

/** A pinch on a trackpad comes as a wheel with Control, and what cannot be cancelled is a scroll that is under way. */
export function mayStartFlick(event: Wheel): boolean {
  return !event.ctrlKey && !event.momentum && (event.cancelable || !event.isTrusted);
}

/** Tells a second flick from the momentum of the first: that only fades, where fingers speed up again or turn round. */
class Momentum {
  #peak = 0;
  /** The least since it began to fade. */
  #trough?: number;
  #surges = 0;
  #wasReported = false;

  /** `speed` is the event's travel along the flick so far, in pixels. */
  isOver({ momentum }: Wheel, speed: number, isSpaced: boolean): boolean {
    this.#wasReported ||= Boolean(momentum);
    if (this.#wasReported) return !momentum;
    if (isSpaced) return speed < -4;
    this.#peak = Math.max(this.#peak, speed);
    if (speed < this.#peak / 2) this.#trough = Math.min(this.#trough ?? Infinity, Math.abs(speed));
    const isSurge = speed < -4 || (this.#trough !== undefined && speed > this.#trough * 2 + 4);
    // One alone may be two events that were joined.
    this.#surges = isSurge ? this.#surges + 1 : 0;
    return this.#surges > 1;
  }
}

/** Follows one flick of a trackpad, with its momentum, as if it were a finger that drags the content. */
export class WheelPress extends Press {
  readonly #momentum = new Momentum();
  #stopWaiting?: () => void;

  constructor(start: WheelEvent) {
    super(start, 'wheel');
    this.#add(start);
    // On the window, as the row that a flick removes leaves its momentum to the next.
    this.watch('wheel', (event) => this.#follow(event), this.view, false);
  }

  /** It lasts without contenders too, or the momentum of a scroll would start a swipe once it reached the end. */
  protected override get isNeeded(): boolean {
    return true;
  }

  /** Has the contenders look at an event, and keeps it from the browser if one of them wants it. */
  offer(event: WheelEvent): void {
    this.tell((contender) => contender.move());
    const isWanted = this.claimant !== undefined || this.contenders.some(({ wantsMovement }) => wantsMovement);
    // Or the page would scroll, or go back.
    if (isWanted && event.cancelable) event.preventDefault();
  }

  override end(): void {
    this.#stopWaiting?.();
    super.end();
  }

  #follow(event: WheelEvent): void {
    const { dx, dy, time } = this;
    this.#add(event);
    const speed = ((this.dx - dx) * dx + (this.dy - dy) * dy) / (Math.hypot(dx, dy) || 1);
    const isSpaced = event.timeStamp - time > SPACED;
    // Momentum stays where the flick was, so these are the notches of a mouse that has moved on.
    const { clientX, clientY } = this.startEvent as WheelEvent;
    const isElsewhere = isSpaced && Math.hypot(event.clientX - clientX, event.clientY - clientY) > ELSEWHERE;
    const isOver = this.#momentum.isOver(event, speed, isSpaced) || isElsewhere;
    // While a swipe is still following, fingers that turn round are only changing their mind.
    if (event.ctrlKey || (isOver && !this.contenders.length)) this.abandon('interrupt');
    else this.offer(event);
  }

  #add({ deltaMode, deltaX, deltaY, timeStamp }: WheelEvent): void {
    this.dx -= deltaX * UNITS[deltaMode]!;
    this.dy -= deltaY * UNITS[deltaMode]!;
    this.time = timeStamp;
    this.#stopWaiting?.();
    this.#stopWaiting = afterInputUntil(this.view, timeIn(this.view) + QUIET, () => this.abandon('release'));
  }
}

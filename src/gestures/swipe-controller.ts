import type { ReactiveController } from '@lit/reactive-element';
import { UsageError } from '../core/errors.js';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { runCommand } from '../elements/commands.js';
import { setState, type Host } from '../elements/host.js';
import { resolveDirections, type SwipeDirection, type SwipeDirectionName } from './directions.js';
import { keepOpenThroughRelease, type CancelReason } from './press.js';
import { instantSwipe, recognizeSwipes } from './recognize-swipes.js';
import type { SwipeCancelDetail, SwipeDetail, SwipeOptions, SwipePhase } from './swipe.js';

type Suffix = '' | Capitalize<SwipeDirection>;

/**
 * `command` and `commandFor` act as an invoker button's do. `commandLeft`, `commandForLeft` and so on
 * take their place for one direction.
 */
export type SwipeControllerOptions = SwipeOptions & Partial<Record<`command${Suffix}` | `commandFor${Suffix}`, string>>;

const SUFFIXES = { left: 'Left', right: 'Right', up: 'Up', down: 'Down' } as const;

/** Recognizes swipes on its host, and dispatches the `sinew-swipe…` events there. */
export class SwipeController implements ReactiveController {
  /** Read at each use. A change to `directions` or `disabled` is complete after the host's next update. */
  readonly options: SwipeControllerOptions;
  readonly #host: Host;
  #swiping = false;
  #isConnected = false;
  #running?: { directions: string; stop: (reason?: CancelReason) => void };

  constructor(host: Host, options: SwipeControllerOptions = {}) {
    this.options = options;
    this.#host = host;
    host.addController(this);
  }

  /** True from `sinew-swipe-start` until the swipe is finished or cancelled. */
  get swiping(): boolean {
    return this.#swiping;
  }

  /** Performs a swipe from code, for a visible button. Returns false if it is disabled or cancelled. */
  swipe(direction: Exclude<SwipeDirectionName, 'all'>): boolean {
    const [resolved, ...others] = resolveDirections(direction, this.#host);
    if (!resolved || others.length) throw new UsageError(`swipe() takes one direction, not "${direction}".`);
    return !this.options.disabled && this.#complete(instantSwipe(resolved));
  }

  hostConnected(): void {
    this.#isConnected = true;
    this.hostUpdate();
  }

  hostUpdate(): void {
    const directions = String(this.options.directions);
    if (this.options.disabled || this.#running?.directions !== directions) this.#stopFor('disabled');
    if (this.#running || this.options.disabled || !this.#isConnected) return;
    const stop = recognizeSwipes(this.#host, this.options, (phase, detail) => this.#observe(phase, detail));
    this.#running = { directions, stop };
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#stopFor('removed');
  }

  #stopFor(reason: CancelReason): void {
    const running = this.#running;
    this.#running = undefined;
    running?.stop(reason);
  }

  #observe(phase: SwipePhase, detail: SwipeDetail): boolean {
    this.#follow(phase === 'start' || phase === 'move' ? detail : undefined);
    if (phase === 'swipe') return this.#complete(detail);
    const isAccepted = !dispatch(this.#host, `sinew-swipe-${phase}`, detail, phase === 'start').defaultPrevented;
    if (!isAccepted) this.#follow(undefined);
    return isAccepted;
  }

  #complete(detail: SwipeDetail): boolean {
    if (!propose(this.#host, 'sinew-swipe', detail)) return false;
    dispatch(this.#host, `sinew-swipe-${detail.direction}`, detail);
    const { options } = this;
    const suffix = SUFFIXES[detail.direction];
    const id = options[`commandFor${suffix}`] ?? options.commandFor;
    keepOpenThroughRelease(runCommand(this.#host, id, options[`command${suffix}`] ?? options.command));
    return true;
  }

  #follow(offset: SwipeDetail | undefined): void {
    const { style } = this.#host;
    style.setProperty('--sinew-swipe-x', offset ? `${offset.dx}px` : null);
    style.setProperty('--sinew-swipe-y', offset ? `${offset.dy}px` : null);
    if (this.#swiping === Boolean(offset)) return;
    this.#swiping = Boolean(offset);
    setState(this.#host, 'swiping', this.#swiping);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-swipe-start': CustomEvent<SwipeDetail>;
    'sinew-swipe-move': CustomEvent<SwipeDetail>;
    'sinew-swipe': CustomEvent<SwipeDetail>;
    'sinew-swipe-left': CustomEvent<SwipeDetail>;
    'sinew-swipe-right': CustomEvent<SwipeDetail>;
    'sinew-swipe-up': CustomEvent<SwipeDetail>;
    'sinew-swipe-down': CustomEvent<SwipeDetail>;
    'sinew-swipe-cancel': CustomEvent<SwipeCancelDetail>;
  }
}

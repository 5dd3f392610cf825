import type { ReactiveController } from '@lit/reactive-element';
import { UsageError } from '../core/errors.js';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { setState, type Host } from '../elements/host.js';
import { resolveDirections, type SwipeDirection, type SwipeDirectionName } from './directions.js';
import { runGestureCommand } from './gesture-command.js';
import { cancelUnlessMoved, contenderFor } from './press.js';
import { instantSwipe, recognizeSwipes } from './recognize-swipes.js';
import { scaleOf } from './scale.js';
import type { SwipeCancelDetail, SwipeDetail, SwipeObserver, SwipeOptions, SwipePhase } from './swipe.js';

type Suffix = '' | Capitalize<SwipeDirection>;

/**
 * `command` and `commandFor` act as an invoker button's do. `commandLeft`, `commandForLeft` and so on
 * take their place for one direction.
 */
export type SwipeControllerOptions = SwipeOptions & Partial<Record<`command${Suffix}` | `commandFor${Suffix}`, string>>;

const SUFFIXES = { left: 'Left', right: 'Right', up: 'Up', down: 'Down' } as const;

/** Recognizes swipes on its host, and dispatches the `sinew-swipe…` events there. */
export class SwipeController implements ReactiveController {
  /** Read at each use. A change to `directions`, `pointers`, `wheel` or `disabled` is complete after the host's next update. */
  readonly options: SwipeControllerOptions;
  readonly #host: Host;
  #swiping = false;
  #isConnected = false;
  #ready = false;
  #scale = { x: 1, y: 1 };
  /** What the recognizer was last set up for. */
  #setup?: string;
  #stop?: () => void;
  readonly #observer: SwipeObserver = (phase, detail) => this.#observe(phase, detail);

  constructor(host: Host, options: SwipeControllerOptions = {}) {
    this.options = options;
    this.#host = host;
    host.addController(this);
  }

  /** True from `sinew-swipe-start` until the swipe is finished or cancelled. */
  get swiping(): boolean {
    return this.#swiping;
  }

  /** True while a release would count. */
  get ready(): boolean {
    return this.#ready;
  }

  /** Performs a swipe from code, for a visible button. Returns false if it is disabled or cancelled. */
  swipe(direction: Exclude<SwipeDirectionName, 'all'>): boolean {
    const [resolved, ...others] = resolveDirections(direction, this.#host);
    if (!resolved || others.length) throw new UsageError(`swipe() takes one direction, not "${direction}".`);
    return !this.options.disabled && this.#complete(instantSwipe(resolved));
  }

  hostConnected(): void {
    this.#isConnected = true;
    // It may be a copy that was made in the middle of a swipe.
    if (!this.#swiping && this.#host.hasAttribute('style')) this.#follow(undefined);
    this.hostUpdate();
  }

  hostUpdate(): void {
    const { directions, pointers, wheel, disabled } = this.options;
    const setup = [directions, pointers, wheel, disabled].join(';');
    if (setup !== this.#setup) {
      this.#stopRecognizing();
      contenderFor(this.#observer)?.cancel('disabled');
    }
    this.#setup = setup;
    if (this.#isConnected && !disabled) this.#stop ??= recognizeSwipes(this.#host, this.options, this.#observer);
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#stopRecognizing();
    cancelUnlessMoved(this.#observer);
  }

  #stopRecognizing(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  #observe(phase: SwipePhase, detail: SwipeDetail): boolean | void {
    if (phase === 'ready' || phase === 'unready') return this.#setReady(phase === 'ready');
    if (phase === 'start') this.#scale = scaleOf(this.#host);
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
    runGestureCommand(this.#host, id, options[`command${suffix}`] ?? options.command);
    return true;
  }

  #setReady(isReady: boolean): void {
    if (this.#ready !== isReady) setState(this.#host, 'ready', (this.#ready = isReady));
  }

  #follow(offset: SwipeDetail | undefined): void {
    const { style } = this.#host;
    style.setProperty('--sinew-swipe-x', offset ? `${offset.dx / this.#scale.x}px` : null);
    style.setProperty('--sinew-swipe-y', offset ? `${offset.dy / this.#scale.y}px` : null);
    if (!offset) this.#setReady(false);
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

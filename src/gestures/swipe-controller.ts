import type { ReactiveController } from '@lit/reactive-element';
import { UsageError } from '../core/errors.js';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { setState, type Host } from '../elements/host.js';
import { SinewElement } from '../elements/sinew-element.js';
import { isHorizontal, resolveDirections, type SwipeDirection, type SwipeDirectionName } from './directions.js';
import { runGestureCommand } from './gesture-command.js';
import { cancelUnlessMoved, contenderFor } from './press.js';
import { instantSwipe, recognizeSwipes } from './recognize-swipes.js';
import { RowDrag } from './row/drag.js';
import { watchForReuse } from './row/reuse.js';
import { Row, type RowOptions, type SwipeSide, type SwipeToggleDetail } from './row/row.js';
import { scaleOf } from './scale.js';
import type { SwipeCancelDetail, SwipeDetail, SwipeObserver, SwipeOptions, SwipePhase } from './swipe.js';

type Suffix = '' | Capitalize<SwipeDirection>;

/**
 * `command` and `commandFor` act as an invoker button's do. `commandLeft`, `commandForLeft` and so on
 * take their place for one direction.
 */
export type SwipeControllerOptions = SwipeOptions &
  RowOptions &
  Partial<Record<`command${Suffix}` | `commandFor${Suffix}`, string>>;

const SUFFIXES = { left: 'Left', right: 'Right', up: 'Up', down: 'Down' } as const;

/** Recognizes swipes on its host, and dispatches the `sinew-swipe…` events there. */
export class SwipeController implements ReactiveController {
  /** Read at each use. A change to `directions`, `pointers`, `edge`, `wheel` or `disabled` is complete after the host's next update. */
  readonly options: SwipeControllerOptions;
  readonly #host: Host;
  readonly #row: Row;
  /** For the latest press, if the host has actions. */
  #drag?: RowDrag;
  #stopWatchingReuse?: () => void;
  #swiping = false;
  #isConnected = false;
  #ready = false;
  #scale = { x: 1, y: 1 };
  /** What the recognizer was last set up for. */
  #setup?: string;
  #ignoresKeys = false;
  #stop?: () => void;
  readonly #observer: SwipeObserver = (phase, detail) => this.#observe(phase, detail);

  constructor(host: Host, options: SwipeControllerOptions = {}) {
    this.options = options;
    this.#host = host;
    this.#row = new Row(host, options, () => this.#swiping || this.#follow(undefined));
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

  /** The side whose `actions` are uncovered, or null. Setting it opens or closes the host. */
  get open(): SwipeSide | null {
    return this.#row.side;
  }

  set open(side: SwipeSide | null | undefined) {
    if (side != null && side !== 'start' && side !== 'end')
      throw new UsageError(`open takes start, end or null, not "${String(side)}".`);
    this.#row.toggle(side ?? null);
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
    if (this.options.actions) this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const { directions, pointers, edge, wheel, disabled } = this.options;
    const setup = JSON.stringify([directions, pointers, edge, wheel, disabled]);
    if (setup !== this.#setup) {
      this.#stopRecognizing();
      contenderFor(this.#observer)?.cancel('disabled');
    }
    this.#setup = setup;
    // A tag updates at each change to its options, so a long list of them need not listen for keys in vain.
    const ignoresKeys = !this.options.keyboard && this.#host instanceof SinewElement;
    if (ignoresKeys !== this.#ignoresKeys) this.#stopRecognizing();
    this.#ignoresKeys = ignoresKeys;
    if (!this.#isConnected || disabled) return;
    this.#stop ??= recognizeSwipes(this.#host, this.options, this.#observer, {
      ignoresKeys,
      limitsFor: (wanted) => (this.#drag = this.#dragFor(wanted)),
    });
  }

  hostUpdated(): void {
    if (this.#isConnected) this.#row.update();
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#stopRecognizing();
    this.#row.disconnect();
    cancelUnlessMoved(this.#observer);
  }

  #stopRecognizing(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** On a row, a sideways swipe counts only where it has a command to run. */
  #dragFor(wanted: SwipeDirection[]): RowDrag | undefined {
    if (!this.#row.hasActions) return undefined;
    const counting = wanted.filter((direction) => !isHorizontal(direction) || this.#commandFor(direction));
    return new RowDrag(this.#row, counting, scaleOf(this.#host).x);
  }

  #commandFor(direction: SwipeDirection): string | undefined {
    return this.options[`command${SUFFIXES[direction]}`] ?? this.options.command;
  }

  #observe(phase: SwipePhase, detail: SwipeDetail): boolean | void {
    if (phase === 'ready' || phase === 'unready') return this.#setReady(phase === 'ready');
    if (phase === 'start') this.#scale = scaleOf(this.#host);
    if (phase === 'start' && this.#drag) this.#row.closeOther();
    const isLetGo = phase === 'cancel' && (detail as SwipeCancelDetail).reason === 'release';
    if (isLetGo && this.#drag) this.#row.toggle(this.#drag.sideAt(detail));
    this.#follow(phase === 'start' || phase === 'move' ? detail : undefined);
    if (phase === 'swipe') return this.#complete(detail);
    const isAccepted = !dispatch(this.#host, `sinew-swipe-${phase}`, detail, phase === 'start').defaultPrevented;
    if (!isAccepted) this.#follow(undefined);
    return isAccepted;
  }

  #complete(detail: SwipeDetail): boolean {
    this.#row.toggle(null);
    if (!propose(this.#host, 'sinew-swipe', detail)) return false;
    dispatch(this.#host, `sinew-swipe-${detail.direction}`, detail);
    const id = this.options[`commandFor${SUFFIXES[detail.direction]}`] ?? this.options.commandFor;
    runGestureCommand(this.#host, id, this.#commandFor(detail.direction));
    return true;
  }

  #setReady(isReady: boolean): void {
    if (this.#ready !== isReady) setState(this.#host, 'ready', (this.#ready = isReady));
  }

  #follow(offset: SwipeDetail | undefined): void {
    const x = offset ? (this.#drag?.offsetAt(offset) ?? offset.dx / this.#scale.x) : this.#row.offset || undefined;
    this.#setLength('--sinew-swipe-x', x);
    this.#setLength('--sinew-swipe-y', offset && offset.dy / this.#scale.y);
    if (!offset) this.#setReady(false);
    if (this.#swiping === Boolean(offset)) return;
    this.#swiping = Boolean(offset);
    setState(this.#host, 'swiping', this.#swiping);
    this.#stopWatchingReuse?.();
    if (offset && this.#drag)
      this.#stopWatchingReuse = watchForReuse(this.#host, () => contenderFor(this.#observer)?.cancel('removed'));
  }

  /** Only if it differs, as an open row answers each change to the `style` by drawing itself again. */
  #setLength(name: string, pixels: number | undefined): void {
    const { style } = this.#host;
    const value = pixels === undefined ? '' : `${pixels}px`;
    if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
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
    'sinew-swipe-toggle': CustomEvent<SwipeToggleDetail>;
  }
}

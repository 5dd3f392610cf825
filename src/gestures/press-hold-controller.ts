import type { ReactiveController } from '@lit/reactive-element';
import { windowOf } from '../core/dom.js';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { toMilliseconds } from '../core/units.js';
import { setState, type Host } from '../elements/host.js';
import { isDisabled, pressedControl } from './clickable.js';
import { runGestureCommand } from './gesture-command.js';
import {
  HOLD_DURATION,
  type HoldObserver,
  type HoldCancelDetail,
  type HoldDetail,
  type HoldPhase,
  type PressHoldOptions,
} from './hold.js';
import { cancelUnlessMoved, contenderFor } from './press.js';
import { needsTouches, recognizeHolds } from './recognize-holds.js';
import { timeIn } from './timing.js';

export interface PressHoldControllerOptions extends PressHoldOptions {
  /** The id of the element that `command` acts on. */
  commandFor?: string;
  /** What a finished hold does, as for an invoker button. */
  command?: string;
}

const PROGRESS = '--sinew-hold-progress';

/** Recognizes a press and hold on its host, and dispatches the `sinew-hold…` events there. */
export class PressHoldController implements ReactiveController {
  /** Read at each use, so a change to one of them applies at once. */
  readonly options: PressHoldControllerOptions;
  readonly #host: Host;
  #holding = false;
  #stopDrawing?: () => void;
  #running?: { keepsTouches: boolean; stop: () => void };
  readonly #observer: HoldObserver = (phase, detail) => this.#observe(phase, detail);

  constructor(host: Host, options: PressHoldControllerOptions = {}) {
    this.options = options;
    this.#host = host;
    host.addController(this);
  }

  /** True from `sinew-hold-start` until the hold ends or is cancelled. */
  get holding(): boolean {
    return this.#holding;
  }

  /** Performs the hold from code, for people who cannot hold. Returns false if it is disabled or cancelled. */
  hold(): boolean {
    const { x, y, width, height } = this.#host.getBoundingClientRect();
    const detail: HoldDetail = { source: 'keyboard', x: x + width / 2, y: y + height / 2, elapsed: 0 };
    const control = pressedControl(this.#host);
    return !this.options.disabled && !isDisabled(control) && this.#complete(detail);
  }

  hostConnected(): void {
    // It may be a copy that was made in the middle of a hold.
    if (!this.#holding && this.#host.hasAttribute('style')) this.#host.style.removeProperty(PROGRESS);
    this.#running?.stop();
    this.#running = {
      keepsTouches: needsTouches(this.options),
      stop: recognizeHolds(this.#host, this.options, this.#observer),
    };
  }

  hostUpdate(): void {
    if (this.options.disabled) contenderFor(this.#observer)?.cancel('disabled');
    if (this.#running && this.#running.keepsTouches !== needsTouches(this.options)) this.hostConnected();
  }

  hostDisconnected(): void {
    this.#running?.stop();
    this.#running = undefined;
    cancelUnlessMoved(this.#observer);
  }

  #observe(phase: HoldPhase, detail: HoldDetail): boolean {
    if (phase === 'hold') return this.#complete(detail);
    if (phase !== 'repeat') this.#setHolding(phase === 'start', detail.elapsed);
    const isAccepted = !dispatch(this.#host, `sinew-hold-${phase}`, detail, phase === 'start').defaultPrevented;
    if (!isAccepted) this.#setHolding(false);
    return isAccepted;
  }

  #complete(detail: HoldDetail): boolean {
    if (!propose(this.#host, 'sinew-hold', detail)) return false;
    runGestureCommand(this.#host, this.options.commandFor, this.options.command);
    return true;
  }

  #setHolding(holding: boolean, elapsed = 0): void {
    const { style } = this.#host;
    const view = windowOf(this.#host);
    const startTime = timeIn(view) - elapsed;
    const draw = (): void => {
      const duration = toMilliseconds(this.options.duration ?? HOLD_DURATION);
      const progress = duration ? Math.min((timeIn(view) - startTime) / duration, 1) : 1;
      style.setProperty(PROGRESS, String(progress));
      if (progress === 1) return;
      const frame = view.requestAnimationFrame(draw);
      this.#stopDrawing = () => view.cancelAnimationFrame(frame);
    };
    this.#holding = holding;
    setState(this.#host, 'holding', holding);
    this.#stopDrawing?.();
    if (holding) draw();
    else style.removeProperty(PROGRESS);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-hold-start': CustomEvent<HoldDetail>;
    'sinew-hold': CustomEvent<HoldDetail>;
    'sinew-hold-repeat': CustomEvent<HoldDetail>;
    'sinew-hold-end': CustomEvent<HoldDetail>;
    'sinew-hold-cancel': CustomEvent<HoldCancelDetail>;
  }
}

import type { ReactiveController } from '@lit/reactive-element';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { toMilliseconds } from '../core/units.js';
import { runCommand } from '../elements/commands.js';
import { setState, type Host } from '../elements/host.js';
import {
  HOLD_DURATION,
  recognizeHolds,
  type HoldCancelDetail,
  type HoldDetail,
  type HoldPhase,
  type PressHoldOptions,
} from './hold.js';
import { keepOpenThroughRelease, type CancelReason } from './press.js';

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
  #frame = 0;
  #stop?: (reason?: CancelReason) => void;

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
    return !this.options.disabled && this.#complete(detail);
  }

  hostConnected(): void {
    this.#stop ??= recognizeHolds(this.#host, this.options, (phase, detail) => this.#observe(phase, detail));
  }

  hostUpdate(): void {
    if (!this.options.disabled || !this.#holding) return;
    this.#stopFor('disabled');
    this.hostConnected();
  }

  hostDisconnected(): void {
    this.#stopFor('removed');
  }

  #stopFor(reason: CancelReason): void {
    const stop = this.#stop;
    this.#stop = undefined;
    stop?.(reason);
  }

  #observe(phase: HoldPhase, detail: HoldDetail): boolean {
    if (phase === 'hold') return this.#complete(detail);
    if (phase !== 'repeat') this.#setHolding(phase === 'start');
    const isAccepted = !dispatch(this.#host, `sinew-hold-${phase}`, detail, phase === 'start').defaultPrevented;
    if (!isAccepted) this.#setHolding(false);
    return isAccepted;
  }

  #complete(detail: HoldDetail): boolean {
    if (!propose(this.#host, 'sinew-hold', detail)) return false;
    keepOpenThroughRelease(runCommand(this.#host, this.options.commandFor, this.options.command));
    return true;
  }

  #setHolding(holding: boolean): void {
    const { style } = this.#host;
    const startTime = performance.now();
    const draw = (): void => {
      const duration = toMilliseconds(this.options.duration ?? HOLD_DURATION);
      const progress = duration ? Math.min((performance.now() - startTime) / duration, 1) : 1;
      style.setProperty(PROGRESS, String(progress));
      if (progress < 1) this.#frame = requestAnimationFrame(draw);
    };
    this.#holding = holding;
    setState(this.#host, 'holding', holding);
    cancelAnimationFrame(this.#frame);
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

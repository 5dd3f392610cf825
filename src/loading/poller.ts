import { listen } from '../core/listeners/held.js';
import { windowOf } from '../core/dom.js';
import { after } from '../core/timers.js';
import { NetworkError } from '../http/errors.js';
import { requestedDelay } from '../http/retry.js';
import type { RequestResult } from '../http/types.js';

/** Errors double the interval up to this, or up to the interval itself if that is longer. */
const LONGEST_BACK_OFF = 5 * 60_000;

/** What a poller needs of the loader that it serves. */
interface Polled {
  /** 0 while there is nothing to poll. */
  readonly pollInterval: number;
  readonly isBusy: boolean;
  readonly failedReads: number;
  readonly response?: RequestResult;
  readonly failure?: { error: Error; update: { isWrite: boolean } };
  read(cause: 'poll'): unknown;
  backOnline(): void;
}

/** Asks again when it is time to, and when the network is back. There is one timer, which runs only between requests. */
export class Poller {
  readonly #host: Element;
  readonly #loader: Polled;
  #stopTimer?: () => void;
  /** When the latest request ended. Undefined while one runs, and before the first. */
  #restingSince?: number;
  /** The rest that the latest response asked for, with `Retry-After`. */
  #requestedRest = 0;
  #wasBusy = false;
  #unbinders?: (() => void)[];

  constructor(host: Element, loader: Polled) {
    this.#host = host;
    this.#loader = loader;
  }

  start(): void {
    this.#unbinders ??= [
      listen(this.#host.ownerDocument, 'visibilitychange', () => this.reschedule()),
      listen(windowOf(this.#host), 'online', () =>
        this.#hasLostNetwork ? this.#loader.backOnline() : this.reschedule(),
      ),
    ];
    this.reschedule();
  }

  /** For content that came with the page: the first rest starts now, as there is no response to start it. */
  startResting(): void {
    if (!this.#loader.isBusy) this.#restingSince ??= Date.now();
  }

  stop(): void {
    for (const unbind of this.#unbinders ?? []) unbind();
    this.#unbinders = undefined;
    this.reschedule();
  }

  /** To be called after any change. */
  reschedule(): void {
    const { isBusy, failedReads, response } = this.#loader;
    if (this.#wasBusy) {
      this.#restingSince = isBusy ? undefined : Date.now();
      this.#requestedRest = (response && requestedDelay(response.headers)) || 0;
    }
    this.#wasBusy = isBusy;
    this.#stopTimer?.();

    const interval = this.#loader.pollInterval;
    const view = windowOf(this.#host);
    // One poll is let fail when offline, so that the person is told.
    const isPaused = !this.#unbinders || view.document.hidden || (!view.navigator.onLine && this.#hasLostNetwork);
    if (!interval || isBusy || isPaused || this.#restingSince === undefined) return;
    const backOff = Math.min(interval * 2 ** failedReads, Math.max(interval, LONGEST_BACK_OFF));
    const due = this.#restingSince + Math.max(backOff, this.#requestedRest);
    this.#stopTimer = after(view, due - Date.now(), () => {
      // A poll that a listener cancels counts as a turn, too.
      this.#wasBusy = true;
      this.#loader.read('poll');
      this.reschedule();
    });
  }

  get #hasLostNetwork(): boolean {
    const { failure } = this.#loader;
    return failure?.error instanceof NetworkError && !failure.update.isWrite;
  }
}

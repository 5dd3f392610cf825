import { after } from '../core/timers.js';
import { TimeoutError, TooLargeError } from './errors.js';
import type { OutgoingRequest, Progress } from './types.js';

/** In bytes a millisecond. An upload whose progress cannot be seen is given the time that it takes at 64 kbit/s. */
const SLOWEST_UPLOAD = 8;

/** Ends an attempt that takes too long, or brings too much. */
export class Limits {
  /** A `file` may be of any size, and take as long as it flows. */
  stage: 'asking' | 'receiving' | 'file' = 'asking';
  readonly #request: OutgoingRequest;
  readonly #aborter = new AbortController();
  readonly signal = this.#aborter.signal;
  #cancelTimer?: () => void;

  constructor(request: OutgoingRequest) {
    this.#request = request;
  }

  /** `unwatchedBytes` are about to be sent with no word of their progress. */
  restartTimer(unwatchedBytes = 0): void {
    const { timeout } = this.#request;
    this.stopTimer();
    if (timeout)
      this.#cancelTimer = after(globalThis, timeout + unwatchedBytes / SLOWEST_UPLOAD, () => this.#timeOut());
  }

  stopTimer(): void {
    this.#cancelTimer?.();
  }

  follow({ direction, loaded, total = 0 }: Progress): void {
    const request = this.#request;
    if (direction === 'upload' || this.stage === 'file') return this.restartTimer();
    this.stage = 'receiving';
    if (Math.max(loaded, total) > request.maxBytes)
      this.#aborter.abort(new TooLargeError(`The server's answer is longer than ${request.maxBytes} bytes.`, request));
  }

  #timeOut(): void {
    const problem = this.stage === 'asking' ? 'The server did not answer' : "The server's answer did not finish";
    this.#aborter.abort(new TimeoutError(`${problem} within ${this.#request.timeout / 1000} s.`, this.#request));
  }
}

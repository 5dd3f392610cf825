import { dispatch, propose } from '../core/listeners/dispatch.js';
import { kindOf } from '../http/decode.js';
import { HttpError, responseOf } from '../http/errors.js';
import { isSafeMethod } from '../http/prepare.js';
import { send } from '../http/send.js';
import type { RequestResult } from '../http/types.js';
import { contentOf, joined, type Content, type Swap } from '../request/content.js';
import type { LoadDetail } from './events.js';
import type { HtmlOptions } from '../request/sanitize.js';

export type RequestState = 'idle' | 'loading' | 'success' | 'empty' | 'error';

export interface Job extends LoadDetail {
  swap: Swap;
  /** Whether a successful write is followed by a read, which makes its own response of no use. */
  isFollowedByRead?: boolean;
}

export interface Failure extends Partial<LoadDetail> {
  error: Error;
  isWrite: boolean;
  /** The response is what is shown: a form with its errors. */
  isShown?: boolean;
}

interface Flight extends Job {
  aborter: AbortController;
  isWrite: boolean;
}

/** Runs the requests of one panel, and keeps what came of them. The latest read wins, and writes run to their end. */
export class Loader {
  content?: Content;
  response?: RequestResult;
  failure?: Failure;
  /** Reads that have failed in a row. */
  failedReads = 0;
  readonly #target: EventTarget;
  readonly #options: HtmlOptions;
  readonly #onChange: () => void;
  readonly #flights = new Set<Flight>();
  #lastReadText?: string;
  #isJsonSource = false;

  constructor(target: EventTarget, options: HtmlOptions, onChange: () => void) {
    this.#target = target;
    this.#options = options;
    this.#onChange = onChange;
  }

  /** A poll is not `loading`, or the page would flicker at each one. */
  get state(): RequestState {
    if ([...this.#flights].some(({ cause }) => cause !== 'poll')) return 'loading';
    if (this.failure) return 'error';
    if (!this.content) return 'idle';
    return this.content.isEmpty ? 'empty' : 'success';
  }

  get isBusy(): boolean {
    return this.#flights.size > 0;
  }

  /** Resolves to whether it succeeded. It never rejects. */
  async run(job: Job): Promise<boolean> {
    const { request, cause } = job;
    if (!propose(this.#target, 'sinew-load', { request, cause })) return false;
    const flight: Flight = { ...job, aborter: new AbortController(), isWrite: !isSafeMethod(request.method) };
    if (flight.isWrite) request.retry = 0;
    else this.abort('reads');
    // The news of a failed write stays until someone has acted on it.
    if (cause !== 'poll' && cause !== 'refresh' && this.failure?.isWrite) this.failure = undefined;
    request.signal = flight.aborter.signal;
    request.progress = (progress) => dispatch(this.#target, 'sinew-progress', { request, cause, ...progress });
    this.#flights.add(flight);
    this.#onChange();

    try {
      const response = await send(request);
      const content = await (response.ok ? this.#contentOf(flight, response) : this.#rejectedFormIn(response));
      if (!this.#flights.delete(flight)) return false;
      this.#land(flight, response, content);
      return response.ok;
    } catch (error) {
      if (this.#flights.delete(flight)) this.fail({ request, cause, error: error as Error, isWrite: flight.isWrite });
      return false;
    }
  }

  /** Returns what it aborted. */
  abort(which: 'reads' | 'all'): Job[] {
    const flights = [...this.#flights].filter(({ isWrite }) => which === 'all' || !isWrite);
    for (const flight of flights) {
      this.#flights.delete(flight);
      flight.aborter.abort();
      this.#onChange();
      dispatch(this.#target, 'sinew-aborted', { request: flight.request, cause: flight.cause });
    }
    return flights;
  }

  clear(): void {
    this.abort('reads');
    this.content = this.response = this.failure = this.#lastReadText = undefined;
    this.failedReads = 0;
    this.#onChange();
  }

  fail(failure: Failure): void {
    const { error, request, cause } = failure;
    const response = responseOf(error);
    this.response = response;
    this.failure = failure;
    if (!failure.isWrite) this.failedReads++;
    this.#onChange();
    dispatch(this.#target, 'sinew-error', { error, request, cause, response });
  }

  async #contentOf(
    { request, cause, swap, isWrite, isFollowedByRead }: Flight,
    response: RequestResult,
  ): Promise<Content | undefined> {
    const isUnchanged = response.text !== '' && response.text === this.#lastReadText;
    // A poll does not take away a form that someone is correcting, and no page is added twice.
    const isNeedless =
      cause === 'poll' ? isUnchanged || this.failure?.isShown : cause === 'reload' && isUnchanged && swap !== 'replace';
    if (isWrite ? isFollowedByRead : isNeedless) return undefined;
    return { ...(await contentOf(response, request.as, this.#options)), swap };
  }

  /** An HTML 422 is a form with its errors. */
  async #rejectedFormIn(response: RequestResult): Promise<Content | undefined> {
    if (response.status !== 422 || kindOf(response.headers) !== 'html') return undefined;
    const { select, allow, trusted } = this.#options;
    // Beside JSON, `select` is an expression and no selector.
    const content = await contentOf(response, 'html', {
      allow,
      trusted,
      select: this.#isJsonSource ? undefined : select,
    });
    return content.isEmpty ? undefined : { ...content, swap: 'replace' };
  }

  #land({ request, cause, isWrite }: Flight, response: RequestResult, content: Content | undefined): void {
    const detail = {
      request,
      cause,
      response,
      data: content ? content.data : isWrite ? response.body : this.content?.data,
    };
    this.response = response;
    if (response.ok) {
      if (!this.failure?.isWrite) this.failure = undefined;
      this.failedReads = 0;
      dispatch(this.#target, 'sinew-loaded', detail);
    }
    const isShown = content && propose(this.#target, 'sinew-render', detail);
    if (isShown) {
      // A read that is still under way began before this write, and would undo it.
      if (isWrite) this.abort('reads');
      else this.#lastReadText = response.text;
      if (response.ok) this.#isJsonSource = content.kind === 'json';
      this.content = joined(this.content, content);
    }
    if (response.ok) this.#onChange();
    else this.fail({ request, cause, isWrite, isShown, error: new HttpError(request, response) });
  }
}

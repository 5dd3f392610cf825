import { guarded } from '../core/errors.js';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { isAttachment } from '../http/attachment.js';
import { HttpError, ParseError, RequestError, responseOf, resultOf } from '../http/errors.js';
import { send } from '../http/send.js';
import type { OutgoingRequest, RequestResult } from '../http/types.js';
import { Answer } from './answer.js';
import { download } from './download.js';
import { makeTranslatable, translatable } from './error-messages.js';
import type { AnswerDetail, LoadCause, LoadDetail, LoadedDetail } from './events.js';
import { Exchange, isSuccess, type Job, type Outcome, type Reception } from './exchange.js';
import { News } from './announcements/news.js';
import { invalidMarksOf, type LoadingOptions } from './options.js';
import type { Submission } from './forms/submission.js';
import { isDownload, isSignInRedirect, isSuccessStatus, verdictOn } from './verdict.js';

export interface Failure {
  error: Error;
  detail?: Partial<LoadDetail>;
  isWrite: boolean;
  submission?: Submission;
  /** Its answer is on screen, and says more than the error could. */
  isShown?: boolean;
}

function errorFor(outcome: Outcome, request: OutgoingRequest, response: RequestResult): Error {
  if (outcome === 'signed-out')
    return translatable(
      new RequestError('You are signed out. Sign in, and try again.', request, { response }),
      'signedOut',
    );
  if (!isSuccessStatus(response.status)) return new HttpError(request, response);
  return translatable(new RequestError('The server did not accept what was sent.', request, { response }), 'refused');
}

/** Runs the requests of one tag, and dispatches their events. The latest read wins, and writes run to their end. */
export class Loader {
  response?: RequestResult;
  failure?: Failure;
  /** Reads that have failed in a row. */
  failedReads = 0;
  readonly news = new News();
  readonly #target: EventTarget;
  readonly #options: LoadingOptions;
  readonly #onChange: () => void;
  readonly #underWay = new Set<Exchange>();

  constructor(target: EventTarget, options: LoadingOptions, onChange: () => void) {
    this.#target = target;
    this.#options = options;
    this.#onChange = onChange;
  }

  get isBusy(): boolean {
    return this.#underWay.size > 0;
  }

  /** A poll does not count, or the page would flicker at each one. */
  get isLoading(): boolean {
    return [...this.#underWay].some(({ job }) => job.cause !== 'poll');
  }

  get isReading(): boolean {
    return [...this.#underWay].some(({ isWrite, job }) => !isWrite && job.cause !== 'poll');
  }

  /** Runs the job that `plan` gives. A mistake in the plan, such as a bad URL, is a failure like any other. */
  async run(cause: LoadCause, isWrite: boolean, plan: () => Job): Promise<Outcome> {
    try {
      return await this.#exchange(plan());
    } catch (error) {
      this.fail({ error: error as Error, detail: { cause }, isWrite });
      return 'failed';
    }
  }

  async #exchange(job: Job): Promise<Outcome> {
    const exchange = new Exchange(job);
    if (!propose(this.#target, 'sinew-load', exchange.detail)) return 'aborted';
    this.#begin(exchange);
    let answer: Answer | undefined;
    try {
      const { response, parseError } = await this.#send(job);
      answer = new Answer(response, job.request.as);
      const outcome = exchange.isWrite ? this.#judgeWrite(exchange, answer) : this.#judgeRead(exchange, answer);
      if (parseError && (outcome === 'saved' || outcome === 'loaded' || outcome === 'failed')) throw parseError;
      const reception = outcome === 'download' ? { data: response.body } : await job.receive(answer, outcome);
      this.#land(exchange, outcome, response, reception);
    } catch (error) {
      const isUnanswered = exchange.isWrite && !answer && exchange.state === 'waiting';
      if (isUnanswered) this.#tell(exchange, resultOf(error, job.request.url), 'failed');
      this.#end(exchange, 'failed', () => this.#failed(exchange, error as Error));
    }
    return exchange.state as Outcome;
  }

  /** Shows the answer to a write as that to the reload which it makes needless. */
  passOffAsRead(detail: LoadedDetail, { show }: Reception): void {
    this.response = detail.response;
    dispatch(this.#target, 'sinew-loaded', detail);
    if (propose(this.#target, 'sinew-render', detail)) show?.();
  }

  /** Returns what it aborted. */
  abortReads(isMeant: (job: Job) => boolean = () => true): Job[] {
    const reads = [...this.#underWay].filter(({ isWrite, job }) => !isWrite && isMeant(job));
    for (const exchange of reads) this.#abort(exchange);
    return reads.map(({ job }) => job);
  }

  abortAll(): void {
    this.news.drop();
    for (const exchange of [...this.#underWay]) this.#abort(exchange);
  }

  clear(): void {
    this.abortReads();
    if (!this.isBusy) this.news.drop();
    this.response = this.failure = undefined;
    this.failedReads = 0;
    this.#onChange();
  }

  fail(failure: Failure): void {
    const { error, detail, isWrite } = failure;
    const response = responseOf(error);
    this.response = response;
    this.failure = failure;
    makeTranslatable(error);
    this.news.hear('failed');
    if (!isWrite) this.failedReads++;
    this.#onChange();
    dispatch(this.#target, 'sinew-error', { error, ...detail, response });
  }

  #begin(exchange: Exchange): void {
    const { request, cause, part, ask } = exchange.job;
    if (exchange.isWrite) request.retry = 0;
    else this.abortReads((other) => !part || other.part === part || other.cause === 'poll');
    // The news of a failed write stays until someone has acted on it.
    if (cause !== 'poll' && cause !== 'refresh' && this.failure?.isWrite) this.failure = undefined;
    if (ask) this.news.expect(ask);
    request.onHead = (head) =>
      exchange.mayDownload && isAttachment(head.headers) ? 'file' : exchange.job.onHead?.(head);
    request.signal = exchange.aborter.signal;
    request.progress = (progress) => dispatch(this.#target, 'sinew-progress', { ...exchange.detail, ...progress });
    this.#underWay.add(exchange);
    this.#onChange();
  }

  /** What is not the JSON that was asked for may still be a sign-in page, a form with its errors or a file. */
  async #send({ request, middleware }: Job): Promise<{ response: RequestResult; parseError?: ParseError }> {
    try {
      return { response: await send(request, middleware) };
    } catch (error) {
      if (!(error instanceof ParseError) || !error.response) throw error;
      return { response: error.response, parseError: error };
    }
  }

  #judgeWrite(exchange: Exchange, answer: Answer): Outcome {
    const hasPassword = exchange.job.submission?.hasPassword ?? false;
    const verdict = verdictOn(answer, { invalid: invalidMarksOf(this.#options), hasPassword });
    const isUpheld = this.#tell(exchange, answer.response, verdict);
    return verdict === 'saved' && !isUpheld ? 'failed' : verdict;
  }

  #judgeRead(exchange: Exchange, answer: Answer): Outcome {
    const { job } = exchange;
    if (exchange.mayDownload && isDownload(answer)) {
      this.#tell(exchange, answer.response, 'download');
      return 'download';
    }
    if (isSignInRedirect(answer) && job.guardsEntries?.()) return 'signed-out';
    return answer.response.ok ? 'loaded' : 'failed';
  }

  #tell({ detail }: Exchange, response: RequestResult, verdict: AnswerDetail['verdict']): boolean {
    return propose(this.#target, 'sinew-answer', { ...detail, response, verdict });
  }

  #land(exchange: Exchange, judged: Outcome, response: RequestResult, { data, show, error }: Reception): void {
    const outcome = error && isSuccess(judged) ? 'failed' : judged;
    this.#end(exchange, outcome, () => {
      const detail: LoadedDetail = { ...exchange.detail, response, data };
      this.response = response;
      if (isSuccess(outcome)) this.#succeeded(detail);
      if (outcome === 'download') {
        this.news.drop();
        download(response);
      }
      // A sign-in page is proposed even where it is not shown, for the listener that goes there.
      const mayShow = (show || outcome === 'signed-out') && propose(this.#target, 'sinew-render', detail);
      const isShown = Boolean(mayShow && show);
      if (isShown && this.failure) this.failure.isShown = false;
      if (isShown) show!();
      if (!isSuccess(outcome)) this.#failed(exchange, error ?? errorFor(outcome, detail.request, response), isShown);
    });
  }

  #succeeded(detail: LoadedDetail): void {
    if (!this.failure?.isWrite) this.failure = undefined;
    this.failedReads = 0;
    dispatch(this.#target, 'sinew-loaded', detail);
  }

  #failed({ detail, isWrite, job }: Exchange, error: Error, isShown = false): void {
    this.fail({ error, detail, isWrite, isShown, submission: job.submission });
  }

  #abort(exchange: Exchange): void {
    this.#end(exchange, 'aborted', () => {
      exchange.aborter.abort();
      dispatch(this.#target, 'sinew-aborted', exchange.detail);
    });
  }

  /** An exchange ends once: whatever comes for it afterwards is ignored. */
  #end(exchange: Exchange, outcome: Outcome, report: () => void): void {
    if (!this.#underWay.delete(exchange)) return;
    const { job } = exchange;
    exchange.state = outcome;
    job.submission?.hear(outcome);
    this.news.hear(outcome, job.ask);
    guarded(report);
    job.onEnd?.(outcome);
    job.submission?.conclude(outcome);
    this.#onChange();
  }
}

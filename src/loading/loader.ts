import { guarded } from '../core/errors.js';
import { dispatch, propose } from '../core/listeners/dispatch.js';
import { warn, type Host } from '../elements/host.js';
import { isAttachment } from '../http/attachment.js';
import { responseOf, resultOf } from '../http/errors.js';
import type { FormRequest } from '../http/form-encoding.js';
import { isSafeMethod } from '../http/prepare.js';
import type { Middleware, OutgoingRequest, RequestResult } from '../http/types.js';
import { Announcer } from './announcements/announcer.js';
import { fetchAnswer, type Answer } from './answer.js';
import { download } from './download.js';
import { errorFor, makeTranslatable } from './error-messages.js';
import type { LoadCause, LoadDetail, LoadedDetail } from './events.js';
import type { SubmitIntent, Submission } from './forms/submission.js';
import { Submissions } from './forms/submissions.js';
import { invalidMarksOf, type LoadingOptions } from './options.js';
import { Poller } from './poller.js';
import { createUpdate, sentBy, type Update } from './update.js';
import { isDownload, isSignInPage, isSuccess, verdictOn, type Outcome, type Verdict } from './verdict.js';

/** What a tag makes of an answer, before `sinew-render` has asked whether to show it. */
export interface Rendering {
  /** For the events. */
  data: unknown;
  /** Puts it on screen, if there is anything to put there. */
  commit?: () => void;
  /** Takes the place of the usual error, or makes a failure of an answer that is of no use. */
  error?: Error;
}

export interface Failure {
  error: Error;
  update: Update;
  /** Its answer is on screen, and says more than the error could. */
  isShown?: boolean;
}

/** Some APIs mark all their JSON as an attachment, so a `src` that is read is shown whatever it says. */
const mayDownload = ({ isWrite, cause }: Update): boolean => isWrite || cause === 'submit' || cause === 'link';

/** Runs the updates of one panel or frame. The latest read wins, and writes run to their end. Start reading at `run`. */
export abstract class Loader<Own extends Update = Update> {
  response?: RequestResult;
  failure?: Failure;
  /** Reads that have failed in a row. */
  failedReads = 0;
  readonly announcer: Announcer;
  readonly submissions = new Submissions();
  /** The state while nothing is loading and nothing has failed. */
  abstract readonly restingState: 'idle' | 'success' | 'empty';
  abstract readonly canReload: boolean;
  protected readonly host: Host;
  protected readonly poller: Poller;
  /** A `new-source` is asked for when the trigger allows. An update is a read that the tag's removal has held up. */
  protected due?: 'new-source' | Own;
  protected isActive = false;
  readonly #options: LoadingOptions;
  readonly #underWay = new Map<Own, { detail: LoadDetail; aborter: AbortController }>();

  constructor(host: Host, options: LoadingOptions) {
    this.host = host;
    this.#options = options;
    this.announcer = new Announcer(host, options);
    this.poller = new Poller(host, this);
  }

  /** 0 while there is nothing to poll. */
  abstract get pollInterval(): number;
  /** Asks for what the tag shows, or for its new source. */
  abstract read(cause: LoadCause, askedBy?: Update['askedBy']): Promise<Outcome>;
  /** The network is back, after a read has failed for want of it. */
  abstract backOnline(): void;
  /** Takes up any change to the options. */
  protected abstract followOptions(): void;
  /** Makes a read again that did not get through. */
  protected abstract repeat(update: Own): Promise<Outcome>;
  protected abstract encode(sending: SubmitIntent): FormRequest;
  protected abstract updateFor(submission: Submission): Own;

  /** The request of an update that is about to be sent. */
  protected abstract prepareRequest(update: Own): { request: OutgoingRequest; middleware?: Middleware[] };
  /** Whether a new read makes an earlier one needless. */
  protected abstract supersedes(update: Own, earlier: Own): boolean;
  /** Whether there are entries on screen that a sign-in page must not replace. */
  protected abstract guardsInput(update: Own): boolean;
  /** Decides the kind of the update, and where its answer goes. */
  protected abstract prepareRendering(update: Own, answer: Answer): Rendering | Promise<Rendering>;
  /** Runs after the update's events, and before the host can update. */
  protected abstract afterUpdate(update: Own): void;

  get isBusy(): boolean {
    return this.#underWay.size > 0;
  }

  /** A poll does not count, or the page would flicker at each one. */
  get isLoading(): boolean {
    return this.isUnderWay(({ cause }) => cause !== 'poll');
  }

  get isReading(): boolean {
    return this.isUnderWay(({ isWrite, cause }) => !isWrite && cause !== 'poll');
  }

  protected isUnderWay(isMeant: (update: Own) => boolean): boolean {
    return [...this.#underWay.keys()].some(isMeant);
  }

  /** Takes one update from the request to the settled page. */
  protected async run(update: Own): Promise<Outcome> {
    let request: OutgoingRequest | undefined;
    let answer: Answer | undefined;
    try {
      // Ask.
      const prepared = this.prepareRequest(update);
      request = prepared.request;
      if (!this.#begin(update, request)) return this.#skip(update);

      // Wait.
      answer = await fetchAnswer(request, prepared.middleware);
      if (!this.#underWay.has(update)) return 'aborted';

      // Judge.
      const outcome = update.isWrite ? this.#judgeWrite(update, answer) : this.#judgeRead(update, answer);
      if (!this.#underWay.has(update)) return 'aborted';
      update.outcome = outcome;
      if (answer.parseError && /^(saved|loaded|failed)$/.test(outcome)) throw answer.parseError;

      // Render.
      const isFile = outcome === 'download';
      const rendering = isFile ? { data: answer.response.body } : await this.prepareRendering(update, answer);

      // Settle: dispatch the events, and commit the rendering.
      const { response } = answer;
      const ending = rendering.error && isSuccess(outcome) ? 'failed' : update.outcome;
      this.#settle(update, ending, (detail) => this.#render(update, detail, response, rendering));
    } catch (thrown) {
      const error = thrown as Error;
      // A mistake that keeps the request from being made, such as a bad URL, is a failure like any other.
      if (!request) return this.fail({ error, update });
      if (update.isWrite && !answer) this.#proposeVerdict(update, resultOf(error, request.url), 'failed');
      this.#settle(update, 'failed', (detail) => this.fail({ error, update }, detail));
    }
    return update.outcome!;
  }

  /** `mayRepeat` is for a script, which means it when it sends the same thing again. */
  async submit(sending: SubmitIntent, mayRepeat = false): Promise<Outcome> {
    let submission: Submission | undefined;
    try {
      submission = this.submissions.open(sending, () => this.encode(sending), mayRepeat);
    } catch (error) {
      const { cause, form, submitter } = sending;
      const update = createUpdate(this.host, cause, {
        askedBy: cause === 'input' ? 'typing' : 'person',
        isWrite: true,
      });
      this.announcer.expect(update);
      return this.fail({ error: error as Error, update }, { cause, form, submitter });
    }
    if (!submission) return 'aborted';
    const update = this.updateFor(submission);
    return this.submissions.sendInTurn(submission, () => this.run(update));
  }

  resume(): void {
    this.isActive = true;
    this.poller.start();
  }

  pause(): void {
    this.isActive = false;
    this.poller.stop();
    this.announcer.stop();
    this.due = this.abortReads().findLast(({ cause }) => cause !== 'poll') ?? this.due;
  }

  /** To be called at each update of the host. With `mayLoad`, a new source is asked for. */
  sync(mayLoad: boolean): void {
    if (!this.isActive) return;
    this.followOptions();
    if (typeof this.due === 'object') void this.repeat(this.due);
    else if (this.due && mayLoad) void this.read('load');
    this.poller.reschedule();
  }

  /** The host has shown what there is. */
  hostUpdated(): void {
    this.submissions.finishAnswered(this.isReading);
  }

  abort(): void {
    this.due = undefined;
    this.submissions.dropQueued();
    this.announcer.forget();
    for (const update of [...this.#underWay.keys()]) this.#abort(update);
  }

  clear(): void {
    this.abortReads();
    if (!this.isBusy) this.announcer.forget();
    this.response = this.failure = undefined;
    this.failedReads = 0;
    this.#changed();
  }

  /** Shows the answer to a write as that to the reload which it makes needless. */
  protected renderAsRead({ request, response }: Answer, { data, commit }: Rendering): void {
    this.abortReads();
    this.response = { ...response, redirected: false };
    const detail: LoadedDetail = { request, cause: 'refresh', response: this.response, data };
    dispatch(this.host, 'sinew-loaded', detail);
    if (propose(this.host, 'sinew-render', detail)) commit?.();
  }

  /** Returns what it aborted. */
  protected abortReads(isMeant: (update: Own) => boolean = () => true): Own[] {
    const reads = [...this.#underWay.keys()].filter((update) => !update.isWrite && isMeant(update));
    for (const update of reads) this.#abort(update);
    return reads;
  }

  protected fail(failure: Failure, detail: Partial<LoadDetail> = { cause: failure.update.cause }): 'failed' {
    const { error, update } = failure;
    const response = (this.response = responseOf(error));
    this.failure = failure;
    makeTranslatable(error);
    this.announcer.hear('failed');
    if (!update.isWrite) this.failedReads++;
    this.#changed();
    dispatch(this.host, 'sinew-error', { error, ...detail, response });
    return 'failed';
  }

  /** Returns whether it may go: a listener can change the request, or cancel it. */
  #begin(update: Own, request: OutgoingRequest): boolean {
    const { cause } = update;
    const detail = { request, cause, form: sentBy(update)?.form, submitter: sentBy(update)?.submitter };
    if (!propose(this.host, 'sinew-load', { ...detail })) return false;
    update.isWrite = !isSafeMethod(request.method);
    if (update.isWrite) request.retry = 0;
    else this.abortReads((earlier) => this.supersedes(update, earlier));
    // The error of a failed write stays until someone has acted on it.
    if (cause !== 'poll' && cause !== 'refresh' && this.failure?.update.isWrite) this.failure = undefined;
    this.announcer.expect(update);

    const aborter = new AbortController();
    const { onHead } = request;
    request.onHead = (head) => (mayDownload(update) && isAttachment(head.headers) ? 'file' : onHead?.(head));
    request.signal = aborter.signal;
    request.progress = (progress) => dispatch(this.host, 'sinew-progress', { ...detail, ...progress });
    this.#underWay.set(update, { detail, aborter });
    this.#changed();
    return true;
  }

  #skip(update: Own): 'aborted' {
    update.outcome = 'aborted';
    this.afterUpdate(update);
    return 'aborted';
  }

  #judgeWrite(update: Own, answer: Answer): Verdict {
    const { host } = this;
    const { request, response } = answer;
    if (answer.seemsRepeated) {
      const advice = `After a 301 or a 302, a browser repeats the ${request.method} there. Answer with 303, which it follows with a GET.`;
      warn(host, `A ${request.method} to ${request.url} was redirected to ${response.url}. ${advice}`);
    }
    const sentPassword = update.submission?.hasPassword ?? false;
    const verdict = verdictOn(answer, { host, invalid: invalidMarksOf(this.#options), sentPassword });
    const isUpheld = this.#proposeVerdict(update, response, verdict);
    return verdict === 'saved' && !isUpheld ? 'failed' : verdict;
  }

  #judgeRead(update: Own, answer: Answer): Outcome {
    if (mayDownload(update) && isDownload(answer)) {
      this.#proposeVerdict(update, answer.response, 'download');
      return 'download';
    }
    if (this.guardsInput(update) && isSignInPage(answer, this.host)) return 'signed-out';
    return answer.response.ok ? 'loaded' : 'failed';
  }

  #proposeVerdict(update: Own, response: RequestResult, verdict: Verdict): boolean {
    const detail = this.#underWay.get(update)?.detail;
    return !detail || propose(this.host, 'sinew-answer', { ...detail, response, verdict });
  }

  #render(update: Own, asked: LoadDetail, response: RequestResult, { data, commit, error }: Rendering): void {
    const detail: LoadedDetail = { ...asked, response, data };
    const outcome = update.outcome!;
    this.response = response;
    if (isSuccess(outcome)) {
      if (!this.failure?.update.isWrite) this.failure = undefined;
      this.failedReads = 0;
      dispatch(this.host, 'sinew-loaded', detail);
    }
    if (outcome === 'download') {
      this.announcer.forget();
      download(response);
    }
    // A sign-in page is proposed even where it is not shown, for the listener that goes there.
    const mayShow = (commit || outcome === 'signed-out') && propose(this.host, 'sinew-render', detail);
    const isShown = Boolean(mayShow && commit);
    if (isShown && this.failure) this.failure.isShown = false;
    if (isShown) commit!();
    if (!isSuccess(outcome))
      this.fail({ error: error ?? errorFor(outcome, asked.request, response), update, isShown }, asked);
  }

  #abort(update: Own): void {
    const aborter = this.#underWay.get(update)?.aborter;
    this.#settle(update, 'aborted', (detail) => {
      aborter!.abort();
      dispatch(this.host, 'sinew-aborted', detail);
    });
  }

  /** An update ends once: whatever comes for it afterwards is ignored. `report` dispatches its events. */
  #settle(update: Own, outcome: Outcome, report: (detail: LoadDetail) => void): void {
    const detail = this.#underWay.get(update)?.detail;
    if (!detail) return;
    this.#underWay.delete(update);
    update.outcome = outcome;
    sentBy(update)?.noteOutcome(outcome);
    this.announcer.hear(outcome, update);
    guarded(() => report(detail));
    this.afterUpdate(update);
    sentBy(update)?.markAnswered(outcome);
    this.#changed();
  }

  #changed(): void {
    this.poller.reschedule();
    this.host.requestUpdate();
  }
}

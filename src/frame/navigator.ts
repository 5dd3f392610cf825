import { pageUrlOf } from '../core/address.js';
import { is, windowOf } from '../core/dom.js';
import { dispatch } from '../core/listeners/dispatch.js';
import { toMilliseconds } from '../core/units.js';
import type { Host } from '../elements/host.js';
import { toUrl } from '../http/encode.js';
import { encodeForm } from '../http/form-encoding.js';
import type { Answer } from '../loading/answer.js';
import type { LoadCause } from '../loading/events.js';
import { askedBy, type Ask, type Job, type Outcome, type Reception } from '../loading/exchange.js';
import { questionOf } from '../loading/hosts.js';
import { Loader } from '../loading/loader.js';
import type { Engine } from '../loading/loading-controller.js';
import { Poller } from '../loading/poller.js';
import { holdsEntries } from '../loading/stage.js';
import type { Sending, Submission } from '../loading/forms/submission.js';
import { Submissions } from '../loading/forms/submissions.js';
import { deliver, syncOnly, type Delivery } from './delivery.js';
import { browserHooks } from './hand-over.js';
import type { FrameOptions } from './options.js';
import { Precedence, type Standing } from './precedence.js';
import { partsFor, WHOLE, type Parts } from './parts.js';
import { placementOf } from './placement.js';
import { startsBlank } from './targets.js';
import { beginTransition } from './page/transition.js';
import { FrameView } from './view.js';
import { isNavigation, isWrite, requestFor, type Visit } from './visit.js';

/** What a frame's controller hears of. */
export interface NavigatorListener {
  /** These parts are about to give way to what the person has gone on to. */
  leaving(parts: Parts): void;
  /** The content as a whole is new. `own` is the answer's version of the frame, if it has one. */
  contentShown(visit: Visit, own: Element | undefined): void;
  /** A write was saved, or a GET form has loaded. */
  completed(): void;
}

/** Decides what a frame asks for, and when: its source, its links and forms, its polls, and Back and Forward. */
export class Navigator implements Engine {
  readonly loader: Loader;
  readonly view: FrameView;
  readonly submissions: Submissions;
  readonly canReload = true;
  restingState: Engine['restingState'] = 'idle';
  /** What it last asked for as a whole, so that a frame inside can tell that it would ask the same. */
  question?: string;
  readonly #frame: Host;
  readonly #options: FrameOptions;
  readonly #listener: NavigatorListener;
  readonly #poller: Poller;
  readonly #precedence = new Precedence();
  #src?: string;
  /** A `new-source` is asked for when the trigger allows. A visit is a read that the frame's removal has cut off. */
  #due?: 'new-source' | Visit;
  readonly #visits = new WeakMap<Job, Visit>();
  #failedRead?: Visit;
  /** The `src`, or the page that Back has led to, until it is on screen. A reload means that, and not what is. */
  #unreached?: Visit;
  #lastPollText?: string;
  #rendered?: unknown;
  #isActive = false;

  constructor(frame: Host, options: FrameOptions, listener: NavigatorListener) {
    this.#frame = frame;
    this.#options = options;
    this.#listener = listener;
    this.loader = new Loader(frame, options, () => {
      this.#poller.reschedule();
      frame.requestUpdate();
    });
    this.submissions = new Submissions(this.loader);
    this.view = new FrameView(frame, options, (url) => this.#travel(url));
    const interval = (): number => toMilliseconds(options.poll ?? 0);
    this.#poller = new Poller(frame, this.loader, interval, (cause) =>
      cause === 'poll' ? void this.#read(cause) : this.#backOnline(),
    );
  }

  resume(): void {
    this.#isActive = true;
    this.#poller.start();
    if (this.#frame.ownerDocument.readyState !== 'loading') this.view.content.adopt();
  }

  pause(): void {
    this.#isActive = false;
    this.#poller.stop();
    this.view.history.stop();
    const cutOff = this.loader.abortReads().findLast(({ cause }) => cause !== 'poll');
    const visit = cutOff && this.#visits.get(cutOff);
    if (visit) this.#due = { ...visit, submission: undefined };
  }

  sync(mayLoad: boolean): void {
    if (!this.#isActive) return;
    if (this.#frame.ownerDocument.readyState !== 'loading') this.view.content.adopt();
    if (this.#options.history) this.view.history.start();
    else this.view.history.stop();
    this.#followSource();
    const due = this.#due;
    if (due === 'new-source' && mayLoad) void this.#read('load');
    if (typeof due === 'object') void this.#visit(due);
    if (!this.#src) this.#poller.startResting();
    this.#poller.reschedule();
  }

  settle(): void {
    this.submissions.settle();
    const data = this.#rendered;
    this.#rendered = undefined;
    if (data) dispatch(this.#frame, 'sinew-rendered', { data });
  }

  reload(ask: Ask): Promise<Outcome> {
    this.#followSource();
    // The button beside an error means that request, where a script means the page.
    const failed = ask.by === 'person' && this.loader.failure && this.#failedRead;
    if (failed) return this.#visit({ ...failed, ask, submission: undefined });
    return this.#read(this.#due === 'new-source' ? 'load' : 'reload', ask);
  }

  abort(): void {
    this.#due = undefined;
    this.submissions.dropQueued();
    this.loader.abortAll();
  }

  follow(link: Element, url: string, isClicked: boolean): void {
    const ask = isClicked ? askedBy('person', this.#frame, link) : undefined;
    void this.#visit({ cause: 'link', request: { method: 'GET', url }, parts: partsFor(this.#frame, link), ask });
  }

  submit(sending: Sending): void {
    const { form, submitter, cause } = sending;
    const parts = partsFor(this.#frame, form, submitter);
    const run = (submission: Submission): Promise<Outcome> =>
      this.#visit({ cause, request: submission.request, parts, ask: submission.ask, submission });
    void this.submissions.send(sending, () => encodeForm(form, submitter, pageUrlOf(form)), run);
  }

  #followSource(): void {
    const { src } = this.#options;
    if (src === this.#src) return;
    this.#src = src;
    this.#due = src ? 'new-source' : undefined;
    this.#unreached = undefined;
    this.loader.abortReads();
  }

  async #read(cause: LoadCause, ask?: Ask): Promise<Outcome> {
    // The page that a person is on their way to will be fresh enough.
    if (cause !== 'load' && ask?.by !== 'person' && this.#precedence.isLeaving) return 'aborted';
    if (cause !== 'load' && this.#unreached) return this.#visit({ ...this.#unreached, ask });
    const url = cause === 'load' ? this.#src! : (this.view.url ?? this.#src ?? this.view.shownUrl);
    return this.#visit({ cause, request: { method: 'GET', url }, parts: WHOLE, ask });
  }

  #travel(url: string | undefined): void {
    this.#listener.leaving(WHOLE);
    this.#unreached = undefined;
    this.loader.clear();
    this.#precedence.turnPage();
    if (url) void this.#visit({ cause: 'history', request: { method: 'GET', url }, parts: WHOLE });
  }

  /** A link that failed is not followed behind the person's back, as they may have gone on to type. */
  #backOnline(): void {
    const failed = this.#failedRead;
    if (failed && (!failed.ask || failed.cause === 'reload')) void this.#visit(failed);
  }

  #visit(visit: Visit): Promise<Outcome> {
    const { cause, parts } = visit;
    if (parts.isWhole) this.#due = undefined;
    if (cause === 'load' || cause === 'history') this.#unreached = visit;
    if (cause === 'load' || isNavigation(visit)) this.#listener.leaving(parts);
    // An earlier read would show the page as it was before the write, or lead away from it.
    if (isWrite(visit)) this.loader.abortReads((job) => job.cause === 'poll' || (cause === 'submit' && parts.isWhole));
    return this.loader.run(cause, isWrite(visit), () =>
      this.#jobFor({
        ...visit,
        request: { ...visit.request, url: toUrl(visit.request.url, undefined, this.#frame.baseURI) },
      }),
    );
  }

  #jobFor(visit: Visit): Job {
    const { cause, parts, ask, submission } = visit;
    const request = requestFor(visit, this.#frame, this.#options, this.view.shownUrl);
    const turn = this.#precedence.begin(visit);
    let standing: Standing | undefined;
    let markEnded: () => void;
    const ended = new Promise<void>((resolve) => (markEnded = resolve));

    const receive = async (answer: Answer, outcome: Outcome): Promise<Reception> => {
      const delivery: Delivery = { frame: this.#frame, view: this.view, visit, request, answer, outcome };
      if (this.#isUnwanted(delivery)) return { data: answer.response.body };
      const placement = placementOf(answer, outcome, visit, this.#frame.id, this.#options.select);
      if (this.#options.transition && /^(frame|parts)$/.test(placement.place))
        await beginTransition(windowOf(this.#frame), ended);
      standing = turn.standing(outcome);
      if (standing === 'outrun' && submission) submission.resetsWhenShown = startsBlank(submission.form);
      if (standing !== 'current') return syncOnly(delivery);

      const reception = deliver(delivery, placement, (isNewPage) => {
        turn.shown(isNewPage);
        this.#unreached = undefined;
        this.question = questionOf(request.url, this.#options.select);
        this.#listener.contentShown(visit, placement.place === 'frame' ? placement.own : undefined);
      });
      return {
        ...reception,
        show: reception.show && (() => this.#show(reception, cause === 'poll' ? answer : undefined)),
      };
    };
    const onEnd = (outcome: Outcome): void => {
      turn.end();
      markEnded();
      if (!isWrite(visit) && outcome !== 'aborted') this.#failedRead = outcome === 'failed' ? visit : undefined;
      if (outcome === 'saved') this.#afterSaving(visit, standing);
      if (cause === 'submit' && (outcome === 'saved' || outcome === 'loaded')) this.#listener.completed();
    };
    const job: Job = {
      request,
      cause,
      ask,
      submission,
      part: parts.isWhole ? undefined : String([parts.targets, parts.appends]),
      guardsEntries: () => !isNavigation(visit) && holdsEntries(this.view.content.nodes),
      ...(isNavigation(visit) && !isWrite(visit) && browserHooks()),
      receive,
      onEnd,
    };
    this.#visits.set(job, visit);
    return job;
  }

  #afterSaving({ cause, parts }: Visit, standing: Standing | undefined): void {
    if (parts.isWhole && cause === 'submit') this.view.history.dropCopies();
    // A reload that began before the write was made would undo it on screen.
    const stale = this.loader.abortReads((job) => job.cause === 'reload' || job.cause === 'refresh');
    const isOutOfDate = standing === 'outrun' ? this.view.state !== 'answer' : stale.length > 0 && !parts.isWhole;
    if (isOutOfDate && this.#isActive) void this.#read('refresh');
  }

  /** What nobody went to does not take the place of a form that is being filled in or corrected. */
  #isUnwanted({ visit, answer, outcome }: Delivery): boolean {
    if (isNavigation(visit)) return false;
    const isTrouble = outcome === 'failed' || outcome === 'signed-out';
    const isAtStake = isTrouble || (visit.cause === 'poll' && this.view.state === 'answer');
    if (isAtStake && (visit.submission || holdsEntries(this.view.content.nodes))) return true;
    if (visit.cause !== 'poll') return false;
    const { failure } = this.loader;
    return Boolean(failure?.isWrite && failure.isShown) || answer.response.text === this.#lastPollText;
  }

  #show({ data, show }: Reception, poll: Answer | undefined): void {
    show!();
    this.#lastPollText = poll?.response.text;
    if (!(data instanceof DocumentFragment)) return;
    this.#rendered = data;
    const isEmpty = this.view.content.nodes.every((node) => is(node, 'Text') && !node.data.trim());
    this.restingState = isEmpty ? 'empty' : 'success';
  }
}

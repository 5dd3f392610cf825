import { pageUrlOf } from '../core/address.js';
import { is } from '../core/dom.js';
import { dispatch } from '../core/listeners/dispatch.js';
import { toMilliseconds } from '../core/units.js';
import type { Host } from '../elements/host.js';
import { isSamePage } from '../http/encode.js';
import { encodeForm, type FormRequest } from '../http/form-encoding.js';
import type { Middleware, OutgoingRequest } from '../http/types.js';
import type { Answer } from '../loading/answer.js';
import type { LoadCause } from '../loading/events.js';
import type { SubmitIntent, Submission } from '../loading/forms/submission.js';
import { requestKeyOf } from '../loading/hosts.js';
import { Loader, type Rendering } from '../loading/loader.js';
import { announcementOf, createFormUpdate, createUpdate, type Update, type UpdateInit } from '../loading/update.js';
import { holdsInputToGuard, type Outcome } from '../loading/verdict.js';
import { BrowserFirst } from './browser-first.js';
import { renderingFor, resolveUrls, updateSyncedNow } from './delivery.js';
import { watchForBrowser } from './hand-over.js';
import type { FrameOptions } from './options.js';
import { CurrentPage } from './page/current-page.js';
import { headOf, HeadUpdate } from './page/head.js';
import { beginTransition } from './page/transition.js';
import { WHOLE, type Parts } from './parts.js';
import { fitsDocument, hasAddress, placementOf, withTextAsPage, type Placement } from './placement.js';
import { Precedence } from './precedence.js';
import { prefetch, usePrefetch } from './prefetch.js';
import { isNavigation, requestFor, settingsOf, type Visit } from './visit.js';

/** What a frame's controller hears of. */
export interface FrameListener {
  /** These parts are about to give way to what the person has gone on to. */
  leaving(parts: Parts): void;
  /** The content as a whole is new. `own` is the answer's version of the frame, if it has one. */
  contentShown(visit: Visit, own: Element | undefined): void;
  /** A write was saved, or a GET form has loaded. */
  completed(): void;
}

/** Decides what a frame asks for, and when: its source, its links and forms, its polls, and Back and Forward. */
export class FrameLoader extends Loader<Visit> {
  readonly page: CurrentPage;
  readonly browserFirst: BrowserFirst;
  readonly canReload = true;
  restingState: Loader['restingState'] = 'idle';
  /** What it last asked for as a whole, so that a frame inside can tell that it would ask the same. */
  requestKey?: string;
  readonly #options: FrameOptions;
  readonly #listener: FrameListener;
  readonly #precedence = new Precedence();
  #src?: string;
  #failedRead?: Visit;
  /** The `src`, or the page that Back has led to, until it is on screen. A reload means that, and not what is. */
  #unreached?: Visit;
  #hasWarnedOfId = false;
  #lastPollText?: string;
  #rendered?: { data: unknown; scripts?: Promise<void> };

  constructor(frame: Host, options: FrameOptions, listener: FrameListener) {
    super(frame, options);
    this.#options = options;
    this.#listener = listener;
    this.page = new CurrentPage(frame, options, this.announcer, (url) => this.#travel(url));
    this.browserFirst = new BrowserFirst(frame, options, this.page.scripts);
  }

  get pollInterval(): number {
    return toMilliseconds(this.#options.poll ?? 0);
  }

  /** Whether the browser would now be showing that a page is loading. */
  get isChangingPage(): boolean {
    return this.page.history.isOn && this.isUnderWay((visit) => isNavigation(visit) && visit.parts.isWhole);
  }

  follow(link: Element, url: string, isClicked: boolean): Promise<Outcome> {
    this.#followSource();
    return this.run(this.#visitFor(link, url, isClicked));
  }

  /** Not for the page that is shown, whose link means a fresh look, nor while another is on its way. */
  prefetch(link: Element, url: string): void {
    const { shownUrl } = this.page;
    if (isSamePage(url, shownUrl) || this.isUnderWay(isNavigation)) return;
    prefetch(this.host, link, requestFor(this.#visitFor(link, url, true), this.#options, shownUrl));
  }

  async read(cause: LoadCause, askedBy?: Update['askedBy']): Promise<Outcome> {
    this.#followSource();
    // The button beside an error means that request, where a script means the page.
    if (askedBy === 'person' && this.failure && this.#failedRead) return this.repeat(this.#failedRead, askedBy);
    if (cause === 'load' || (cause === 'reload' && this.due === 'new-source'))
      return this.#get('load', this.#src!, askedBy);
    // The page that a person is on their way to will be fresh enough.
    if (askedBy !== 'person' && this.#precedence.isLeaving) return 'aborted';
    if (this.#unreached) return this.#get(this.#unreached.cause, this.#unreached.url, askedBy);
    return this.#get(cause, this.page.url ?? this.#src ?? this.page.shownUrl, askedBy);
  }

  /** A link that failed is not followed behind the person's back, as they may have gone on to type. */
  backOnline(): void {
    const failed = this.#failedRead;
    if (failed && (!failed.askedBy || failed.cause === 'reload')) void this.repeat(failed);
  }

  override resume(): void {
    super.resume();
    this.page.start();
  }

  override pause(): void {
    this.page.stop();
    super.pause();
  }

  override hostUpdated(): void {
    super.hostUpdated();
    if (!this.#rendered) return;
    const { data, scripts } = this.#rendered;
    this.#rendered = undefined;
    const tell = (): void => void dispatch(this.host, 'sinew-rendered', { data });
    if (scripts) void scripts.then(tell);
    else tell();
  }

  protected followOptions(): void {
    this.page.content.adoptOnceParsed();
    if (this.#options.history && this.host.ownerDocument.readyState !== 'loading') this.browserFirst.start();
    if (this.#options.history) this.#expectWholePages();
    if (this.#options.history) this.page.history.start();
    else this.page.history.stop();
    this.#followSource();
    if (!this.#src) this.poller.startResting();
  }

  protected repeat(visit: Visit, askedBy = visit.askedBy): Promise<Outcome> {
    const { cause, url, parts, replacesEntry, keepsScroll } = visit;
    this.due = undefined;
    return this.run({ ...createUpdate(this.host, cause, { askedBy }), url, parts, replacesEntry, keepsScroll });
  }

  protected encode({ form, submitter }: SubmitIntent): FormRequest {
    return encodeForm(form, submitter, pageUrlOf(form));
  }

  protected updateFor(submission: Submission): Visit {
    const { form, submitter, request } = submission;
    return { ...createFormUpdate(this.host, submission), ...settingsOf(this.host, form, submitter), url: request.url };
  }

  protected prepareRequest(visit: Visit): { request: OutgoingRequest; middleware?: Middleware[] } {
    const { cause, parts, isWrite } = visit;
    if (parts.isWhole) this.due = undefined;
    if (cause === 'load' || cause === 'history') this.#unreached = visit;
    if (cause === 'load' || isNavigation(visit)) this.#listener.leaving(parts);
    // An earlier read would show the page as it was before the write, or lead away from it.
    if (isWrite) this.abortReads((read) => read.cause === 'poll' || (cause === 'submit' && parts.isWhole));
    const request = requestFor(visit, this.#options, this.page.shownUrl);
    this.#precedence.begin(visit);
    return {
      request,
      middleware: isNavigation(visit) && !isWrite ? [usePrefetch, watchForBrowser(request)] : undefined,
    };
  }

  /** Reads for different parts run side by side. */
  protected supersedes({ parts }: Visit, earlier: Visit): boolean {
    return parts.isWhole || earlier.cause === 'poll' || JSON.stringify(parts) === JSON.stringify(earlier.parts);
  }

  protected guardsInput(visit: Visit): boolean {
    return !isNavigation(visit) && holdsInputToGuard(this.page.content.nodes);
  }

  protected async prepareRendering(visit: Visit, received: Answer): Promise<Rendering> {
    if (this.#isUnwanted(visit, received)) return { data: received.response.body };
    const answer = this.#options.history ? withTextAsPage(visit, received) : received;
    const placement = this.#placementOf(visit, answer);
    if (placement.place === 'frame') {
      resolveUrls(visit, answer, this.page.movesAddress(visit));
      const head = this.page.movesAddress(visit) && headOf(answer, placement.nodes);
      if (head) await (visit.head = new HeadUpdate(this.host.ownerDocument, head)).prepare();
    }
    const isShown = /^(frame|parts)$/.test(placement.place) && visit.outcome !== 'aborted';
    if (this.#options.transition && isShown) await beginTransition(visit);
    const isOutrun = this.#precedence.isOutrun(visit);
    if (isOutrun && visit.submission) visit.submission.resetsWhenShown = visit.submission.isForAdding;
    if (isOutrun || this.#precedence.isLeftBehind(visit)) return updateSyncedNow(visit, answer);

    const rendering = renderingFor(this.page, visit, answer, placement);
    if (!rendering.commit) return rendering;
    const commit = (): void => {
      rendering.commit!();
      this.#noteShown(visit, answer, placement, rendering.data);
    };
    return { ...rendering, commit };
  }

  protected afterUpdate(visit: Visit): void {
    const { cause, outcome } = visit;
    this.#precedence.end(visit);
    visit.head?.discard();
    visit.endTransition?.();
    if (!visit.isWrite && outcome !== 'aborted') this.#failedRead = outcome === 'failed' ? visit : undefined;
    if (outcome === 'saved') this.#afterSaving(visit);
    if (cause === 'submit' && (outcome === 'saved' || outcome === 'loaded')) this.#listener.completed();
  }

  /** A page is the browser's too if a frame could not give it what a page load gives. */
  #placementOf(visit: Visit, answer: Answer): Placement {
    if (answer.page?.isWhole && visit.parts.isWhole) this.#expectWholePages();
    const placement = placementOf(visit, answer, this.page.shownUrl, this.#options);
    if (placement.place !== 'frame') return placement;
    if (!visit.parts.isWhole) visit.parts = WHOLE;
    if (!this.page.movesAddress(visit) || !hasAddress(visit, answer)) return placement;
    if (this.page.scripts.needPageLoad(answer, placement.nodes)) return { place: 'browser', isForScripts: true };
    return fitsDocument(answer, this.host.ownerDocument) ? placement : { place: 'browser' };
  }

  /** A frame that only ever gets fragments needs no id. */
  #expectWholePages(): void {
    if (this.host.id || this.#options.select || this.#hasWarnedOfId) return;
    this.#hasWarnedOfId = true;
    // Not with the element, which the console would keep alive with all its content.
    console.warn(`<${this.host.localName}> has no id and no select, so it cannot find its content in a whole page.`);
  }

  #visitFor(link: Element, url: string, isClicked: boolean): Visit {
    const init: UpdateInit = isClicked ? { askedBy: 'person', announcement: announcementOf(link) } : {};
    return { ...createUpdate(this.host, 'link', init), ...settingsOf(this.host, link), url };
  }

  #get(cause: LoadCause, url: string, askedBy?: Update['askedBy']): Promise<Outcome> {
    return this.run({ ...createUpdate(this.host, cause, { askedBy }), url, parts: WHOLE });
  }

  #followSource(): void {
    const { src } = this.#options;
    if (src === this.#src) return;
    this.#src = src;
    this.due = src ? 'new-source' : undefined;
    this.#unreached = undefined;
    this.abortReads();
  }

  #travel(url: string | undefined): void {
    this.#listener.leaving(WHOLE);
    this.#unreached = undefined;
    this.clear();
    this.#precedence.turnPage();
    if (url) void this.#get('history', url);
  }

  /** What nobody went to does not take the place of a form that is being filled in or corrected. */
  #isUnwanted(visit: Visit, { response }: Answer): boolean {
    if (isNavigation(visit)) return false;
    const isTrouble = visit.outcome === 'failed' || visit.outcome === 'signed-out';
    const isAtStake = isTrouble || (visit.cause === 'poll' && this.page.state === 'answer');
    if (isAtStake && (visit.submission || holdsInputToGuard(this.page.content.nodes))) return true;
    if (visit.cause !== 'poll') return false;
    const { failure } = this;
    return Boolean(failure?.update.isWrite && failure.isShown) || response.text === this.#lastPollText;
  }

  #noteShown(visit: Visit, { request, response }: Answer, placement: Placement, data: unknown): void {
    this.#lastPollText = visit.cause === 'poll' && !visit.hasKeptOldForm ? response.text : undefined;
    if (placement.place === 'frame') {
      this.#precedence.shown(visit);
      this.#unreached = undefined;
      this.requestKey = requestKeyOf(request.url, this.#options.select);
      this.#listener.contentShown(visit, placement.own);
    }
    if (!(data instanceof DocumentFragment)) return;
    this.#rendered = { data, scripts: visit.scripts };
    const isEmpty = this.page.content.nodes.every((node) => is(node, 'Text') && !node.data.trim());
    this.restingState = isEmpty ? 'empty' : 'success';
  }

  #afterSaving(visit: Visit): void {
    const { isWhole } = visit.parts;
    if (isWhole && visit.cause === 'submit') this.page.history.dropCopies();
    // A reload that began before the write was made would undo it on screen.
    const stale = this.abortReads(({ cause }) => cause === 'reload' || cause === 'refresh');
    const isOutOfDate = this.#precedence.isOutrun(visit) ? this.page.state !== 'answer' : stale.length > 0 && !isWhole;
    if (isOutOfDate && this.isActive) void this.read('refresh');
  }
}

import { pageOrigin } from '../core/address.js';
import { contains } from '../core/tree.js';
import { toMilliseconds } from '../core/units.js';
import type { Host } from '../elements/host.js';
import { isSameOrigin, isSamePage, toUrl } from '../http/encode.js';
import type { FormRequest } from '../http/form-encoding.js';
import { prepareRequest } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import type { Answer } from '../loading/answer.js';
import type { LoadCause } from '../loading/events.js';
import type { SubmitIntent, Submission } from '../loading/forms/submission.js';
import { refuseLoop } from '../loading/hosts.js';
import { Loader, type Rendering } from '../loading/loader.js';
import { hasTrigger } from '../loading/options.js';
import { cacheModeOf, createFormUpdate, createUpdate, type Update, type UpdateInit } from '../loading/update.js';
import type { Outcome } from '../loading/verdict.js';
import { withoutHoles } from './announcement.js';
import type { PanelUpdate } from './panel-update.js';
import { Receiver } from './receiver.js';
import { prefilledSearch, requestFor, Searches } from './searches.js';
import {
  isReadable,
  isSameIdentity,
  NO_SOURCE,
  readSource,
  type Origin,
  type RequestOptions,
  type Source,
} from './source.js';

const ACCEPT = { json: 'application/json', html: 'text/html', text: '*/*' };

/** What a `sinew-request` knows of its own light DOM. Any other host shows the content itself. */
export interface PanelView {
  /** The custom tags that the panel around it allows, if it came in that one's sanitized HTML. */
  readonly inheritedAllow: string | undefined;
  /** The author's search form, whose fields go with the first load too. */
  readonly searchForm: HTMLFormElement | undefined;
  readonly holdsInputToGuard: boolean;
  /** Where the content that holds this form came from. A form that the author wrote has none. */
  originOf(form: HTMLFormElement): Origin | undefined;
  /** With `history`, fills its GET form from the page's query, the first time. Returns the form if that changed it. */
  restoreSearch(): HTMLFormElement | undefined;
  /** To be called as a GET form is sent. Gives what puts its fields into the page's query, once it has loaded. */
  noteSearch(sending: SubmitIntent): (() => void) | undefined;
  /** A write was saved, or a GET form has loaded. */
  onCompleted(): void;
}

/** Decides what a panel asks for, and when: its source, its forms, its polls, and the read after a write. */
export class PanelLoader<Args extends readonly unknown[] = readonly unknown[]> extends Loader<PanelUpdate> {
  readonly receiver: Receiver;
  panel?: PanelView;
  readonly #options: RequestOptions<Args>;
  readonly #searches = new Searches();
  #source = NO_SOURCE;
  #isWritingSource = false;

  constructor(host: Host, options: RequestOptions<Args>) {
    super(host, options);
    this.#options = options;
    this.receiver = new Receiver(host, options, () => this.panel?.inheritedAllow);
  }

  get restingState(): Loader['restingState'] {
    const { content } = this.receiver;
    if (!content) return 'idle';
    return content.isEmpty ? 'empty' : 'success';
  }

  get canReload(): boolean {
    return Boolean(this.#searches.request ?? this.#source.src);
  }

  get pollInterval(): number {
    return this.#searches.request || isReadable(this.#source) ? toMilliseconds(this.#options.poll ?? 0) : 0;
  }

  read(cause: LoadCause, askedBy?: Update['askedBy']): Promise<Outcome> {
    if (askedBy) this.followOptions();
    return this.#load(this.#createUpdate(cause, { askedBy }));
  }

  backOnline(): void {
    void this.read('load');
  }

  /** Loads what a form holds after Back or Forward has filled it. */
  returnTo(form: HTMLFormElement): void {
    this.#searches.add(requestFor({ form, submitter: undefined }, this.#source));
    void this.read('history');
  }

  override sync(mayLoad: boolean): void {
    if (!this.isActive) return;
    this.followOptions();
    const restored = this.panel?.restoreSearch();
    if (restored) {
      this.#searches.add(requestFor({ form: restored, submitter: undefined }, this.#source));
      this.due = 'new-source';
    }
    // A search in the address was typed before, so a panel that waits for typing has had it.
    super.sync(mayLoad || (restored !== undefined && this.#options.trigger === 'input'));
  }

  override hostUpdated(): void {
    const submission = this.receiver.content?.update.submission;
    if (submission) this.#searches.noteShown(submission);
    super.hostUpdated();
  }

  override clear(): void {
    this.#searches.clear();
    this.receiver.clear();
    super.clear();
  }

  protected followOptions(): void {
    let source: Source;
    let error: unknown;
    try {
      source = readSource(this.#options);
    } catch (thrown) {
      error = thrown;
      source = { ...NO_SOURCE, identity: [String(thrown)] };
    }
    const isSame = isSameIdentity(source.identity, this.#source.identity);
    this.#source = source;
    if (isSame) return;
    this.#searches.clear();
    this.due = 'new-source';
    // Whatever is on its way answers a question that is no longer asked.
    this.abortReads();
    if (error) this.fail({ error: error as Error, update: this.#createUpdate('load') }, {});
  }

  protected repeat({ cause }: PanelUpdate): Promise<Outcome> {
    return this.read(cause);
  }

  protected encode(sending: SubmitIntent): FormRequest {
    this.followOptions();
    return requestFor(sending, this.panel?.originOf(sending.form) ?? this.#source);
  }

  protected updateFor(submission: Submission): PanelUpdate {
    const { form, submitter, request } = submission;
    const shownFor = this.panel?.originOf(form);
    const update = {
      ...this.#createUpdate('load'),
      ...createFormUpdate(this.host, submission),
      origin: shownFor ?? this.#source,
      formRequest: request,
    };
    // What was rendered or fetched has data in its announcement, and data is never read as an expression.
    const isAuthors = this.panel && !shownFor && contains(this.host, submitter ?? form);
    if (update.announcement && !isAuthors) update.announcement = withoutHoles(update.announcement);
    if (submission.isWrite) submission.resetsWhenShown = submission.isForAdding && shownFor !== undefined;
    else this.#beginSearch(update, submission, shownFor !== undefined);
    return update;
  }

  protected prepareRequest(update: PanelUpdate): { request: OutgoingRequest } {
    const { formRequest: form, origin, cause } = update;
    const options = this.#options;
    const { method, src, body } = this.#source;
    const request = form
      ? prepareRequest(form.method, form.url, options, undefined, form.body)
      : prepareRequest(method, this.#sourceUrl, options, undefined, body);
    if (cause === 'load' && !update.isWrite)
      refuseLoop(this.host, request.url, options.select, hasTrigger(options, 'visible'));
    // The headers may hold a key, and a fetched form may point anywhere.
    const isAtHome = !form || [pageOrigin(), src].some((home) => home && isSameOrigin(form.url, home));
    if (!isAtHome) request.headers = new Headers();
    // A server that redirects back, as Laravel does with a form's errors, must find the page that the form is from.
    request.fetchOptions = { referrer: origin.page, cache: cacheModeOf(update) };
    if (form?.contentType) request.headers.set('content-type', form.contentType);
    if (options.as && !request.headers.has('accept')) request.headers.set('accept', ACCEPT[options.as]);
    return { request };
  }

  protected supersedes(): boolean {
    return true;
  }

  protected guardsInput({ origin }: PanelUpdate): boolean {
    return origin.record === this.receiver.content?.origin.record && Boolean(this.panel?.holdsInputToGuard);
  }

  protected prepareRendering(update: PanelUpdate, answer: Answer): Rendering | Promise<Rendering> {
    const { receiver } = this;
    if (update.isWrite) return this.#prepareWritten(update, answer);
    // An HTML 422 to a read is a search form with its errors.
    if (answer.isHtml && answer.response.status === 422) update.outcome = 'rejected';
    else if (update.outcome !== 'loaded') return { data: answer.response.body };
    else receiver.landing = { asked: answer.request.url, url: answer.response.url };
    // A poll does not take away a form that someone is correcting.
    const isUnwanted = (update.cause === 'poll' && this.failure?.isShown) || receiver.isRepeat(update, answer);
    return isUnwanted && update.outcome === 'loaded'
      ? { data: receiver.content?.data }
      : receiver.receive(update, answer);
  }

  protected afterUpdate(update: PanelUpdate): void {
    const { cause, outcome, submission } = update;
    update.afterOutcome?.();
    const isSubmittedSearch = outcome === 'loaded' && cause === 'submit' && submission !== undefined;
    if (isSubmittedSearch || (outcome === 'saved' && cause !== 'input')) this.panel?.onCompleted();
  }

  get #sourceUrl(): string {
    return toUrl(this.#source.src!, this.#source.params, this.host.baseURI);
  }

  #createUpdate(cause: LoadCause, init?: UpdateInit): PanelUpdate {
    const shownRecord = this.receiver.content?.origin.record;
    return { ...createUpdate(this.host, cause, init), origin: this.#source, shownRecord };
  }

  /** Sends the latest search, or else the source, which may be a write. */
  async #load(update: PanelUpdate): Promise<Outcome> {
    const source = this.#source;
    const searches = this.#searches;
    const form = this.due === 'new-source' && isReadable(source) ? this.panel?.searchForm : undefined;
    update.isWrite = !searches.request && !isReadable(source);
    if (update.isWrite && this.#isWritingSource) return 'aborted';
    this.due = undefined;
    if (!this.canReload) return 'aborted';
    try {
      const prefilled = form && !searches.request && prefilledSearch(form, source);
      if (prefilled) searches.add(prefilled);
    } catch (error) {
      return this.fail({ error: error as Error, update });
    }
    update.formRequest = searches.request;
    if (!update.isWrite) return this.run(update);

    this.#isWritingSource = true;
    const outcome = await this.run(update);
    this.#isWritingSource = false;
    // A source that changed during its own write has had to wait.
    if (this.due === 'new-source') this.sync(update.cause === 'load');
    return outcome;
  }

  #beginSearch(update: PanelUpdate, submission: Submission, isInContent: boolean): void {
    const takeBack = this.#searches.add(submission.request, isInContent ? submission : undefined);
    const writeQuery = this.panel?.noteSearch(submission);
    const wasReading = this.isReading;
    this.due = undefined;
    update.afterOutcome = () => {
      if (update.outcome === 'loaded') writeQuery?.();
      if (update.outcome !== 'download') return;
      // A file is nothing to show or to poll, and the read that it pushed aside is still wanted.
      takeBack();
      if (wasReading) void this.read('load');
    };
  }

  async #prepareWritten(update: PanelUpdate, answer: Answer): Promise<Rendering> {
    const { receiver } = this;
    const { submission, outcome, origin, shownRecord } = update;
    const unshown = { data: answer.response.body };
    receiver.forgetLastRead();
    if (outcome === 'saved' && submission && isReadable(this.#source)) {
      await this.#prepareRefresh(update, answer, submission);
      return unshown;
    }
    // The answer for one record must not take the place of another. A form that the author wrote is in neither.
    const hasMovedOn = shownRecord !== undefined && receiver.content?.origin.record !== shownRecord;
    if (submission?.isSuperseded || (outcome === 'rejected' ? hasMovedOn : outcome !== 'saved')) return unshown;
    const { data, commit } = await receiver.receive(update, answer);
    if (!commit) return { data };
    const outrankReads = (): void => {
      // A read that is still under way began before this write, and would undo it.
      if (origin.record === this.#source.record) this.abortReads();
      commit();
    };
    return { data, commit: outrankReads };
  }

  /** After a saved form the panel reads again, unless the answer is that very page already. */
  async #prepareRefresh(update: PanelUpdate, answer: Answer, submission: Submission): Promise<void> {
    const { receiver } = this;
    const { askedBy, focused, isFollowUp } = update;
    const isCurrent = (): boolean => update.origin.record === this.#source.record && !submission.isSuperseded;
    const refreshOf = (origin: Origin): PanelUpdate => ({
      ...this.#createUpdate('refresh', { askedBy, isFollowUp, submission: isCurrent() ? submission : undefined }),
      origin,
      focused,
    });
    const isThatPage = isCurrent() && this.#standsForReload(answer, submission);
    const rendering = isThatPage && (await receiver.receive(refreshOf(update.origin), answer));
    const formVersion =
      !isThatPage && submission.cause === 'submit' ? await receiver.versionIn(answer, submission) : undefined;

    update.afterOutcome = () => {
      if (update.outcome !== 'saved') return;
      // Pages that were added up are out of date, so it starts again from the first.
      if (receiver.addsPages) this.#searches.clear();
      // An autosave leaves the person in their form.
      else if (submission.cause === 'submit' && !submission.isSuperseded) this.#searches.endDetour();
      const refresh = { ...refreshOf(this.#source), formVersion: isCurrent() ? formVersion : undefined };
      if (rendering && isCurrent()) this.renderAsRead(answer, rendering);
      else if (this.isActive) void this.#load(refresh);
      else this.due = refresh;
    };
  }

  #standsForReload({ response, page }: Answer, submission: Submission): boolean {
    const { landing, addsPages } = this.receiver;
    const search = submission.cause === 'submit' ? this.#searches.requestAfterSave : this.#searches.request;
    const asked = (addsPages ? undefined : search?.url) ?? this.#sourceUrl;
    const urls = landing?.asked === asked ? [asked, landing.url] : [asked];
    if (!urls.some((url) => isSamePage(url, response.url))) return false;
    return response.redirected || submission.hasVersionIn(page?.content.childNodes ?? []);
  }
}

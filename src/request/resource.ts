import { pageOrigin } from '../core/address.js';
import { contains } from '../core/tree.js';
import { toMilliseconds } from '../core/units.js';
import { isSameOrigin, toUrl } from '../http/encode.js';
import type { FormRequest } from '../http/form-encoding.js';
import { prepareRequest } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import type { LoadCause } from '../loading/events.js';
import type { Ask, Job, Outcome } from '../loading/exchange.js';
import { refuseLoop } from '../loading/hosts.js';
import { Loader } from '../loading/loader.js';
import type { Engine } from '../loading/loading-controller.js';
import { hasTrigger } from '../loading/options.js';
import { Poller } from '../loading/poller.js';
import { kindAfter, type Scene } from '../loading/stage.js';
import type { Sending, Submission } from '../loading/forms/submission.js';
import { Submissions } from '../loading/forms/submissions.js';
import { withoutHoles } from './announcement.js';
import type { Content, Origin } from './content.js';
import { readJob, writeJob, type Situation } from './jobs.js';
import type { Panel } from './panel.js';
import { Receiver } from './receiver.js';
import { prefilledSearch, requestFor, Searches } from './searches.js';
import { isReadable, isSameIdentity, readSource, type RequestOptions, type Source } from './source.js';

const ACCEPT = { json: 'application/json', html: 'text/html', text: '*/*' };

const NO_SOURCE: Source = {
  src: undefined,
  method: 'GET',
  params: undefined,
  body: undefined,
  record: '',
  identity: [],
};

/** Decides what a panel asks for, and when: its source, its forms, its polls, and the read after a write. */
export class Resource<Args extends readonly unknown[] = readonly unknown[]> implements Engine, Situation {
  readonly loader: Loader;
  readonly receiver: Receiver;
  readonly searches = new Searches();
  source = NO_SOURCE;
  /** Set for a `sinew-request`. Any other host shows the content itself. */
  panel?: Panel;
  readonly #host: Element;
  readonly #options: RequestOptions<Args>;
  readonly #poller: Poller;
  readonly #submissions: Submissions;
  /** A `new-source` is asked for when the trigger allows. Any other is a read that a pause has held up. */
  #due?: 'new-source' | LoadCause;
  #isActive = false;
  #isWritingSource = false;

  constructor(host: Element, options: RequestOptions<Args>, onChange: () => void) {
    this.#host = host;
    this.#options = options;
    this.loader = new Loader(host, options, () => {
      this.#poller.reschedule();
      onChange();
    });
    const interval = (): number =>
      this.searches.request || isReadable(this.source) ? toMilliseconds(options.poll ?? 0) : 0;
    this.#poller = new Poller(host, this.loader, interval, (cause) => void this.#load(cause));
    this.receiver = new Receiver(host, options, () => this.panel?.inheritedAllow);
    this.#submissions = new Submissions(this.loader);
  }

  get content(): Content | undefined {
    return this.receiver.content;
  }

  get restingState(): Engine['restingState'] {
    if (!this.content) return 'idle';
    return this.content.isEmpty ? 'empty' : 'success';
  }

  get sourceUrl(): string {
    return toUrl(this.source.src!, this.source.params, this.#host.baseURI);
  }

  get canReload(): boolean {
    return Boolean(this.searches.request ?? this.source.src);
  }

  resume(): void {
    this.#isActive = true;
    this.#poller.start();
  }

  pause(): void {
    this.#isActive = false;
    this.#poller.stop();
    const [cutOff] = this.loader.abortReads();
    if (cutOff && cutOff.cause !== 'poll') this.#due = cutOff.cause;
  }

  sync(mayLoad: boolean): void {
    if (!this.#isActive) return;
    this.#followOptions();
    const restored = this.panel?.restoreSearch();
    if (restored) {
      this.searches.add(requestFor({ form: restored, submitter: undefined }, this.source));
      this.#due = 'new-source';
    }
    if (this.#due === 'new-source') {
      // A search in the address was typed before, so a panel that waits for typing has had it.
      if (mayLoad || (restored && this.#options.trigger === 'input')) void this.#load('load');
    } else if (this.#due) {
      void this.#load(this.#due);
    }
    this.#poller.reschedule();
  }

  settle(): void {
    const submission = this.content?.scene.submission;
    if (submission) this.searches.noteShown(submission);
    this.#submissions.settle();
  }

  reload(ask: Ask): Promise<Outcome> {
    this.#followOptions();
    return this.#load('reload', { kind: 'refresh', ask });
  }

  refresh(scene: Scene): void {
    if (this.#isActive) void this.#load('refresh', scene);
    else this.#due = 'refresh';
  }

  abort(): void {
    if (this.#due === 'new-source') this.#due = undefined;
    this.#submissions.dropQueued();
    this.loader.abortAll();
  }

  clear(): void {
    this.searches.clear();
    this.receiver.clear();
    this.loader.clear();
  }

  isSending(form: HTMLFormElement): boolean {
    return this.#submissions.isSending(form);
  }

  submit(sending: Sending, mayRepeat: boolean): Promise<Outcome> {
    this.#followOptions();
    const shownFor = this.panel?.originOf(sending.form);
    const origin = shownFor ?? this.source;
    const run = (submission: Submission): Promise<Outcome> => {
      const { ask, form, submitter } = submission;
      // What was rendered or fetched has data in its announcement, and data is never read as an expression.
      const isAuthors = this.panel && !shownFor && contains(this.#host, submitter ?? form);
      if (ask.words && !isAuthors) ask.words = withoutHoles(ask.words);
      return submission.isWrite
        ? this.#writeForm(submission, origin)
        : this.#search(submission, origin, Boolean(shownFor));
    };
    return this.#submissions.send(sending, () => requestFor(sending, origin), run, mayRepeat);
  }

  returnTo(form: HTMLFormElement): void {
    this.searches.add(requestFor({ form, submitter: undefined }, this.source));
    void this.#load('history', { kind: 'search' });
  }

  #followOptions(): void {
    let source: Source;
    let error: unknown;
    try {
      source = readSource(this.#options);
    } catch (thrown) {
      error = thrown;
      source = { ...NO_SOURCE, identity: [String(thrown)] };
    }
    const isSame = isSameIdentity(source.identity, this.source.identity);
    this.source = source;
    if (isSame) return;
    this.searches.clear();
    this.#due = 'new-source';
    // Whatever is on its way answers a question that is no longer asked.
    this.loader.abortReads();
    if (error) this.loader.fail({ error: error as Error, isWrite: false });
  }

  async #load(cause: LoadCause, scene: Scene = { kind: 'refresh' }): Promise<Outcome> {
    const origin = this.source;
    const form = this.#due === 'new-source' && isReadable(origin) ? this.panel?.searchForm : undefined;
    const isWrite = !this.searches.request && !isReadable(origin);
    if (isWrite && this.#isWritingSource) return 'aborted';
    this.#due = undefined;
    if (!this.canReload) return 'aborted';
    if (isWrite) return this.#writeSource(cause, scene);

    return this.loader.run(cause, false, () => {
      const prefilled = form && !this.searches.request && prefilledSearch(form, origin);
      if (prefilled) this.searches.add(prefilled);
      const request = this.#prepare(this.searches.request);
      if (cause === 'load')
        refuseLoop(this.#host, request.url, this.#options.select, hasTrigger(this.#options, 'visible'));
      return readJob(this, { request, cause, origin, scene });
    });
  }

  async #writeSource(cause: LoadCause, scene: Scene): Promise<Outcome> {
    const plan = (): Job => writeJob(this, { request: this.#prepare(), cause, origin: this.source, scene });
    this.#isWritingSource = true;
    const outcome = await this.loader.run(cause, true, plan);
    this.#isWritingSource = false;
    // A source that changed during its own write has had to wait.
    if (this.#due === 'new-source') this.sync(cause === 'load');
    return outcome;
  }

  #writeForm(submission: Submission, origin: Origin): Promise<Outcome> {
    const { cause, form, ask } = submission;
    submission.resetsWhenShown = this.panel?.isFetched(form) ?? false;
    const scene: Scene = { kind: 'refresh', submission, ask };
    const plan = (): Job =>
      writeJob(this, { request: this.#prepare(submission.request, origin), cause, origin, scene });
    return this.loader.run(cause, true, plan);
  }

  #search(submission: Submission, origin: Origin, isInContent: boolean): Promise<Outcome> {
    const { request: sent, cause, ask } = submission;
    const scene: Scene = { kind: kindAfter(submission), submission, ask };
    const takeBack = this.searches.add(sent, isInContent ? submission : undefined);
    const writeQuery = this.panel?.noteSearch(submission);
    const wasReading = this.loader.isReading;
    this.#due = undefined;

    const onEnd = (outcome: Outcome): void => {
      if (outcome === 'loaded') writeQuery?.();
      if (outcome === 'loaded' && cause === 'submit') this.panel?.onCompleted();
      if (outcome !== 'download') return;
      // A file is nothing to show or to poll, and the read that it pushed aside is still wanted.
      takeBack();
      if (wasReading) void this.#load('load');
    };
    return this.loader.run(cause, false, () => {
      const job = readJob(this, { request: this.#prepare(sent, origin), cause, origin, scene });
      return { ...job, submission, onEnd };
    });
  }

  /** The request for a form, or else for the source. */
  #prepare(form?: FormRequest, origin?: Origin): OutgoingRequest {
    const { method, src, body } = this.source;
    const { as } = this.#options;
    const request = form
      ? prepareRequest(form.method, form.url, this.#options, undefined, form.body)
      : prepareRequest(method, this.sourceUrl, this.#options, undefined, body);
    // The headers may hold a key, and a fetched form may point anywhere.
    const isAtHome = !form || [pageOrigin(), src].some((home) => home && isSameOrigin(form.url, home));
    if (!isAtHome) request.headers = new Headers();
    // A server that redirects back, as Laravel does with a form's errors, must find the page that the form is from.
    if (origin?.page) request.fetchOptions = { referrer: origin.page };
    if (form?.contentType) request.headers.set('content-type', form.contentType);
    if (as && !request.headers.has('accept')) request.headers.set('accept', ACCEPT[as]);
    return request;
  }
}

import { toMilliseconds } from '../core/units.js';
import { isSameOrigin } from '../http/encode.js';
import { isSafeMethod, prepareRequest } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import type { LoadCause } from '../loading/events.js';
import { encodeForm, type Submission } from '../http/form-encoding.js';
import { Loader } from '../loading/loader.js';
import { Poller } from '../loading/poller.js';
import { isSameIdentity, readSource, type RequestOptions, type Source } from './source.js';

const ACCEPT = { json: 'application/json', html: 'text/html', text: '*/*' };

/** Decides what a panel asks for, and when: its source, its forms, its polls, and the read after a write. */
export class Resource<Args extends readonly unknown[] = readonly unknown[]> {
  readonly loader: Loader;
  readonly #options: RequestOptions<Args>;
  readonly #poller: Poller;
  /** The forms whose write is under way, and the resource itself if its source is one. */
  readonly #writers = new Set<object>();
  #source?: Source;
  #identity: unknown[] = [];
  /** The latest GET form, which stands in for the source until that changes. */
  #search?: Submission;
  /** The source has changed since it was last asked for. */
  #isDue = false;
  /** A read that was cut off by a pause, or came due during one. */
  #owed?: LoadCause;
  #isActive = false;

  constructor(target: EventTarget, options: RequestOptions<Args>, onChange: () => void) {
    this.#options = options;
    this.loader = new Loader(target, options, () => {
      this.#poller.reschedule();
      onChange();
    });
    const interval = (): number => (this.#search || this.#readsSource ? toMilliseconds(options.poll ?? 0) : 0);
    this.#poller = new Poller(this.loader, interval, (cause) => void this.#load(cause));
  }

  /** Whether `reload` has anything to ask for. */
  get canReload(): boolean {
    return Boolean(this.#search ?? this.#source?.src);
  }

  resume(): void {
    this.#isActive = true;
    this.#poller.start();
  }

  pause(): void {
    this.#isActive = false;
    this.#poller.stop();
    const [cutOff] = this.loader.abort('reads');
    if (cutOff && cutOff.cause !== 'poll') this.#owed = cutOff.cause;
  }

  /** Takes up any change to the options. With `mayLoad`, a new source is asked for. */
  sync(mayLoad: boolean): void {
    if (!this.#isActive) return;
    this.#followOptions();
    if (this.#owed || (this.#isDue && mayLoad)) void this.#load(this.#owed ?? 'load');
    this.#poller.reschedule();
  }

  reload(): Promise<boolean> {
    this.#followOptions();
    return this.#load('reload');
  }

  abort(): void {
    this.#isDue = false;
    this.loader.abort('all');
  }

  clear(): void {
    this.#search = undefined;
    this.loader.clear();
  }

  isSending(form: HTMLFormElement): boolean {
    return this.#writers.has(form);
  }

  async submit(form: HTMLFormElement, submitter: HTMLElement | null | undefined, cause: LoadCause): Promise<boolean> {
    if (this.isSending(form)) return false;
    this.#followOptions();
    const submission = encodeForm(form, submitter, this.#source?.src || document.URL);
    if (submission.method === 'GET') {
      this.#search = submission;
      return this.#load(cause);
    }
    const isFollowedByRead = this.#readsSource;
    const isOk = await this.#run(() => this.#prepare(submission), cause, form, isFollowedByRead);
    if (isOk && isFollowedByRead) this.#refresh();
    return isOk;
  }

  get #readsSource(): boolean {
    return Boolean(this.#source?.src) && isSafeMethod(this.#source!.method);
  }

  #followOptions(): void {
    let error: unknown;
    try {
      this.#source = readSource(this.#options);
    } catch (thrown) {
      this.#source = undefined;
      error = thrown;
    }
    const identity = this.#source?.identity ?? [String(error)];
    if (isSameIdentity(identity, this.#identity)) return;
    this.#identity = identity;
    this.#search = this.#owed = undefined;
    this.#isDue = true;
    // Whatever is on its way answers a question that is no longer asked.
    this.loader.abort('reads');
    if (error) this.loader.fail({ error: error as Error, isWrite: false });
  }

  #refresh(): void {
    // The pages that were added up are out of date, so it starts again from the first.
    if ((this.#options.swap ?? 'replace') !== 'replace') this.#search = undefined;
    if (this.#isActive) void this.#load('refresh');
    else this.#owed = 'refresh';
  }

  async #load(cause: LoadCause): Promise<boolean> {
    const search = this.#search;
    if (!search && this.#writers.has(this)) return false;
    this.#isDue = false;
    this.#owed = undefined;
    if (search) return this.#run(() => this.#prepare(search), cause);
    if (!this.#source?.src) return false;

    const { method, src, params, body } = this.#source;
    const writer = this.#readsSource ? undefined : this;
    const isOk = await this.#run(() => prepareRequest(method, src, this.#options, params, body), cause, writer);
    // A source that changed during its own write has had to wait.
    if (writer && this.#isDue) this.sync(cause === 'load');
    return isOk;
  }

  #prepare({ method, url, body, contentType }: Submission): OutgoingRequest {
    const request = prepareRequest(method, url, this.#options, undefined, body);
    // The headers may hold a key, and a fetched form may point anywhere.
    if (![origin, this.#source?.src].some((home) => home && isSameOrigin(url, home))) request.headers = new Headers();
    if (contentType) request.headers.set('content-type', contentType);
    return request;
  }

  async #run(
    prepare: () => OutgoingRequest,
    cause: LoadCause,
    writer?: object,
    isFollowedByRead?: boolean,
  ): Promise<boolean> {
    const { as, swap = 'replace' } = this.#options;
    if (writer) this.#writers.add(writer);
    try {
      const request = prepare();
      if (as && !request.headers.has('accept')) request.headers.set('accept', ACCEPT[as]);
      const startsOver = cause === 'input' || cause === 'refresh';
      return await this.loader.run({ request, cause, isFollowedByRead, swap: startsOver ? 'replace' : swap });
    } catch (error) {
      this.loader.fail({ error: error as Error, cause, isWrite: Boolean(writer) });
      return false;
    } finally {
      this.#writers.delete(writer!);
    }
  }
}

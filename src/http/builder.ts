import { guarded, UsageError } from '../core/errors.js';
import { toMilliseconds, type Duration } from '../core/units.js';
import { namesIn, withDefaults } from './default-query.js';
import { setHeaders, toSearchParams, type HeaderValues, type Query } from './encode.js';
import { HttpError, resultOf } from './errors.js';
import { prepareRequest, toCount, type RequestSettings } from './prepare.js';
import { send } from './send.js';
import type { Middleware, Progress, RequestResult, ResponseKind } from './types.js';

export type ResultCallback<Body = unknown> = (result: RequestResult<Body>) => void;

const MEDIA_TYPES = new Map([
  ['json', 'application/json'],
  ['form', 'application/x-www-form-urlencoded'],
  ['html', 'text/html'],
  ['text', 'text/plain'],
  ['xml', 'application/xml'],
]);

function mediaType(name: string): string {
  const type = name.includes('/') ? name : MEDIA_TYPES.get(name.trim().toLowerCase());
  if (!type)
    throw new UsageError(`Expected a media type or one of ${[...MEDIA_TYPES.keys()].join(', ')}, not "${name}".`);
  return type;
}

/** A request that is being put together. It is sent once, by `end`, `send` or `await`. */
export class RequestBuilder<Body = unknown> implements PromiseLike<RequestResult<Body>> {
  readonly #method: string;
  readonly #url: string;
  readonly #settings: RequestSettings;
  readonly #headers: Headers;
  readonly #middleware: Middleware[];
  readonly #query = new URLSearchParams();
  readonly #queryNames: string[] = [];
  readonly #defaultQuery: string;
  readonly #aborter = new AbortController();
  readonly #signals = [this.#aborter.signal];
  #data: unknown;
  #progress?: (progress: Progress) => void;
  #expectsOk = false;
  #outcome?: Promise<RequestResult<Body>>;

  /** @internal */
  constructor(
    method: string,
    url: string,
    settings: RequestSettings,
    middleware: readonly Middleware[],
    defaultQuery: string,
  ) {
    this.#method = method;
    this.#url = url;
    this.#defaultQuery = defaultQuery;
    this.#headers = setHeaders(new Headers(), settings.headers);
    this.#settings = { ...settings, headers: this.#headers };
    this.#middleware = [...middleware];
  }

  /** Sets headers. Null removes one. */
  set(name: string, value: string | number | null | undefined): this;
  set(headers: HeaderValues): this;
  set(nameOrHeaders: string | HeaderValues, value?: string | number | null): this {
    return this.#change(() =>
      setHeaders(this.#headers, typeof nameOrHeaders === 'string' ? { [nameOrHeaders]: value } : nameOrHeaders),
    );
  }

  /** Adds to the URL's query, in place of the client's defaults of these names. Null removes such a default. */
  query(query: Query): this {
    return this.#change(() => {
      toSearchParams(query).forEach((value, name) => this.#query.append(name, value));
      this.#queryNames.push(...namesIn(query));
    });
  }

  /** An object goes as JSON, or as a form after `type('form')`. A string, `FormData`, `URLSearchParams` or `Blob` goes as it is. */
  data(data: unknown): this {
    return this.#change(() => (this.#data = data));
  }

  /** Sets `Content-Type`: `json`, `form`, `html`, `text`, `xml` or a media type. */
  type(type: string): this {
    return this.set('content-type', mediaType(type));
  }

  /** Sets `Accept`, by the same names as `type`. */
  accept(type: string): this {
    return this.set('accept', mediaType(type));
  }

  /** Reads the response as this, whatever its content type. */
  as(kind: ResponseKind): this {
    return this.#change(() => (this.#settings.as = kind));
  }

  credentials(mode: RequestCredentials = 'include'): this {
    return this.#change(() => (this.#settings.credentials = mode));
  }

  /** With `false`, sends none of the page's CSRF tokens. */
  csrf(isWanted: boolean): this {
    return this.#change(() => (this.#settings.csrf = isWanted));
  }

  /** For each attempt, body included. 0 for none. */
  timeout(duration: Duration): this {
    return this.#change(() => (this.#settings.timeout = toMilliseconds(duration)));
  }

  /** Repeats an idempotent request up to this many times after a passing failure. */
  retry(count = 2): this {
    return this.#change(() => (this.#settings.retry = toCount(count)));
  }

  maxBytes(limit: number): this {
    return this.#change(() => (this.#settings.maxBytes = limit));
  }

  signal(signal: AbortSignal): this {
    return this.#change(() => this.#signals.push(signal));
  }

  progress(callback: (progress: Progress) => void): this {
    return this.#change(() => (this.#progress = callback));
  }

  use(middleware: Middleware): this {
    return this.#change(() => this.#middleware.push(middleware));
  }

  /** Fails with an `HttpError` unless the status is 2xx. */
  expectOk(): this {
    return this.#change(() => (this.#expectsOk = true));
  }

  abort(reason?: unknown): this {
    this.#aborter.abort(reason);
    return this;
  }

  /** Sends it, unless it has been sent. The callback gets any failure as `error`. */
  end(callback?: ResultCallback<Body>): this {
    void this.#start()
      .catch((error: unknown) => resultOf(error, this.#url) as RequestResult<Body>)
      .then((result) => guarded(() => callback?.(result)));
    return this;
  }

  send(data: unknown, callback?: ResultCallback<Body>): this {
    return this.data(data).end(callback);
  }

  then<Fulfilled = RequestResult<Body>, Rejected = never>(
    onFulfilled?: ((result: RequestResult<Body>) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this.#start().then(onFulfilled, onRejected);
  }

  catch<Rejected = never>(
    onRejected: (error: unknown) => Rejected | PromiseLike<Rejected>,
  ): Promise<RequestResult<Body> | Rejected> {
    return this.#start().catch(onRejected);
  }

  finally(callback: () => void): Promise<RequestResult<Body>> {
    return this.#start().finally(callback);
  }

  #change(apply: () => unknown): this {
    if (this.#outcome) throw new UsageError('This request has been sent. Set it up before end(), send() or await.');
    apply();
    return this;
  }

  /** A mistake in the request is thrown at once, where it cannot be missed. */
  #start(): Promise<RequestResult<Body>> {
    if (this.#outcome) return this.#outcome;
    const request = prepareRequest(this.#method, this.#url, this.#settings, this.#query, this.#data);
    request.url = withDefaults(request.url, this.#defaultQuery, this.#queryNames);
    request.signal = AbortSignal.any(this.#signals);
    request.progress = this.#progress;
    request.watchUpload = Boolean(this.#progress);
    return (this.#outcome = send(request, this.#middleware).then((result) => {
      if (this.#expectsOk && !result.ok) throw new HttpError(request, result);
      return result as RequestResult<Body>;
    }));
  }
}

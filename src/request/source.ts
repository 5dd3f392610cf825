import { isReadyToSend, toSearchParams, type Query } from '../http/encode.js';
import { isSafeMethod, type RequestSettings } from '../http/prepare.js';
import type { LoadingOptions } from '../loading/options.js';
import type { HtmlOptions } from './sanitize.js';

export type Swap = 'replace' | 'append' | 'prepend';

/** A value, or a function of the `args` that gives it. */
type Computed<Value, Args> = Value | ((args: Args) => Value | undefined);

export interface RequestOptions<Args extends readonly unknown[] = readonly unknown[]>
  extends RequestSettings, LoadingOptions, HtmlOptions {
  /** Read at each update of the host. The request runs again when one of them has changed. */
  args?: () => Args;
  /** No `src`, no request. */
  src?: Computed<string, Args>;
  /** GET. */
  method?: string;
  /** Added to the query. */
  params?: Computed<Query, Args>;
  /** As for the client's `data`. */
  body?: Computed<string | object, Args>;
  /** An expression for JSON, a CSS selector for HTML. */
  select?: string;
  /** `append` and `prepend` add each response to those before it. */
  swap?: Swap;
}

/** The options' own request, as it stands now. */
export interface Source {
  src: string | undefined;
  method: string;
  params: Query | undefined;
  body: unknown;
  /** Two sources with different `record`s are for different things, so nothing typed for one shows in the other. */
  record: string;
  /** Two sources whose identities are equal, item by item, make the same request. */
  identity: unknown[];
}

export const NO_SOURCE: Source = {
  src: undefined,
  method: 'GET',
  params: undefined,
  body: undefined,
  record: '',
  identity: [],
};

/** The source that content was loaded for. Its forms go there, even after the panel has been given another. */
export interface Origin extends Pick<Source, 'src' | 'params' | 'record'> {
  /** The URL of the whole page that the content is from, if it is from one. */
  page?: string;
}

export function readSource<Args extends readonly unknown[]>(options: RequestOptions<Args>): Source {
  const args = (options.args?.() ?? []) as Args;
  const compute = <Value>(option: Computed<Value, Args> | undefined): Value | undefined =>
    (typeof option === 'function' ? (option as (args: Args) => Value)(args) : option) ?? undefined;
  const [src, params, body] = [compute(options.src), compute(options.params), compute(options.body)];
  const { method = 'GET', headers, credentials, as, select, allow, trusted } = options;
  // A write is not made again for a refreshed token, or for another way to read its response.
  const manner = isSafeMethod(method) && [
    headers instanceof Headers ? [...headers] : headers,
    credentials,
    as,
    select,
    allow,
    trusted,
  ];
  // By value, as frameworks make new objects at each render.
  const record = JSON.stringify([src, String(toSearchParams(params ?? ''))]);
  return {
    src,
    method,
    params,
    body,
    record,
    identity: [record, JSON.stringify([method, manner]), isReadyToSend(body) ? body : JSON.stringify(body), ...args],
  };
}

export function isSameIdentity(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** Whether the source is something to read, and not a write of its own. */
export function isReadable(source: Source | undefined): source is Source & { src: string } {
  return Boolean(source?.src) && isSafeMethod(source!.method);
}

import { is } from '../core/dom.js';
import { UsageError } from '../core/errors.js';

/** Null and undefined are left out, and an array repeats its name. */
export type Query = string | URLSearchParams | Readonly<Record<string, unknown>>;

export type HeaderValues = Headers | Readonly<Record<string, string | number | null | undefined>>;

function isNested(value: unknown): boolean {
  return typeof value === 'object' && (Array.isArray(value) || String(value) === '[object Object]');
}

export function toSearchParams(query: Query): URLSearchParams {
  if (typeof query === 'string' || is(query, 'URLSearchParams')) return new URLSearchParams(query);
  const params = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) {
      // Servers disagree on how nesting is spelt.
      if (isNested(value))
        throw new UsageError(`"${name}" is nested, which a query or form cannot carry. Flatten it, or send JSON.`);
      if (value != null) params.append(name, value instanceof Date ? value.toISOString() : String(value));
    }
  }
  return params;
}

/** Makes the URL absolute and adds the query, leaving what was there as it was written. */
export function toUrl(address: string, query?: Query, base = globalThis.document?.baseURI): string {
  let url: URL;
  try {
    url = new URL(address, base ?? globalThis.location?.href);
  } catch {
    throw new UsageError(`"${address}" is not a URL.`);
  }
  const added = String(toSearchParams(query ?? ''));
  if (added) url.search += (url.search && '&') + added;
  return url.href;
}

/** A URL's `search` with `added` in place of the pairs that have these names. The others stay as they were written. */
export function replacePairs(search: string, names: Set<string>, added: URLSearchParams | string): string {
  const isKept = (pair: string): boolean => ![...new URLSearchParams(pair).keys()].some((name) => names.has(name));
  return [...search.slice(1).split('&').filter(isKept), String(added)].filter(Boolean).join('&');
}

/** False too for what is no URL. */
export function isSameOrigin(a: string, b: string): boolean {
  const { baseURI } = document;
  const [first, second] = [a, b].map((url) => (URL.canParse(url, baseURI) ? new URL(url, baseURI).origin : 'null'));
  return first !== 'null' && first === second;
}

/** Whether two absolute URLs differ in no more than a `#fragment` or an empty query. */
export function isSamePage(a: string, b: string): boolean {
  const [first, second] = [a, b].map((url) => url.split('#')[0]!.replace(/\?$/, ''));
  return first === second;
}

/** Null and undefined remove a header. */
export function setHeaders(headers: Headers, values: HeaderValues = {}): Headers {
  for (const [name, value] of values instanceof Headers ? values : Object.entries(values)) {
    try {
      if (value == null) headers.delete(name);
      else headers.set(name, String(value));
    } catch {
      throw new UsageError(
        `The header "${name}" has a line break or a character that HTTP does not allow. Encode it first.`,
      );
    }
  }
  return headers;
}

export function isBlob(data: unknown): data is Blob {
  return is(data, 'Blob') || is(data, 'File');
}

export function isReadyToSend(data: unknown): data is XMLHttpRequestBodyInit {
  return (
    typeof data === 'string' ||
    ArrayBuffer.isView(data) ||
    isBlob(data) ||
    (['FormData', 'URLSearchParams', 'ArrayBuffer'] as const).some((name) => is(data, name))
  );
}

/** Encodes data by the content type in `headers`, and sets that if need be. */
export function toBody(data: unknown, headers: Headers): XMLHttpRequestBodyInit | undefined {
  // Only the browser knows the boundary.
  if (is(data, 'FormData')) headers.delete('content-type');
  if (data === undefined || isReadyToSend(data)) return data;
  if (/x-www-form-urlencoded/i.test(headers.get('content-type') ?? '')) return toSearchParams(data as Query);
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return JSON.stringify(data);
}

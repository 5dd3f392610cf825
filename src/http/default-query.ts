// A client's default query, which gives way, name by name, to that of a later client and to a request's own.
import { is } from '../core/dom.js';
import { replacePairs, toSearchParams, type Query } from './encode.js';

/** The names that a query gives a value or, with null, takes away. */
export function namesIn(query: Query): string[] {
  if (typeof query === 'string' || is(query, 'URLSearchParams')) return [...new URLSearchParams(query).keys()];
  return Object.keys(query).filter((name) => query[name] !== undefined);
}

export interface DefaultQuery {
  /** Encoded, with no `?`. */
  pairs: string;
  /** These give way to it, in the query of a `baseUrl`. */
  names: readonly string[];
}

export const NO_QUERY: DefaultQuery = { pairs: '', names: [] };

export function extendQuery({ pairs, names }: DefaultQuery, query: Query): DefaultQuery {
  const added = namesIn(query);
  return { pairs: replacePairs(`?${pairs}`, new Set(added), toSearchParams(query)), names: [...names, ...added] };
}

/** Adds to an absolute URL those of the `defaults` that neither it nor `ownNames` has. */
export function withDefaults(address: string, defaults: string, ownNames: readonly string[]): string {
  // A query would become part of the content of a `data:` URL.
  if (!defaults || !/^https?:/.test(address)) return address;
  const url = new URL(address);
  url.search = replacePairs(`?${defaults}`, new Set([...url.searchParams.keys(), ...ownNames]), url.search.slice(1));
  return url.href;
}

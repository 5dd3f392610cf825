import { UsageError } from '../core/errors.js';
import { RequestBuilder, type ResultCallback } from './builder.js';
import { extendQuery, NO_QUERY, type DefaultQuery } from './default-query.js';
import { replacePairs, setHeaders, type Query } from './encode.js';
import type { RequestSettings } from './prepare.js';
import type { Middleware } from './types.js';

export interface ClientOptions extends RequestSettings {
  /** Put before every URL that is not absolute, with one slash between. Its own query stays, after the path. */
  baseUrl?: string;
  /** Added to every URL, but for the names that the request has itself. */
  query?: Query;
  middleware?: readonly Middleware[];
}

const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const;

/** Starts a request. With a callback, it is sent at once. */
export type RequestMethod = <Body = unknown>(
  url: string | URL,
  callback?: ResultCallback<Body>,
) => RequestBuilder<Body>;

export interface Client extends Readonly<Record<(typeof METHODS)[number], RequestMethod>> {
  /** A client with these defaults on top of this one's. */
  create(options: ClientOptions): Client;
}

/** Gives the URL, and apart from it the query of the base, if that applies. */
function withBase(url: string, baseUrl?: string): { address: string; baseSearch?: string } {
  if (!baseUrl || /^\s*([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return { address: url };
  const [, path = '', baseSearch] = /^([^?#]*)(\?[^#]*)?/.exec(baseUrl)!;
  const address = /^($|\?)/.test(url) ? path + url : `${path.replace(/\/$/, '')}/${url.replace(/^\//, '')}`;
  return { address, baseSearch };
}

function createClient(defaults: ClientOptions, query: DefaultQuery): Client {
  const start =
    (method: string): RequestMethod =>
    <Body>(url: string | URL, callback?: ResultCallback<Body>) => {
      if (typeof url !== 'string' && !(url instanceof URL))
        throw new UsageError(`request.${method}() needs a URL, not ${String(url)}.`);
      if (callback !== undefined && typeof callback !== 'function') {
        throw new UsageError(`request.${method}() takes a URL and a callback. Give data to .data() or .query().`);
      }
      const { address, baseSearch = '' } = withBase(String(url), defaults.baseUrl);
      const defaultQuery = replacePairs(baseSearch, new Set(query.names), query.pairs);
      const builder = new RequestBuilder<Body>(method, address, defaults, defaults.middleware ?? [], defaultQuery);
      return callback ? builder.end(callback) : builder;
    };
  return {
    ...(Object.fromEntries(METHODS.map((method) => [method, start(method)])) as Omit<Client, 'create'>),
    create: (options) => {
      const headers = setHeaders(setHeaders(new Headers(), defaults.headers), options.headers);
      const middleware = [...(defaults.middleware ?? []), ...(options.middleware ?? [])];
      return createClient({ ...defaults, ...options, headers, middleware }, extendQuery(query, options.query ?? ''));
    },
  };
}

export const request: Client = /* @__PURE__ */ createClient({}, NO_QUERY);

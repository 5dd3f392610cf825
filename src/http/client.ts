import { UsageError } from '../core/errors.js';
import { RequestBuilder, type ResultCallback } from './builder.js';
import { setHeaders } from './encode.js';
import type { RequestSettings } from './prepare.js';
import type { Middleware } from './types.js';

export interface ClientOptions extends RequestSettings {
  /** Put before every URL that is not absolute, with one slash between. */
  baseUrl?: string;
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

function withBase(url: string, baseUrl?: string): string {
  if (!baseUrl || /^\s*([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return url;
  return /^($|\?)/.test(url) ? baseUrl + url : `${baseUrl.replace(/\/$/, '')}/${url.replace(/^\//, '')}`;
}

function createClient(defaults: ClientOptions): Client {
  const start =
    (method: string): RequestMethod =>
    <Body>(url: string | URL, callback?: ResultCallback<Body>) => {
      if (typeof url !== 'string' && !(url instanceof URL))
        throw new UsageError(`request.${method}() needs a URL, not ${String(url)}.`);
      if (callback !== undefined && typeof callback !== 'function') {
        throw new UsageError(`request.${method}() takes a URL and a callback. Give data to .data() or .query().`);
      }
      const builder = new RequestBuilder<Body>(
        method,
        withBase(String(url), defaults.baseUrl),
        defaults,
        defaults.middleware ?? [],
      );
      return callback ? builder.end(callback) : builder;
    };
  return {
    ...(Object.fromEntries(METHODS.map((method) => [method, start(method)])) as Omit<Client, 'create'>),
    create: (options) =>
      createClient({
        ...defaults,
        ...options,
        headers: setHeaders(setHeaders(new Headers(), defaults.headers), options.headers),
        middleware: [...(defaults.middleware ?? []), ...(options.middleware ?? [])],
      }),
  };
}

export const request: Client = /* @__PURE__ */ createClient({});

import { UsageError } from '../core/errors.js';
import { quantity, toMilliseconds, type Duration } from '../core/units.js';
import { setHeaders, toBody, toUrl, type HeaderValues, type Query } from './encode.js';
import type { OutgoingRequest, ResponseKind } from './types.js';

export interface RequestSettings {
  headers?: HeaderValues;
  /** `same-origin`. */
  credentials?: RequestCredentials;
  /** For each attempt, body included. 30 s; 0 for none. */
  timeout?: Duration;
  /** How many more attempts an idempotent request may have. 0. */
  retry?: number | string;
  /** The longest body to accept. 64 MB. */
  maxBytes?: number;
  /** How to read the response, whatever its content type. */
  as?: ResponseKind;
  /** False to send none of the page's CSRF tokens. True. */
  csrf?: boolean;
}

export const DEFAULT_TIMEOUT = 30_000;
const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

export const toCount = /* @__PURE__ */ quantity({}, 'a number such as 2');

/** A method that changes nothing on the server. */
export function isSafeMethod(method: string): boolean {
  return /^(GET|HEAD|OPTIONS)$/i.test(method);
}

export function prepareRequest(
  method: string,
  url: string,
  settings: RequestSettings,
  query?: Query,
  data?: unknown,
): OutgoingRequest {
  const verb = method.toUpperCase();
  if (data !== undefined && /^(GET|HEAD)$/.test(verb))
    throw new UsageError(`A ${verb} has no body. Send the data as its query.`);
  const headers = setHeaders(new Headers(), settings.headers);
  return {
    method: verb,
    url: toUrl(url, query),
    headers,
    body: toBody(data, headers),
    credentials: settings.credentials ?? 'same-origin',
    timeout: toMilliseconds(settings.timeout ?? DEFAULT_TIMEOUT),
    retry: toCount(settings.retry ?? 0),
    maxBytes: settings.maxBytes ?? DEFAULT_MAX_BYTES,
    as: settings.as,
    csrf: settings.csrf,
  };
}

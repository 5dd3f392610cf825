import { SinewError } from '../core/errors.js';
import type { OutgoingRequest, RequestResult } from './types.js';

/** The base of what a request can fail with. Its message is fit to show to a person. */
export class RequestError extends SinewError {
  override name = 'RequestError';
  readonly request: OutgoingRequest;
  /** If the server answered. */
  readonly response: RequestResult | undefined;

  constructor(message: string, request: OutgoingRequest, details: { response?: RequestResult; cause?: unknown } = {}) {
    super(message, details);
    this.request = request;
    this.response = details.response && { ...details.response, ok: false, error: this };
  }
}

/** No answer came, or it broke off. Browsers report a CORS refusal in the same way. */
export class NetworkError extends RequestError {
  override name = 'NetworkError';
}

export class TimeoutError extends RequestError {
  override name = 'TimeoutError';
}

export class AbortError extends RequestError {
  override name = 'AbortError';
}

/** A 2xx response that should be JSON is not. */
export class ParseError extends RequestError {
  override name = 'ParseError';
}

/** The body is longer than `maxBytes`. */
export class TooLargeError extends RequestError {
  override name = 'TooLargeError';
}

/** The status is not 2xx, and `expectOk()` asked for one. */
export class HttpError extends RequestError {
  override name = 'HttpError';
  readonly status: number;

  constructor(request: OutgoingRequest, response: RequestResult) {
    super(`The server answered with status ${response.status}.`, request, { response });
    this.status = response.status;
  }
}

export function abortErrorFor(request: OutgoingRequest): AbortError {
  return new AbortError('The request was aborted.', request, { cause: request.signal?.reason });
}

/** The response behind a failure, if a server answered. */
export function responseOf(error: unknown): RequestResult | undefined {
  return error instanceof RequestError ? error.response : undefined;
}

/** A failure as a result. Its status is 0 if no server answered. */
export function resultOf(error: unknown, url: string): RequestResult {
  return (
    responseOf(error) ?? {
      ok: false,
      status: 0,
      headers: new Headers(),
      url,
      redirected: false,
      body: undefined,
      text: '',
      error: error as Error,
    }
  );
}

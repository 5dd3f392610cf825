// The errors of a panel or a frame, which speak the page's language.
import { translated, type Messages, type MessageValues } from '../core/messages.js';
import { HttpError, NetworkError, ParseError, RequestError, TimeoutError, TooLargeError } from '../http/errors.js';
import type { OutgoingRequest, RequestResult } from '../http/types.js';
import { isSuccessStatus, type Outcome } from './verdict.js';

/** A server's own words for an error, which follow the built-in message. */
export const explanations = new WeakMap<Error, string>();

/** The message is looked up at each reading, as the translations may come after the error. */
export function translatable(error: Error, key: keyof Messages, values?: MessageValues): Error {
  const english = error.message;
  return Object.defineProperty(error, 'message', {
    configurable: true,
    get: () => [translated(key, english, values), explanations.get(error)].filter(Boolean).join(' '),
    set: (value: string) => Object.defineProperty(error, 'message', { value, writable: true }),
  });
}

/** For the client's errors. Any other is its author's, or a mistake in the page, and stays as it is. */
export function makeTranslatable(error: Error): void {
  if (error instanceof HttpError) translatable(error, 'status', { status: error.status });
  if (error instanceof TimeoutError) translatable(error, 'timeout', { seconds: error.request.timeout / 1000 });
  if (error instanceof TooLargeError) translatable(error, 'tooLarge', { bytes: error.request.maxBytes });
  if (error instanceof ParseError) translatable(error, 'unreadable');
  if (error instanceof NetworkError) translatable(error, error.message.includes('offline') ? 'offline' : 'unreachable');
}

export function errorFor(outcome: Outcome, request: OutgoingRequest, response: RequestResult): Error {
  if (outcome === 'signed-out')
    return translatable(
      new RequestError('You are signed out. Sign in, and try again.', request, { response }),
      'signedOut',
    );
  if (!isSuccessStatus(response.status)) return new HttpError(request, response);
  return translatable(new RequestError('The server did not accept what was sent.', request, { response }), 'refused');
}

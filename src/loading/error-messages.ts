// Has the errors of a panel or a frame speak the page's language.
import { translated, type Messages, type MessageValues } from '../core/messages.js';
import { HttpError, NetworkError, ParseError, TimeoutError, TooLargeError } from '../http/errors.js';

/** The message is looked up at each reading, as the translations may come after the error. */
export function translatable(error: Error, key: keyof Messages, values?: MessageValues): Error {
  const english = error.message;
  return Object.defineProperty(error, 'message', {
    configurable: true,
    get: () => translated(key, english, values),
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

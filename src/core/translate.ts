import { UsageError } from './errors.js';
import { messageReaders, translations, type Messages } from './messages.js';

/** Gives the whole page these messages, in place of any given before. What is on screen follows. */
export function translate(messages: Messages): void {
  const isTable = typeof messages === 'object' && messages !== null;
  if (!isTable || Object.values(messages).some((text) => text !== undefined && typeof text !== 'string'))
    throw new UsageError("translate() takes an object of texts, such as { retry: 'Noch einmal' }.");
  translations.current = { ...messages };
  for (const reader of messageReaders) reader.requestUpdate();
}

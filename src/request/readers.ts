import { UsageError } from '../core/errors.js';
import { flag, keyword } from '../elements/readers.js';
import { setHeaders, type HeaderValues } from '../http/encode.js';

function parseHeaders(text: string): HeaderValues {
  if (text.startsWith('{')) return JSON.parse(text) as HeaderValues;
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  return Object.fromEntries(
    lines.map((line) =>
      /^\s*([^:]+?)\s*:(.*)/
        .exec(line)!
        .slice(1)
        .map((part) => part.trim()),
    ),
  ) as HeaderValues;
}

export function headerValues(value: unknown): HeaderValues {
  try {
    const values = typeof value === 'string' ? parseHeaders(value.trim()) : (value as HeaderValues);
    setHeaders(new Headers(), values);
    return values;
  } catch {
    // Not the value itself, which may hold a key.
    throw new UsageError('expected a JSON object, or one "Name: value" on each line');
  }
}

/** A flag that a stray value must not turn on. */
export function explicitConsent(value: unknown): boolean {
  if (flag(value) && !['', 'true', 'trusted'].includes(keyword(value)))
    throw new UsageError(`expected no value, not "${String(value)}"`);
  return flag(value);
}

import { UsageError } from '../core/errors.js';
import { toWords } from '../core/units.js';
import type { Reader } from './attribute.js';

export const text = (value: unknown): string => String(value).trim();

export const keyword = (value: unknown): string => text(value).toLowerCase();

const OFF = ['false', 'off', 'no', 'none'];

/** Present means true, unless it says otherwise, as the `"false"` that templates write does. */
export const flag = (value: unknown): boolean => ![...OFF, '0'].includes(keyword(value));

export function oneOf(...choices: string[]): (value: unknown) => string {
  return (value) => {
    if (choices.includes(keyword(value))) return keyword(value);
    throw new UsageError(`expected one of ${choices.join(', ')}, not "${String(value)}"`);
  };
}

/** Gives the words lower-cased and joined by single spaces. */
export function someOf(...choices: string[]): Reader {
  return (value) => {
    const words = toWords(value);
    return (words.length ? words : ['']).map(oneOf(...choices)).join(' ');
  };
}

/** For an attribute that is off by default, and may say so. */
export function orOff(read: Reader): Reader {
  return (value) => (OFF.includes(keyword(value)) ? undefined : read(value));
}

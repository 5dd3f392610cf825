import { UsageError } from './errors.js';
import { LONGEST_WAIT } from './timers.js';

/** Milliseconds, or text with a unit: `400`, `'400ms'`, `'1.5s'`, `'2m'`, `'1h'`. */
export type Duration = number | string;

/** Pixels: `50` or `'50px'`. */
export type Length = number | string;

type Units = Partial<Record<string, number>>;

/** Makes a reader for a number that is not negative, with an optional unit. */
export function quantity(units: Units, expected: string): (value: unknown) => number {
  return (value) => {
    if (typeof value === 'number' && value >= 0 && value <= LONGEST_WAIT) return value;
    const [, digits, unit] = /^(\d*\.?\d+(?:e-?\d+)?) *(\S*)$/.exec(String(value).trim().toLowerCase()) ?? [];
    const amount = Number(digits) * (unit ? Number(units[unit]) : 1);
    if (Number.isNaN(amount)) throw new UsageError(`expected ${expected}, not "${String(value)}"`);
    return Math.min(amount, LONGEST_WAIT);
  };
}

export const toMilliseconds = /* @__PURE__ */ quantity(
  { ms: 1, s: 1000, sec: 1000, m: 60_000, min: 60_000, h: 3_600_000 },
  'a time such as 400ms, 1.5s or 2m',
);

export const toPixels = /* @__PURE__ */ quantity({ px: 1 }, 'a length such as 50px');

/** Splits a list at commas and spaces. */
export function toWords(value: unknown): string[] {
  return String(value).match(/[^\s,]+/g) ?? [];
}

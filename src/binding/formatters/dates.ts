import { isNumeric } from '../expression/arithmetic.js';
import { expireAt } from '../clock.js';
import { intl } from './intl.js';
import { unread } from './numbers.js';
import { formatRelative, nextChange } from './relative.js';
import type { Formatter } from './types.js';

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[\d:.]*) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
/** As in HTTP and mail headers: `Sat, 21 Jun 2025 09:30:00 GMT`. */
const HEADER_DATE = /^([A-Z]{3}, )?\d\d? [A-Z]{3} \d{4} \d\d:\d\d/;

/** ISO 8601 without its separators: `20260112`, `20260112T093000Z`, and with no `T` as databases write it. */
const COMPACT_DATE = /^(\d{4})(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)(Z|[+-]\d{2,4})?)?$/;

function isDayOnly(value: unknown): boolean {
  return typeof value === 'string' && /^\d{4}-?\d\d-?\d\d$/.test(value.trim());
}

function withSeparators(text: string): string {
  const [, year, month, day, hours, minutes, seconds, zone = ''] = COMPACT_DATE.exec(text) ?? [];
  if (!year) return text;
  return `${year}-${month}-${day}${hours ? `T${hours}:${minutes}:${seconds}${zone}` : ''}`;
}

/** Reads only forms that mean one thing: `Date.parse` would find a date in "Room 5". NaN for anything else. */
function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  const text = typeof value === 'string' ? withSeparators(value.trim().toUpperCase()) : '';
  // Up to ten digits in a string are a year, a month or a count of seconds, and not a moment early in 1970.
  if (isNumeric(text || value)) return /^\d{1,10}$/.test(text) ? NaN : new Date(Number(value)).getTime();
  const [, day, time = '00:00', zone = ''] = ISO_DATE.exec(text) ?? [];
  if (!day) return HEADER_DATE.test(text) ? Date.parse(text) : NaN;
  // Engines roll 30 February over into March.
  if (!new Date(day).toJSON()?.startsWith(day)) return NaN;
  // With a time and no zone it is local, which keeps a bare day on that day.
  const offset = zone
    .replace('UTC', 'Z')
    .replace(/^(.\d\d):?(\d\d)?$/, (_, hours: string, minutes: string = '00') => `${hours}:${minutes}`);
  return Date.parse(`${day}T${time}${offset}`);
}

function formatDate(value: unknown, locale: string, options: object): unknown {
  const time = toTime(value);
  if (Number.isNaN(time)) return unread(value);
  // A format keeps the zone that it was made in, so the offset is part of what it is shared by.
  return intl('DateTimeFormat', locale, { ...options, offset: new Date(time).getTimezoneOffset() }).format(time);
}

export const dateFormatters: Record<string, Formatter> = {
  date(value, dateStyle = 'medium') {
    return formatDate(value, this.locale, { dateStyle });
  },
  time(value, timeStyle = 'short') {
    return formatDate(value, this.locale, { timeStyle });
  },
  datetime(value, dateStyle = 'medium', timeStyle = 'short') {
    return formatDate(value, this.locale, { dateStyle, timeStyle });
  },
  relative(value, style = 'long') {
    const time = toTime(value);
    if (Number.isNaN(time)) return unread(value);
    const [moment, now] = [{ time, isDay: isDayOnly(value) }, Date.now()];
    expireAt(() => nextChange(moment, now, this.locale));
    return formatRelative(moment, now, this.locale, style);
  },
};

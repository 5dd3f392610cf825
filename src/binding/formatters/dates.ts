import { intl } from './intl.js';
import { isNumeric, unread } from './numbers.js';
import type { Formatter } from './types.js';

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[\d:.]*) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
/** As in HTTP and mail headers: `Sat, 21 Jun 2025 09:30:00 GMT`. */
const HEADER_DATE = /^([A-Z]{3}, )?\d\d? [A-Z]{3} \d{4} \d\d:\d\d/;

const DAY = 86_400;
const SECONDS_IN = { year: 365 * DAY, month: 30 * DAY, week: 7 * DAY, day: DAY, hour: 3600, minute: 60, second: 1 };

function isDayOnly(value: unknown): boolean {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value.trim());
}

/** Reads only forms that mean one thing: `Date.parse` would find a date in "Room 5". NaN for anything else. */
function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  // Four digits in a string are a year, not a moment in 1970.
  if (isNumeric(value))
    return typeof value === 'string' && value.trim().length <= 4 ? NaN : new Date(Number(value)).getTime();
  const text = typeof value === 'string' ? value.trim().toUpperCase() : '';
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
    // A day is compared with today, and rounded because of daylight saving.
    const seconds = isDayOnly(value)
      ? Math.round((time - new Date().setHours(0, 0, 0, 0)) / 1000 / DAY) * DAY
      : Math.round((time - Date.now()) / 1000);
    const [unit, length] = Object.entries(SECONDS_IN).find(([, each]) => Math.abs(seconds) >= each) ?? [
      isDayOnly(value) ? 'day' : 'second',
      1,
    ];
    return intl('RelativeTimeFormat', this.locale, { numeric: 'auto', style }).format(
      Math.trunc(seconds / length),
      unit as 'day',
    );
  },
};

// Words for the time between a moment and now.
import { intl } from './intl.js';

const DAY = 86_400;
const SECONDS_IN = { year: 365 * DAY, month: 30 * DAY, week: 7 * DAY, day: DAY, hour: 3600, minute: 60, second: 1 };

type Unit = keyof typeof SECONDS_IN;

export interface Moment {
  time: number;
  /** A date with no time, which is compared with today. */
  isDay: boolean;
}

interface Phrase {
  count: number;
  unit: Unit;
  /** `auto` lets `Intl` use a word such as "yesterday". */
  numeric: 'auto' | 'always';
}

/** The number of the local day that a time is in. */
function dayOf(time: number): number {
  return Math.floor((time / 60_000 - new Date(time).getTimezoneOffset()) / (24 * 60));
}

/** From 1 for Monday. Undefined where the engine does not say. */
function firstWeekday(locale: string): number | undefined {
  type Week = { firstDay: number };
  const info: { getWeekInfo?(): Week; weekInfo?: Week } = new Intl.Locale(locale) as object;
  return (info.getWeekInfo?.() ?? info.weekInfo)?.firstDay;
}

/** How many of the calendar's days, weeks, months or years begin between two times. Undefined if that is not known. */
function calendarSteps(unit: Unit, from: number, to: number, locale: string): number | undefined {
  if (unit === 'day') return dayOf(to) - dayOf(from);
  if (unit === 'week') {
    const first = firstWeekday(locale);
    // Day 0 was a Thursday, the fourth day.
    const weekOf = (time: number): number => Math.floor((dayOf(time) + 4 - first!) / 7);
    return first === undefined ? undefined : weekOf(to) - weekOf(from);
  }
  const { calendar } = intl('DateTimeFormat', locale).resolvedOptions();
  if (!/^(gregory|iso8601|buddhist|japanese|roc)$/.test(calendar)) return undefined;
  const [start, end] = [new Date(from), new Date(to)];
  const years = end.getFullYear() - start.getFullYear();
  return unit === 'year' ? years : years * 12 + end.getMonth() - start.getMonth();
}

function secondsUntil({ time, isDay }: Moment, now: number): number {
  return isDay ? (dayOf(time) - dayOf(now)) * DAY : Math.sign(time - now) * Math.round(Math.abs(time - now) / 1000);
}

function unitFor(seconds: number, { isDay }: Moment): Unit {
  const units = Object.keys(SECONDS_IN) as Unit[];
  return units.find((unit) => Math.abs(seconds) >= SECONDS_IN[unit]) ?? (isDay ? 'day' : 'second');
}

function phraseAt(moment: Moment, now: number, locale: string): Phrase {
  const seconds = secondsUntil(moment, now);
  const unit = unitFor(seconds, moment);
  const elapsed = seconds / SECONDS_IN[unit];
  const count = Math.trunc(elapsed);
  if (SECONDS_IN[unit] < DAY) return { count, unit, numeric: 'auto' };
  // The calendar's count serves if it is the elapsed time too, rounded down or to the nearest.
  const steps = calendarSteps(unit, now, moment.time, locale);
  const agrees = steps === count || steps === Math.sign(elapsed) * Math.round(Math.abs(elapsed));
  return agrees ? { count: steps, unit, numeric: 'auto' } : { count, unit, numeric: 'always' };
}

export function formatRelative(moment: Moment, now: number, locale: string, style: unknown): string {
  const { count, unit, numeric } = phraseAt(moment, now, locale);
  return intl('RelativeTimeFormat', locale, { numeric, style }).format(count, unit);
}

/** The next time at which the phrase could change: a step of elapsed time, or for days and more a midnight. */
function nextChance(moment: Moment, now: number): number {
  const midnight = new Date(now).setHours(24, 0, 0, 0);
  if (moment.isDay) return midnight;
  const seconds = secondsUntil(moment, now);
  const step = Math.min(SECONDS_IN[unitFor(seconds, moment)], DAY / 2);
  const steps = Math.floor(Math.abs(seconds) / step);
  // Seconds are rounded, so each begins half a second early.
  const next =
    seconds > 0 ? moment.time - (steps * step - 0.5) * 1000 + 1 : moment.time + ((steps + 1) * step - 0.5) * 1000;
  return step < DAY / 2 ? next : Math.min(next, midnight);
}

/** When the phrase changes. If that is more than a few days off, when to look again. */
export function nextChange(moment: Moment, now: number, locale: string): number {
  const spell = (time: number): string => JSON.stringify(phraseAt(moment, time, locale));
  const shown = spell(now);
  let time = nextChance(moment, now);
  for (let looks = 0; looks < 6 && spell(time) === shown; looks++) time = nextChance(moment, time);
  return time;
}

// One timer for all the text that changes with the time. It sleeps until the next is due, and in a hidden tab.
import { listen } from '../core/listeners/held.js';

/** Timers overflow past this. */
const LONGEST_SLEEP = 2 ** 31 - 1;

const alarms = new Map<object, { time: number; ring: () => void }>();
let timer: number | undefined;
let timerIsFor = Infinity;
let stopWatchingTab: (() => void) | undefined;

/** While an expression is being timed, when its value next changes. */
let expiry: number | undefined;

/** For a formatter. `time` is asked only if someone will act on it. */
export function expireAt(time: () => number): void {
  if (expiry !== undefined) expiry = Math.min(expiry, time());
}

function sleepUntil(time: number): void {
  clearTimeout(timer);
  timerIsFor = time;
  if (time < Infinity && !document.hidden) timer = setTimeout(wake, Math.min(time - Date.now(), LONGEST_SLEEP));
}

function wake(): void {
  const now = Date.now();
  const due = document.hidden ? [] : [...alarms].filter(([, { time }]) => time <= now);
  for (const [owner] of due) cancelAlarm(owner);
  let next = Infinity;
  for (const { time } of alarms.values()) next = Math.min(next, time);
  sleepUntil(next);
  for (const [, { ring }] of due) ring();
}

export function cancelAlarm(owner: object): void {
  if (!alarms.delete(owner) || alarms.size) return;
  sleepUntil(Infinity);
  stopWatchingTab?.();
  stopWatchingTab = undefined;
}

/** Runs `read`, and calls `ring` once when what it read has gone stale. An owner has one alarm at a time. */
export function timed<Value>(owner: object, read: () => Value, ring: () => void): Value {
  const outer = expiry;
  expiry = Infinity;
  try {
    return read();
  } finally {
    // On whole seconds, so that the rows of a long list wake together.
    const time = Math.ceil(expiry / 1000) * 1000;
    expiry = outer;
    if (time === Infinity) cancelAlarm(owner);
    else setAlarm(owner, time, ring);
  }
}

function setAlarm(owner: object, time: number, ring: () => void): void {
  alarms.set(owner, { time, ring });
  stopWatchingTab ??= listen(document, 'visibilitychange', wake);
  if (time < timerIsFor || alarms.size === 1) sleepUntil(time);
}

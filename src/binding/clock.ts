// One timer in each window for all the text that changes with the time. It sleeps until the next is due, and in a hidden tab.
import { documentOf, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { after } from '../core/timers.js';

class Clock {
  readonly #page: Document;
  readonly #alarms = new Map<object, { time: number; ring: () => void }>();
  #cancelTimer?: () => void;
  #timerIsFor = Infinity;
  #stopWatchingTab?: () => void;

  constructor(page: Document) {
    this.#page = page;
  }

  set(owner: object, time: number, ring: () => void): void {
    this.#alarms.set(owner, { time, ring });
    this.#stopWatchingTab ??= listen(this.#page, 'visibilitychange', () => this.#wake());
    if (time < this.#timerIsFor || this.#alarms.size === 1) this.#sleepUntil(time);
  }

  cancel(owner: object): void {
    if (!this.#alarms.delete(owner) || this.#alarms.size) return;
    this.#sleepUntil(Infinity);
    this.#stopWatchingTab?.();
    this.#stopWatchingTab = undefined;
  }

  #sleepUntil(time: number): void {
    this.#cancelTimer?.();
    this.#timerIsFor = time;
    if (time < Infinity && !this.#page.hidden)
      this.#cancelTimer = after(windowOf(this.#page), time - Date.now(), () => this.#wake());
  }

  #wake(): void {
    const now = Date.now();
    const due = this.#page.hidden ? [] : [...this.#alarms].filter(([, { time }]) => time <= now);
    for (const [owner] of due) this.cancel(owner);
    let next = Infinity;
    for (const { time } of this.#alarms.values()) next = Math.min(next, time);
    this.#sleepUntil(next);
    for (const [, { ring }] of due) ring();
  }
}

const clocks = new WeakMap<Document, Clock>();
const clocksByOwner = new WeakMap<object, Clock>();

/** While an expression is being timed, when its value next changes. */
let expiry: number | undefined;

/** For a formatter. `time` is asked only if someone will act on it. */
export function expireAt(time: () => number): void {
  if (expiry !== undefined) expiry = Math.min(expiry, time());
}

export function cancelAlarm(owner: object): void {
  clocksByOwner.get(owner)?.cancel(owner);
}

/** Runs `read`, and calls `ring` once when what it read for `host` has gone stale. An owner has one alarm at a time. */
export function timed<Value>(owner: object, host: Node, read: () => Value, ring: () => void): Value {
  const outer = expiry;
  expiry = Infinity;
  try {
    return read();
  } finally {
    // On whole seconds, so that the rows of a long list wake together.
    const time = Math.ceil(expiry / 1000) * 1000;
    expiry = outer;
    if (time === Infinity) cancelAlarm(owner);
    else setAlarm(owner, documentOf(host), time, ring);
  }
}

function setAlarm(owner: object, page: Document, time: number, ring: () => void): void {
  const clock = clocks.get(page) ?? new Clock(page);
  clocks.set(page, clock);
  clocksByOwner.set(owner, clock);
  clock.set(owner, time, ring);
}

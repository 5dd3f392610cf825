// Who has read what. alien-signals keeps the links, and reuses them when a dependent reads the same things again.
import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import type { Dependent, Subscription } from '../tracking.js';

/** The library's flags, which it declares in a way that cannot be imported. */
const IDLE = 0;
const WATCHING = 2;
const READING = 4;

/** Something that can be read and can change. Its value stays in the store's own objects. */
export class Signal implements ReactiveNode {
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;
  flags: number = IDLE;
  /** Whether all its readers know of a change already, so that a further one costs nothing. */
  isAnnounced = false;

  /** Its last reader has gone. */
  unwatched(): void {}
}

class Reader implements ReactiveNode, Subscription {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  flags: number = WATCHING | READING;
  readonly dependent: Dependent;

  constructor(dependent: Dependent) {
    this.dependent = dependent;
  }

  stop(): void {
    this.begin();
    this.end();
    this.flags = IDLE;
  }

  begin(): void {
    this.depsTail = undefined;
    this.flags = WATCHING | READING;
  }

  /** Drops the links that this read has not used. */
  end(): void {
    this.flags &= ~READING;
    let unused = this.depsTail ? this.depsTail.nextDep : this.deps;
    while (unused) unused = graph.unlink(unused, this);
  }
}

/** The readers that the change being announced has reached. */
let reached: Reader[] = [];
let active: Dependent | undefined;
/** Numbers the reads, so that the library can tell a signal that one of them meets twice. */
let readNumber = 0;

const graph = /* @__PURE__ */ createReactiveSystem({
  update: () => true,
  notify: (reader) => reached.push(reader as Reader),
  unwatched: (signal) => (signal as Signal).unwatched(),
});

export function isTracking(): boolean {
  return active !== undefined;
}

export function track<Input, Value>(dependent: Dependent<Input, Value>, input: Input): Value {
  const outer = active;
  active = dependent;
  readNumber++;
  (dependent.subscription as Reader | undefined)?.begin();
  try {
    return dependent.read(input);
  } finally {
    active = outer;
    (dependent.subscription as Reader | undefined)?.end();
  }
}

/** Only while `isTracking`. */
export function subscribe(signal: Signal): void {
  const dependent = active!;
  dependent.subscription ??= new Reader(dependent);
  signal.isAnnounced = false;
  graph.link(signal, dependent.subscription as Reader, readNumber);
}

export function announce(signal: Signal | undefined): void {
  if (!signal?.subs || signal.isAnnounced) return;
  // A dependent is not told of a change that it makes while it reads, so it must still hear of the next.
  signal.isAnnounced = !isTracking();
  graph.propagate(signal.subs, false);
  // They are told afterwards, as one may read again at once, and so change the links.
  const readers = reached;
  reached = [];
  const outer = active;
  active = undefined;
  try {
    for (const { dependent, flags } of readers) if (flags !== IDLE) dependent.invalidate();
  } finally {
    active = outer;
  }
}

// Watches the viewport once for everyone, through the same media queries that CSS would use.
import { guarded } from '../core/errors.js';
import { listen } from '../core/listeners/held.js';
import { defaultScale } from './default-scale.js';
import type { Reading } from './range.js';
import { stepWhere, type Scale } from './scale.js';

/** What a watcher has to do about a change. Everyone's `leave` runs before anyone's `enter`. */
export interface Reaction {
  leave?: () => void;
  enter?: () => void;
}

export type Watcher = () => Reaction | undefined;

interface Query {
  readonly list: MediaQueryList;
  matches: boolean;
  unbind?: () => void;
}

const watchers = new Set<Watcher>();
const queries = new Map<string, Query>();
let stopResize: (() => void) | undefined;
let isRefreshQueued = false;
/** Read once in each refresh, however many watch. NaN when the stylesheet sets none. */
let stylesheetSize = NaN;
let isRefreshing = false;

function refreshSoon(): void {
  if (isRefreshQueued) return;
  isRefreshQueued = true;
  queueMicrotask(() => {
    isRefreshQueued = false;
    refresh();
  });
}

export function isPrinting(): boolean {
  return mediaHolds('print');
}

/** While the page is printed, a query keeps the answer that it had on screen. */
export function mediaHolds(media: string): boolean {
  let query = queries.get(media);
  if (!query) {
    const list = matchMedia(media);
    queries.set(media, (query = { list, matches: list.matches }));
  }
  if (watchers.size) query.unbind ??= listen(query.list, 'change', refresh);
  if ((media === 'print' || !isPrinting()) && query.matches !== query.list.matches) {
    query.matches = !query.matches;
    // Chromium drops the change event of a list that was read before it could be sent.
    if (!isRefreshing) refreshSoon();
  }
  return query.matches;
}

function readStylesheet(): void {
  if (isPrinting()) return;
  stylesheetSize = parseFloat(getComputedStyle(document.documentElement).getPropertyValue('--sinew-breakpoint'));
}

export function readViewport(scale: Scale): Reading {
  // Every bound is asked, so that every bound is listened to.
  const reached = scale.slice(1).filter(({ from, unit }) => mediaHolds(`(min-width: ${from}${unit})`));
  if (scale === defaultScale) {
    if (!isRefreshing) readStylesheet();
    if (!Number.isNaN(stylesheetSize))
      return { step: stepWhere(scale, ({ size }) => size <= stylesheetSize), size: stylesheetSize };
  }
  const step = reached.at(-1) ?? scale[0]!;
  return { step, size: step.size };
}

/** Has every watcher look again. */
export function refresh(): void {
  if (!watchers.size) return;
  const reactions: Reaction[] = [];
  isRefreshing = true;
  readStylesheet();
  for (const watcher of watchers) guarded(() => reactions.push(watcher() ?? {}));
  isRefreshing = false;
  for (const { leave } of reactions) if (leave) guarded(leave);
  for (const { enter } of reactions) if (enter) guarded(enter);
}

/** Calls the watcher whenever a query that anyone has asked since may have changed. Returns how to stop. */
export function watchViewport(watcher: Watcher): () => void {
  watchers.add(watcher);
  // A stylesheet's own steps change at widths that no query here knows.
  stopResize ??= listen(window, 'resize', refresh);
  return () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    stopResize?.();
    stopResize = undefined;
    for (const query of queries.values()) query.unbind?.();
    queries.clear();
  };
}

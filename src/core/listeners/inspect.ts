import { calls } from './invoke.js';
import { fitsSpec, parseTypes } from './type-list.js';
import type { BoundListener } from './types.js';

export interface CurrentEvent {
  event: Event;
  /** The delegated match, or the target that listens. */
  owner: EventTarget;
  /** Where the event began, inside open shadow roots too. */
  target: EventTarget | null;
  related: EventTarget | null;
  key: string | undefined;
  /** In viewport pixels, for an event that has a place. */
  position: { x: number; y: number } | undefined;
}

/** Describes the event whose handler is running, or gives undefined outside one. */
export function currentEvent(): CurrentEvent | undefined {
  const { event, owner } = calls;
  if (!event || !owner) return undefined;
  const { relatedTarget = null, key, changedTouches } = event as Partial<MouseEvent & KeyboardEvent & TouchEvent>;
  const point = changedTouches?.[0] ?? ('clientX' in event ? (event as MouseEvent) : undefined);
  return {
    event,
    owner,
    target: event.composedPath()[0] ?? event.target,
    related: relatedTarget,
    key,
    position: point && { x: point.clientX, y: point.clientY },
  };
}

/** Everything, a types string such as `'click .editor'`, a pattern for the type, or a test. */
export type TraceFilter = true | string | RegExp | ((event: Event, listener: BoundListener) => boolean);

function toTest(filter: TraceFilter): (event: Event, listener: BoundListener) => boolean {
  if (typeof filter === 'function') return filter;
  if (filter instanceof RegExp) return (_, { type }) => type.search(filter) >= 0;
  const specs = parseTypes(filter === true || filter === '*' ? '' : filter);
  return (_, listener) => specs.some((spec) => fitsSpec(listener, spec));
}

function logToConsole(event: Event, listener: BoundListener): void {
  const { id, type, name, namespaces } = listener;
  console.log(
    `sinew: ${[name ? `${type}#${name}` : type, ...namespaces].join('.')} reached listener ${id}`,
    event,
    listener,
  );
}

/** Logs each matching event with each listener that it reaches, until `trace(false)`. */
export function trace(
  filter: TraceFilter | false = true,
  log: (event: Event, listener: BoundListener) => void = logToConsole,
): void {
  if (filter === false) {
    calls.observer = undefined;
    return;
  }
  const test = toTest(filter);
  calls.observer = (event, listener) => {
    if (test(event, listener)) log(event, listener);
  };
}

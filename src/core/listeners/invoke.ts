import { attributeOf, isElement } from '../dom.js';
import { report, UsageError } from '../errors.js';
import { parseExactly } from '../json.js';
import { describe } from '../tree.js';
import type { Listener } from './listener.js';

/** The call in progress, for `currentEvent`, the observer of every call, for `trace`, and the filter of `trigger`. */
export const calls: {
  event?: Event;
  owner?: EventTarget;
  observer?: (event: Event, listener: Listener) => void;
  isMeantFor?: (event: Event, listener: Listener) => boolean;
} = {};

function dataOf(owner: EventTarget): unknown {
  const json = isElement(owner) && attributeOf(owner, 'data-sinew')?.trim();
  try {
    return json ? parseExactly(json) : undefined;
  } catch (cause) {
    report(new UsageError(`data-sinew on ${describe(owner as Element)} is not JSON: ${(cause as Error).message}`));
    return undefined;
  }
}

export function invoke(listener: Listener, event: Event, owner: EventTarget): void {
  if (!listener.group || !listener.enabled || calls.isMeantFor?.(event, listener) === false) return;
  const { once, passive } = listener.options;
  if (once) listener.group.unregister(listener);

  const { event: outerEvent, owner: outerOwner } = calls;
  calls.event = event;
  calls.owner = owner;
  // The native listener is shared, and is not passive while any of its users is not.
  if (passive) event.preventDefault = () => {};
  try {
    calls.observer?.(event, listener);
    const element = owner as HTMLElement;
    const scope = (listener.scope ?? owner) as HTMLElement;
    if (listener.handler.call(scope, event, element, dataOf(owner), ...listener.args) === false) {
      event.preventDefault();
      event.stopPropagation();
    }
  } catch (error) {
    report(error);
  }
  if (passive) delete (event as Partial<Event>).preventDefault;
  calls.event = outerEvent;
  calls.owner = outerOwner;
}

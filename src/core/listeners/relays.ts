// Brings a group's delegates the events that would never reach its own listener.
import { is, unshadowed } from '../dom.js';
import type { Group } from './group.js';
import { MAY_NOT_BUBBLE } from './native-types.js';

/**
 * Enter and leave events never leave their shadow root, so a delegate outside cannot hear them. An over
 * event does, and comes first: it shows which roots to listen in. Returns how to stop, for those types.
 */
export function relayFromShadowRoots(group: Group): (() => void) | undefined {
  const device = /^(mouse|pointer)(?:enter|leave)$/.exec(group.type)?.[1];
  if (!device) return undefined;

  const lifetime = new AbortController();
  const options = { capture: true, signal: lifetime.signal };
  const relay = (event: Event): void => {
    // A slotted element's event passes through the root too, and is heard where it belongs.
    if (!event.composed && (event.target as Node).getRootNode() === event.currentTarget) group.handleEvent(event);
  };
  const discover = (event: Event): void => {
    for (const node of event.composedPath()) {
      if (node === group.target) break;
      if (!is(node, 'ShadowRoot')) continue;
      node.addEventListener(group.type, relay, options);
      node.addEventListener(`${device}over`, discover, options);
    }
  };
  group.target.addEventListener(`${device}over`, discover, options);
  return () => lifetime.abort();
}

/** Hears an event on its way down, if it will not come back up. Returns how to stop, for the types that may not. */
export function relayFromCapture(group: Group): (() => void) | undefined {
  if (group.capture || !MAY_NOT_BUBBLE.test(group.type)) return undefined;
  const relay = (event: Event): void => {
    if (!event.bubbles && event.eventPhase === event.CAPTURING_PHASE) group.handleInDelegates(event);
  };
  const target = unshadowed(group.target);
  target.addEventListener(group.type, relay, true);
  return () => target.removeEventListener(group.type, relay, true);
}

import { SinewError } from '../errors.js';
import { STARTS_AS_TARGET } from './arguments.js';
import { dispatch } from './dispatch.js';
import { resolveTargets } from './targets.js';
import type { Target } from './types.js';

export interface EmitOptions {
  /** Writes the event to the console. */
  log?: boolean;
}

/** `([target], type, [detail], [options])`, giving what `Results` says for that detail. */
interface Emit<Gives extends keyof Results<unknown>> {
  <Detail = undefined>(
    target: Exclude<Target, string> | `${'.' | '#' | '[' | 'ref:'}${string}`,
    type: string,
    detail?: Detail,
    options?: EmitOptions,
  ): Results<Detail>[Gives];
  <Detail = undefined>(type: string, detail?: Detail, options?: EmitOptions): Results<Detail>[Gives];
}

interface Results<Detail> {
  event: CustomEvent<Detail>;
  verdict: boolean;
  promise: Promise<CustomEvent<Detail>>;
}

/** What `whenEmitted` rejects with. */
export class PreventedError extends SinewError {
  override name = 'PreventedError';
}

function emitOnAll<Detail>(args: unknown[]): CustomEvent<Detail> {
  const hasTarget = typeof args[0] !== 'string' || STARTS_AS_TARGET.test(args[0]);
  const [target, type, detail, options] = (hasTarget ? args : [document, ...args]) as [
    Target,
    string,
    Detail,
    EmitOptions?,
  ];
  const events = resolveTargets(target).map((each) => {
    if (options?.log) console.log(`sinew: ${type}`, each, detail);
    return dispatch(each, type, detail, true);
  });
  return events.find((event) => event.defaultPrevented) ?? events.at(-1) ?? new CustomEvent(type, { detail });
}

/**
 * Dispatches a bubbling, composed, cancelable `CustomEvent` on each target, or on the document.
 * Returns the first that was prevented, or else the last.
 */
export const emit: Emit<'event'> = <Detail>(...args: unknown[]) => emitOnAll<Detail>(args);

/** As `emit`, giving whether no listener prevented the default. */
export const nobodyPrevents: Emit<'verdict'> = (...args: unknown[]) => !emitOnAll(args).defaultPrevented;

/** As `emit`, giving a promise of the event that rejects if a listener prevented the default. */
export const whenEmitted: Emit<'promise'> = <Detail>(...args: unknown[]) => {
  const event = emitOnAll<Detail>(args);
  if (!event.defaultPrevented) return Promise.resolve(event);
  return Promise.reject(new PreventedError(`A listener prevented "${event.type}".`, { cause: event }));
};

/** Prevents the default and keeps the event from every other listener. */
export function halt(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Halts the event, then says so with `sinew-action-consumed`, so that an open menu can still close. */
export function consume(event: Event): void {
  halt(event);
  dispatch(event.target ?? document, 'sinew-action-consumed', { event });
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-action-consumed': CustomEvent<{ event: Event }>;
  }
}

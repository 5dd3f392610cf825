import type { Group } from './group.js';
import type { BoundListener, EventDefinition, ListenerOptions } from './types.js';

/** What a listener can be found by: its id, `#name`, `.namespace`, or the token of its signal. */
export type Key = number | string | symbol;

/** A listener's record, with the parts that only the core sees. */
export interface Listener extends BoundListener {
  readonly options: ListenerOptions;
  readonly keys: Key[];
  /** Unset once the listener is removed. */
  group?: Group;
  ref?: WeakRef<Listener>;
  /** The custom type that feeds it, and how to stop that. */
  definition?: EventDefinition;
  stopSource?: () => void;
}

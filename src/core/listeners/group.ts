import { unshadowed } from '../dom.js';
import { invoke } from './invoke.js';
import type { Listener } from './listener.js';

/** A listener and the element that it is called for. */
export type Call = [listener: Listener, owner: EventTarget];

/** What a group needs to serve delegated listeners. */
export interface Matcher {
  /** Innermost first. */
  match(event: Event): Call[];
  /** The group's listeners have changed. */
  reset(): void;
  /** The group has no listeners left. */
  stop?(): void;
}

/** The listeners of one target, type and phase, behind one native listener. */
export class Group implements EventListenerObject {
  listeners = new Set<Listener>();
  readonly target: EventTarget;
  readonly type: string;
  readonly capture: boolean;
  /** Takes a listener out of the whole registry, and so out of this group. */
  readonly unregister: (listener: Listener) => void;
  delegation?: Matcher;
  /** The calls of the target's own listeners, made by the first event after a change. */
  #ownCalls?: Call[];
  #passiveCount = 0;
  #blockingCount = 0;
  /** The `passive` option that the native listener has, or null while there is none. */
  #nativePassive: boolean | undefined | null = null;

  constructor(target: EventTarget, type: string, capture: boolean, unregister: Group['unregister']) {
    this.target = target;
    this.type = type;
    this.capture = capture;
    this.unregister = unregister;
  }

  add(listener: Listener): void {
    const { index } = listener.options;
    if (index === undefined) this.listeners.add(listener);
    else this.listeners = new Set([...this.listeners].toSpliced(index, 0, listener));
    this.#recount(listener, 1);
  }

  delete(listener: Listener): void {
    this.listeners.delete(listener);
    if (!this.listeners.size) this.delegation?.stop?.();
    this.#recount(listener, -1);
  }

  handleEvent(event: Event): void {
    // Settled before the first call: as with native listeners, one that is added meanwhile waits for the next event.
    this.#ownCalls ??= [...this.listeners]
      .filter(({ selector }) => !selector)
      .map((listener) => [listener, this.target]);
    this.#makeCalls(event, this.delegation?.match(event).concat(this.#ownCalls) ?? this.#ownCalls);
  }

  /** For an event that the target's own listeners are not to hear. */
  handleInDelegates(event: Event): void {
    this.#makeCalls(event, this.delegation!.match(event));
  }

  #makeCalls(event: Event, calls: Call[]): void {
    const wasStopped = event.cancelBubble;
    let halted = false;
    if (calls.length > 1) {
      // The platform offers no way to read this flag.
      event.stopImmediatePropagation = () => {
        halted = true;
        Event.prototype.stopImmediatePropagation.call(event);
      };
    }
    let latestOwner: EventTarget | undefined;
    for (const [listener, owner] of calls) {
      if (halted) break;
      if (owner !== latestOwner && event.cancelBubble && !wasStopped && !listener.options.hearsStopped) continue;
      latestOwner = owner;
      invoke(listener, event, owner);
    }
  }

  /** Keeps the native listener as passive as its users allow, so that scrolling waits only when it must. */
  #recount({ options }: Listener, change: number): void {
    this.#ownCalls = undefined;
    this.delegation?.reset();
    if (options.passive) this.#passiveCount += change;
    if (options.passive === false) this.#blockingCount += change;

    const { type, capture, listeners } = this;
    let passive: boolean | undefined | null;
    if (!listeners.size) passive = null;
    else if (this.#blockingCount) passive = false;
    else if (this.#passiveCount === listeners.size) passive = true;

    if (passive === this.#nativePassive) return;
    const target = unshadowed(this.target);
    if (this.#nativePassive !== null) target.removeEventListener(type, this, capture);
    // A plain boolean is much cheaper to pass than a dictionary.
    if (passive !== null) target.addEventListener(type, this, passive === undefined ? capture : { capture, passive });
    this.#nativePassive = passive;
  }
}

import type { EventDefinition } from '../core/listeners/types.js';
import { contenderFor } from './press.js';

type Fire = Parameters<EventDefinition['on']>[1];

/** Stands between a recognizer and its listener, so that a listener that is bound again at once keeps its gesture. */
export class Relay {
  /** Those unbound in the middle of a gesture, since the last microtask. A row that is moved does that. */
  static readonly #orphans = new Set<Relay>();

  /** `phases` are those that the listener hears. */
  static for(target: EventTarget, fire: Fire, options: object, phases: string[]): Relay {
    const plainOptions = Object.entries(options).filter(([, value]) => Array.isArray(value) || Object(value) !== value);
    const settings = String([phases, plainOptions]);
    const orphan = [...Relay.#orphans].find((each) => each.#target === target && each.#settings === settings);
    const relay = orphan ?? new Relay(target, settings, phases);
    Relay.#orphans.delete(relay);
    relay.#fire = fire;
    return relay;
  }

  readonly observer: (phase: string, detail: object, element: HTMLElement) => void;
  readonly #target: EventTarget;
  readonly #settings: string;
  #fire?: Fire;

  private constructor(target: EventTarget, settings: string, phases: string[]) {
    this.#target = target;
    this.#settings = settings;
    this.observer = (phase, detail, element) => {
      if (phases.includes(phase)) this.#fire?.(detail, element);
    };
  }

  unbind(): void {
    this.#fire = undefined;
    const contender = contenderFor(this.observer);
    if (!contender) return;
    Relay.#orphans.add(this);
    queueMicrotask(() => Relay.#orphans.delete(this) && contender.cancel('removed'));
  }
}

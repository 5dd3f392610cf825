import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { readArguments, type Clause } from './arguments.js';
import { bindAll } from './bind.js';
import { HELD } from './toolkit.js';
import { listenersWith } from './lookup.js';
import type { On } from './on.js';
import { createUnbind } from './registry.js';
import type { EventFor, Handler, ListenerOptions, Unbind } from './types.js';

type Host = ReactiveControllerHost & HTMLElement;

/** As `on`, but the host stands in for the document. */
export type HostOn = (<Types extends string>(
  types: Types,
  handler: Handler<EventFor<Types>>,
  options?: ListenerOptions,
) => Unbind) &
  On;

interface Entry {
  clauses: Clause[];
  options: ListenerOptions;
  /** Reserved by the first call, and the same on every connection. */
  unbind: Unbind;
  waitsForRender: boolean;
  isBound?: boolean;
}

/** Offers `on` to a Lit host. Its listeners are bound while the host is connected. */
export class ListenerController implements ReactiveController {
  readonly #host: Host;
  readonly #defaults: ListenerOptions;
  readonly #entries = new Set<Entry>();
  #isConnected = false;
  #hasRendered = false;

  /** `options` are the defaults for each of its listeners. */
  constructor(host: Host, options: ListenerOptions = {}) {
    this.#host = host;
    this.#defaults = options;
    this.#hasRendered = (host as { hasUpdated?: boolean }).hasUpdated ?? false;
    host.addController(this);
  }

  /** Without a target it listens on the host. A selector target is looked up in what the host renders. */
  readonly on: HostOn = (...args: unknown[]): Unbind => {
    const [clauses, options] = readArguments(args, this.#host);
    const entry: Entry = {
      clauses,
      options: { ...this.#defaults, ...options },
      unbind: createUnbind(),
      waitsForRender: clauses.some(({ target }) => typeof target === 'string'),
    };
    this.#entries.add(entry);
    this.#bindPending();
    const unbind = (): void => {
      this.#entries.delete(entry);
      entry.unbind();
    };
    return Object.assign(unbind, { id: entry.unbind.id });
  };

  hostConnected(): void {
    this.#isConnected = true;
    this.#bindPending();
  }

  hostUpdated(): void {
    this.#hasRendered = true;
    this.#bindPending();
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    for (const entry of this.#entries) {
      // One that `once` or `off` has removed stays removed.
      if (entry.isBound && !listenersWith(entry.unbind.id).length) this.#entries.delete(entry);
      entry.unbind();
      entry.isBound = false;
    }
  }

  #bindPending(): void {
    if (!this.#isConnected) return;
    const context = this.#host.shadowRoot ?? this.#host;
    for (const entry of this.#entries) {
      if (entry.isBound || (entry.waitsForRender && !this.#hasRendered)) continue;
      entry.isBound = true;
      const namespace = `${entry.options.namespace ?? ''} ${HELD}`;
      bindAll(entry.clauses, { context, ...entry.options, namespace }, entry.unbind);
    }
  }
}

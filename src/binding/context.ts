// Passes data down the tree with the web components context protocol, which crosses shadow roots.
import { createContext } from '@lit/context';
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { listen } from '../core/listeners/held.js';
import type { Host } from '../elements/host.js';
import { Scope } from './scope.js';
import type { ScopeConsumer } from './scope-consumer.js';

export const scopeContext = /* @__PURE__ */ createContext<Scope>(/* @__PURE__ */ Symbol.for('sinew.scope'));

/** The scope of each top-level element of a rendered row. Rows are not elements, so they cannot answer for themselves. */
export const renderedScopes = new WeakMap<EventTarget, Scope>();

const providedScopes = new WeakMap<Element, Scope>();
const definedProviders = new WeakSet<object>();
export const consumers = new Set<ScopeConsumer>();
/** The consumers that name their provider, which can come and go without them. */
export const remoteConsumers = new Set<ScopeConsumer>();

/** Resolves when the elements that read this kind of data have caught up with it. */
export async function consumersUpdated(): Promise<void> {
  // Only those with an update to come: one around the provider may be waiting for the provider in turn.
  const pending = [...consumers].filter(({ host }) => (host as Partial<ReactiveElement>).isUpdatePending);
  await Promise.all(pending.map(({ host }) => host.updateComplete));
}

export function scopeProvidedBy(host: Element): Scope | undefined {
  return providedScopes.get(host);
}

/** Offers its `scope` to the host's descendants. */
export class ScopeProvider implements ReactiveController {
  readonly scope = new Scope();
  readonly #host: Host;
  #unbind?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    providedScopes.set(host, this.scope);
    // Lit's own provider keeps its listeners for good, and knows nothing of rows.
    this.#unbind = listen(host, 'context-request', (event) => {
      if (event.context !== scopeContext) return;
      const path = event.composedPath();
      const inside = path.slice(0, path.indexOf(host));
      if (!inside.length) return;
      event.stopPropagation();
      event.callback(renderedScopes.get(inside.find((node) => renderedScopes.has(node))!) ?? this.scope);
    });
    // Only a provider that was defined late has descendants that asked before it could answer.
    for (const consumer of definedProviders.has(host.constructor) ? remoteConsumers : consumers) consumer.lookAgain();
    definedProviders.add(host.constructor);
  }

  hostDisconnected(): void {
    this.#unbind?.();
    for (const consumer of remoteConsumers) consumer.lookAgain();
  }
}

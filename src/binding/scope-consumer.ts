import { ContextEvent } from '@lit/context';
import type { ReactiveController } from '@lit/reactive-element';
import { elementNear } from '../core/tree.js';
import type { Host } from '../elements/host.js';
import { consumers, remoteConsumers, scopeContext, scopeProvidedBy } from './context.js';
import type { Scope } from './scope.js';

/** Finds the scope of the nearest row or provider, or of the provider that `options.from` names. */
export class ScopeConsumer implements ReactiveController {
  readonly host: Host;
  readonly #options: { from?: string };
  readonly #onAssign: () => void;
  #scope?: Scope;
  #from?: string;
  #isStale = true;

  constructor(host: Host, options: { from?: string } = {}, onAssign = (): void => host.requestUpdate()) {
    this.host = host;
    this.#options = options;
    this.#onAssign = onAssign;
    host.addController(this);
  }

  get scope(): Scope | undefined {
    if (consumers.has(this) && (this.#isStale || this.#from !== this.#options.from)) this.#follow(this.#find());
    return this.#scope;
  }

  lookAgain(): void {
    this.#isStale = true;
    this.host.requestUpdate();
  }

  hostConnected(): void {
    consumers.add(this);
    this.lookAgain();
  }

  hostDisconnected(): void {
    consumers.delete(this);
    remoteConsumers.delete(this);
    this.#scope?.watchers?.delete(this.#onAssign);
  }

  #find(): Scope | undefined {
    const { host } = this;
    const from = (this.#from = this.#options.from);
    this.#isStale = false;
    remoteConsumers[from ? 'add' : 'delete'](this);
    if (from) return scopeProvidedBy(elementNear(host, from)!);
    let found: Scope | undefined;
    host.dispatchEvent(new ContextEvent(scopeContext, host, (scope) => (found = scope)));
    return found;
  }

  #follow(scope: Scope | undefined): void {
    this.#scope?.watchers?.delete(this.#onAssign);
    this.#scope = scope;
    if (scope) (scope.watchers ??= new Set()).add(this.#onAssign);
  }
}

import { ScopeConsumer } from '../binding/context.js';
import { Scope } from '../binding/scope.js';
import { TemplateOutlet } from '../binding/template/outlet.js';
import type { Host } from '../elements/host.js';

/** A breakpoint's two templates, of which one at a time is in the page. */
export class Branches {
  readonly #outer: ScopeConsumer;
  readonly #ownScope = new Scope({});
  readonly #whileActive: TemplateOutlet;
  readonly #otherwise: TemplateOutlet;

  constructor(host: Host) {
    this.#outer = new ScopeConsumer(host);
    this.#whileActive = new TemplateOutlet(host);
    this.#otherwise = new TemplateOutlet(host, 'else');
  }

  show(isActive: boolean): void {
    const scope = this.#outer.scope ?? this.#ownScope;
    this.#whileActive.render(isActive ? [scope] : []);
    this.#otherwise.render(isActive ? [] : [scope]);
  }
}

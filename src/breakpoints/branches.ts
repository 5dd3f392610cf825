import { ScopeConsumer } from '../binding/scope-consumer.js';
import { Scope } from '../binding/scope.js';
import { TemplateOutlet } from '../binding/template/outlet.js';
import { unshadowed } from '../core/dom.js';
import { markedOutput, OUTPUT_MARK } from '../copies/output-mark.js';
import type { Host } from '../elements/host.js';
import { templateSupport } from './template-support.js';

function isFromTemplate(element: Element): boolean {
  const outer = unshadowed(element).parentElement;
  return outer !== null && (markedOutput(outer).get(element) === 'template' || isFromTemplate(outer));
}

/** A breakpoint's two templates, of which one at a time is in the page. */
export class Branches {
  readonly #isCopyInTemplate: boolean;
  readonly #outer: ScopeConsumer;
  readonly #ownScope = new Scope({});
  readonly #whileActive: TemplateOutlet;
  readonly #otherwise: TemplateOutlet;

  constructor(host: Host) {
    this.#isCopyInTemplate = host.hasAttribute(OUTPUT_MARK) && isFromTemplate(host);
    this.#outer = new ScopeConsumer(host);
    this.#whileActive = new TemplateOutlet(host);
    this.#otherwise = new TemplateOutlet(host, 'else');
  }

  show(isActive: boolean): void {
    const scope = this.#outer.scope ?? this.#ownScope;
    // It keeps what it came with, and what was typed there, until the template around it has data to render it anew.
    const scopes = this.#isCopyInTemplate && scope.data === undefined ? undefined : [scope];
    this.#whileActive.render(isActive ? scopes : []);
    this.#otherwise.render(isActive ? [] : scopes);
  }
}

/** Lets breakpoints render their templates from now on, with nothing to wait for. */
export function provideBranches(): void {
  templateSupport.Branches = Branches;
}

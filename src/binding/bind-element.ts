import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { dispatch } from '../core/listeners/dispatch.js';
import { listen } from '../core/listeners/held.js';
import { elementNear, findChild } from '../core/tree.js';
import { isSanitized } from '../copies/output.js';
import { attribute } from '../elements/attribute.js';
import { warn } from '../elements/host.js';
import { flag, text } from '../elements/readers.js';
import { ScopeProvider } from './context.js';
import { Enhancer } from './enhance/enhancer.js';
import { ProviderElement } from './provider-element.js';
import { parseJson } from './json.js';
import { faultIn } from './json-fault.js';
import { recursionError } from './recursion.js';
import { isTemplate } from './template/blueprint.js';
import { TemplateOutlet } from './template/outlet.js';

export interface RenderedDetail {
  data: unknown;
}

function isJsonScript(element: Element): element is HTMLScriptElement {
  return element.localName === 'script' && /^\s*application\/json\b/i.test((element as HTMLScriptElement).type);
}

/**
 * Holds data, offers it to its descendants, and renders a template of it into the light DOM.
 *
 * @tag sinew-bind
 * @slot - A `<template>`, a `<script type="application/json">` with the data, and anything else.
 * @slot fallback - Shows until the first render, and so also with no script.
 * @attr {string} data - The data, as JSON.
 * @fires {CustomEvent<RenderedDetail>} sinew-rendered - The DOM has been brought up to date.
 * @fires {CustomEvent<ErrorDetail>} sinew-error - The JSON or an expression is broken.
 */
export class SinewBind extends ProviderElement {
  static override readonly tagName: string = 'sinew-bind';
  static override properties: PropertyDeclarations = { data: { noAccessor: true } };

  /** The id of a `<template>` to render, in place of its child. */
  @attribute(text) template: string | undefined = undefined;

  /** Also binds the children that the server sent, where they stand. Braces in them are never read. */
  @attribute(flag) enhance = false;

  readonly #scope = new ScopeProvider(this).scope;
  readonly #outlet = new TemplateOutlet(this);
  readonly #fallbackSlot = globalThis.document?.createElement('slot');
  #enhancer?: Enhancer;
  /** The text that the data was read from, if it was. */
  #json?: string;
  /** The latest JSON, though a script may have assigned other data since. */
  #servedJson = '';
  #scriptText?: string;
  #scriptObserver?: MutationObserver;
  /** Held until the next update, when listeners can be there to hear of it. */
  #jsonError?: { error: unknown; json: string };
  #renderedVersion = 0;
  #hasRendered = false;
  #missingTemplate?: string;
  #stopWaiting?: () => void;

  /** Plain data, which updates when assigned, or a `store`. Text that starts with `{` or `[` is read as JSON. */
  get data(): unknown {
    return this.#scope.data;
  }

  set data(data: unknown) {
    this.#json = undefined;
    // Frameworks hand the attribute's text to the property.
    if (typeof data === 'string' && /^\s*[[{]/.test(data)) this.#assignJson(data, false);
    else this.#scope.assign(data);
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, previous: string | null, value: string | null): void {
    if (name !== 'data') return super.attributeChangedCallback(name, previous, value);
    this.#assignJson(value ?? '');
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Until the page is parsed, the script may be half there and the template not at all.
    if (this.ownerDocument.readyState === 'loading') {
      this.#stopWaiting = listen(this.ownerDocument, 'readystatechange', () => this.requestUpdate(), { once: true });
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWaiting?.();
    this.#scriptObserver?.disconnect();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.prepend(Object.assign(this.#fallbackSlot, { name: 'fallback' }));
    return root;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isConnected) this.#readScript();
    this.#reportJsonError();

    const hasEnhanced = this.#updateEnhancer();
    const scope = this.#scope;
    const hasData = scope.data !== undefined;
    const template = this.#namedTemplate();
    const refusal = hasData && template && recursionError(this, template, this.#json ?? scope.data);
    if (refusal) this.#outlet.report(refusal);
    const scopes = refusal ? [] : [scope];
    const render = (): boolean => this.#outlet.render(hasData ? scopes : undefined, template);
    const hasChanged = this.#enhancer ? this.#enhancer.renderData(render) : render();
    this.#hasRendered = hasChanged || hasEnhanced || (hasData && scope.version !== this.#renderedVersion);
    this.#renderedVersion = scope.version;
    if (hasData && this.#hasRendered) this.#fallbackSlot.remove();
    super.update(changed);
  }

  protected override updated(): void {
    if (this.#hasRendered) dispatch<RenderedDetail>(this, 'sinew-rendered', { data: this.data });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    // The enhancer hears of new children a moment after they come.
    return this.#enhancer && this.isUpdatePending ? this.updateComplete : isSettled;
  }

  /** Returns whether there was anything to do. */
  #updateEnhancer(): boolean {
    this.#outlet.leavesBlocks = this.enhance;
    if (!this.enhance || isSanitized(this)) {
      this.#enhancer?.stop();
      this.#enhancer = undefined;
      return false;
    }
    // Until there is data, broken JSON leaves the markup as the server sent it.
    const isBroken = this.data === undefined && (this.getAttribute('data') ?? this.#scriptText)?.trim();
    if (isBroken || !this.isConnected || this.ownerDocument.readyState === 'loading') return false;
    return (this.#enhancer ??= new Enhancer(this.#outlet, this.#scope)).update();
  }

  #reportJsonError(): void {
    if (!this.#jsonError) return;
    const { error, json } = this.#jsonError;
    this.#jsonError = undefined;
    this.#outlet.report(error instanceof SyntaxError ? faultIn(json) : error);
  }

  #namedTemplate(): HTMLTemplateElement | undefined {
    const id = this.template;
    if (!id || !this.isConnected) return undefined;
    const template = elementNear(this, id);
    if (isTemplate(template)) return template;
    if (this.ownerDocument.readyState !== 'loading' && this.#missingTemplate !== id) {
      this.#missingTemplate = id;
      warn(this, `template: expected the id of a <template>, not "${id}". The default applies.`);
    }
    return undefined;
  }

  #readScript(): void {
    const element = findChild(this, isJsonScript);
    if (!element) return;
    this.#scriptObserver ??= new MutationObserver(() => this.requestUpdate());
    this.#scriptObserver.observe(element, { childList: true, characterData: true, subtree: true });
    const json = element.textContent;
    // A property that was set before the script was first seen comes first.
    const isOutranked = this.#scriptText === undefined && this.data !== undefined && !this.#enhancer?.holdsOwnData;
    if (json !== this.#scriptText && !isOutranked) this.#assignJson(json);
    if (this.ownerDocument.readyState === 'loading' && this.#jsonError) this.#jsonError = undefined;
    else this.#scriptText = json;
  }

  /** After broken JSON, what was there stays. */
  #assignJson(json: string, mayMerge = true): void {
    try {
      if (this.#enhancer && mayMerge) this.#enhancer.serve(parseJson(this.#servedJson) ?? {}, parseJson(json));
      else this.#scope.assign(parseJson(json));
      this.#json = this.#servedJson = json;
      this.#jsonError = undefined;
    } catch (error) {
      this.#jsonError = { error, json: json.trim() };
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-bind': SinewBind;
  }
  interface GlobalEventHandlersEventMap {
    'sinew-rendered': CustomEvent<RenderedDetail>;
  }
}

import { css, ReactiveElement, type CSSResultGroup } from '@lit/reactive-element';
import { applyStyles } from './styles.js';

/** The base of all the tags. */
export abstract class SinewElement extends ReactiveElement {
  static override styles: CSSResultGroup = css`
    :host { display: block; }
    :host([hidden]) { display: none !important; }
  `;

  /** The name that `define` uses unless given another. */
  static readonly tagName: string;

  /** @internal Whether its child templates are its own to render, so that an outer template leaves them. */
  static readonly rendersTemplates: boolean = false;

  /** Registers the element. If the name is taken, the first definition stays. */
  static define(tagName = this.tagName, registry: CustomElementRegistry | undefined = globalThis.customElements): void {
    if (!registry || registry.get(tagName)) return;
    const Class = this as unknown as CustomElementConstructor;
    // A registry takes each constructor once, so a second name needs a subclass.
    registry.define(tagName, registry.getName?.(Class) ? class extends Class {} : Class);
  }

  /** @internal */
  readonly internals = this.attachInternals();

  /** @internal Shows the children. */
  protected readonly defaultSlot = globalThis.document?.createElement('slot');

  /** @internal Set by whatever in the tag has content to save when another library begins to morph it. */
  declare beforeMorph?: () => void;

  /** @internal No server sends these attributes, so a morph takes them away. It does so before it turns to the children. */
  override removeAttribute(name: string): void {
    if (/^(state|current|data-sinew-output)$/.test(name)) this.beforeMorph?.();
    super.removeAttribute(name);
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.renderRoot) this.#applyStyles(this.renderRoot as ShadowRoot);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof SinewElement).shadowRootOptions);
    this.#applyStyles(root);
    root.append(this.defaultSlot);
    return root;
  }

  #applyStyles(root: ShadowRoot): void {
    applyStyles(root, (this.constructor as typeof SinewElement).elementStyles);
  }
}

import { css, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { attribute, computed } from '../elements/attribute.js';
import { text } from '../elements/readers.js';
import { BindingController } from './binding-controller.js';
import { DataElement, dataProperty } from '../elements/data-element.js';
import { toText } from './expression/text.js';

/**
 * Shows the value of an expression as text.
 *
 * @tag sinew-text
 * @slot - The fallback, until there is data.
 * @fires {CustomEvent<TextChangeDetail>} sinew-text-change - The value has changed.
 * @fires {CustomEvent<ErrorDetail>} sinew-error - The expression is broken.
 */
export class SinewText extends DataElement {
  static override readonly tagName: string = 'sinew-text';

  static override styles: CSSResultGroup = [DataElement.styles, css`:host { display: inline; }`];

  /** An expression, such as `user.name:Guest`. */
  @attribute(String) expr: string | undefined = undefined;
  /** Text with placeholders, such as `{first} {last}`, in place of `expr`. */
  @attribute(String) format: string | undefined = undefined;
  /** The id of the `sinew-bind` or `sinew-request` to take the data from, in place of the nearest. */
  @attribute(text) from: string | undefined = undefined;
  /** Its own data, ahead of any around it. */
  @dataProperty data: unknown = undefined;

  /** @internal */
  readonly isEager = true;
  readonly #controller = new BindingController(this, this);
  #text?: Text;

  /** The result. Undefined while the fallback shows. */
  @computed() get value(): unknown {
    return this.#controller.value;
  }

  protected override update(changed: PropertyValues): void {
    const { value } = this;
    const textNode = (this.#text ??= new Text());
    const shown = value === undefined ? this.defaultSlot : textNode;
    if (textNode.data !== toText(value)) textNode.data = toText(value);
    if (!shown.parentNode) (shown === textNode ? this.defaultSlot : textNode).replaceWith(shown);
    super.update(changed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-text': SinewText;
  }
}

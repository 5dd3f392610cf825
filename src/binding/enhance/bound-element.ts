import { attributeOf, unshadowed } from '../../core/dom.js';
import { boundAttributes, type BoundAttributes } from '../../dom/bound-attributes.js';
import { entryOf, isField, showEntry } from '../../fields/entries.js';
import { afterFields } from '../../fields/field-update.js';
import { isUnsent, noteUnsent, statusOf } from '../../fields/unsent.js';
import { actionPart, isActing, twoWayPlan } from '../template/acting.js';
import { bindExpressionAttribute, type Written } from '../template/attributes.js';
import { sinewClassOf } from '../template/blueprint.js';
import type { Compiler } from '../template/compiler.js';
import { fieldAttributePart } from '../template/field-parts.js';
import type { Part } from '../template/part.js';
import { targetOf } from '../template/safety.js';
import type { ValuePart } from '../template/value-parts.js';
import type { PartOwner } from '../template/view.js';
import { ServedField } from './served-field.js';
import { hasServedValue, noteServedValue } from './served-values.js';

const ENTRY_PROPERTY = /^\.(value|checked)/;

/** The attribute of the element that a bound one writes to. A field's entry has rules of its own. */
function attributeWrittenBy(name: string): string | undefined {
  return ENTRY_PROPERTY.test(name) ? undefined : (/^(class|style)\./.exec(name)?.[1] ?? targetOf(name));
}

/** The parts of one of the server's elements. Its attributes stay on it, for a morph or a copy to find. */
export class BoundElement implements BoundAttributes {
  readonly fields: ServedField[] = [];
  readonly #element: Element;
  readonly #attributes: Written[];
  readonly #parts: Part[] = [];
  readonly #writers: [attribute: string, part: ValuePart<Element>, binding: string][] = [];
  #hasRendered = false;

  /** `names` are those of its attributes that are expressions. */
  constructor(element: Element, names: string[], owner: PartOwner, compiler: Compiler) {
    this.#element = element;
    const attributes = names.map((name) => ({ name, value: attributeOf(element, name)! }));
    this.#attributes = attributes;
    for (const attribute of attributes) if (!isActing(attribute)) this.#addValue(attribute, owner, compiler);
    // Last, so that a checkbox has its own value by the time it is compared with the data.
    for (const attribute of attributes) if (isActing(attribute)) this.#addActing(attribute, owner, compiler);
    boundAttributes.set(element, this);
  }

  isBoundAs(names: string[]): boolean {
    const isSame = ({ name, value }: Written): boolean => value === attributeOf(this.#element, name);
    return names.length === this.#attributes.length && this.#attributes.every(isSame);
  }

  has(name: string): boolean {
    if (/^(value|checked)$/.test(name) && this.fields.some(({ hasDataDefault }) => hasDataDefault)) return true;
    return this.#writers.some(([attribute]) => attribute === name);
  }

  /** Without a name, all of them. */
  rewrite(name?: string): void {
    const writers = this.#writers.filter(([attribute]) => (name ?? attribute) === attribute);
    if (name) for (const [, , binding] of writers) noteServedValue(this.#element, binding, name);
    for (const [, part] of writers) part.rewrite();
    for (const field of this.fields) field.writeDefault();
  }

  refresh(): void {
    if (!this.#hasRendered) this.#keepEarlyTyping();
    this.#hasRendered = true;
    for (const part of this.#parts) part.refresh();
  }

  pause(): void {
    for (const part of this.#parts) part.pause();
  }

  release(): void {
    this.pause();
    // Another `sinew-bind` may have taken the element by now.
    if (boundAttributes.get(this.#element) === this) boundAttributes.delete(this.#element);
  }

  /** New data for a `.value` overrules the person. Its first is not new: it is only late. */
  #keepEarlyTyping(): void {
    const field = this.#element;
    if (!this.#attributes.some(({ name }) => ENTRY_PROPERTY.test(name))) return;
    if (!isField(field) || !isUnsent(statusOf(field))) return;
    const entry = entryOf(field);
    afterFields(() => {
      showEntry(field, entry);
      noteUnsent(field);
    });
  }

  #addValue(attribute: Written, owner: PartOwner, compiler: Compiler): void {
    const element = unshadowed(this.#element);
    const isSinew = element.localName.includes('-') && sinewClassOf(element.localName) !== undefined;
    const binding = bindExpressionAttribute(element, attribute, compiler, isSinew);
    if (!binding) return;
    const part = fieldAttributePart(this.#element, attribute.name, binding)(owner, this.#element as never);
    const written = attributeWrittenBy(attribute.name);
    this.#parts.push(part);
    if (!written) return;
    this.#writers.push([written, part as ValuePart<Element>, attribute.name]);
    if (!hasServedValue(this.#element, attribute.name)) noteServedValue(this.#element, attribute.name, written);
  }

  #addActing(attribute: Written, owner: PartOwner, compiler: Compiler): void {
    const element = this.#element;
    if (attribute.name.startsWith('on.')) {
      const create = actionPart(attribute, compiler);
      if (create) this.#parts.push(create(owner, element as never));
      return;
    }
    const plan = twoWayPlan(element, attribute, compiler);
    if (!plan) return;
    const field = new ServedField(owner, element, plan, attribute.value.trim());
    this.fields.push(field);
    this.#parts.push(field);
  }
}

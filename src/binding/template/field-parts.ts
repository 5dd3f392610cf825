// The parts of a template that bear on what a field shows. They report to fields/field-update.ts, which decides.
import { is, isElement, isForm, matches, unshadowed } from '../../core/dom.js';
import { FIELDS, fieldsOf, isCheckable, isField, type Field } from '../../fields/entries.js';
import { assignValue, FieldChange, watchArea, watchField } from '../../fields/field-update.js';
import { isRecordId } from '../../fields/names.js';
import { toText } from '../expression/text.js';
import type { Expression } from '../expression/types.js';
import type { AttributeBinding } from './attributes.js';
import { targetOf } from './safety.js';
import { propertyWriter, ValuePart, valuePart, writeText, type Write } from './value-parts.js';
import type { PartOwner, PartPlan } from './view.js';

const INPUT_PROPERTY = /^(value|checked|selected|files)/;

/** The field that a node is, or is in. */
export function fieldAround(node: Node): Field | null {
  const element = isElement(node) ? node : node.parentElement;
  return element && unshadowed(element).closest<Field>(FIELDS);
}

/** How a bound attribute bears on the field that its element is or is in, if it does. */
function changeBy(element: Element, attribute: string): FieldChange | undefined {
  const name = targetOf(attribute);
  if (attribute.startsWith('.') && INPUT_PROPERTY.test(name) && !matches(element, 'option')) return FieldChange.Default;
  if (!/^(input|select|textarea|option)$/.test(unshadowed(element).localName)) return undefined;
  if (name === 'value')
    return matches(element, 'option, [type=checkbox], [type=radio]') ? FieldChange.Surroundings : FieldChange.Default;
  if (name === 'checked' || name === 'selected') return FieldChange.Default;
  return /^(min|max|step|type|multiple)$/.test(name) ? FieldChange.Surroundings : undefined;
}

/** A part that has its field watched, even if its own value is the same: a saved field then shows that value again. */
class FieldPart<N extends Node> extends ValuePart<N> {
  readonly #change: FieldChange;

  constructor(view: PartOwner, node: N, expression: Expression, write: Write<N>, change: FieldChange) {
    super(view, node, expression, write);
    this.#change = change;
  }

  protected override commit(value: unknown, wasAssigned: boolean): void {
    const field = fieldAround(this.node);
    if (field) watchField(field, this.#change);
    super.commit(value, wasAssigned);
  }
}

function saysWhatFieldsAreFor(element: Element): boolean {
  if (!is(element, 'HTMLInputElement')) return true;
  return isCheckable(element) || (element.type === 'hidden' && isRecordId(element.name));
}

/** Whether an attribute may say which record a form is for, or which choice a checkbox or a radio is. */
function mayIdentify(element: Element, attribute: string): boolean {
  if (isForm(element)) return /^(\.|attr\.)?action$/.test(attribute);
  return is(element, 'HTMLInputElement') && /^(\.|attr\.)?value$/.test(attribute);
}

/** Has the fields around an element watched before such an attribute changes. */
function watchingNeighbours(write: Write<HTMLElement>): Write<HTMLElement> {
  return (element, value) => {
    if (unshadowed(element).isConnected && saysWhatFieldsAreFor(element)) {
      const form = isForm(element) ? element : (element as HTMLInputElement).form;
      const root = unshadowed(element).getRootNode() as ParentNode;
      if (form) watchArea(form, () => fieldsOf(form));
      else watchArea(root, () => [...root.querySelectorAll<Field>('input[type=checkbox], input[type=radio]')]);
    }
    write(element, value);
  };
}

export function fieldAttributePart(
  element: Element,
  name: string,
  [expression, write]: AttributeBinding,
): PartPlan['create'] {
  const watchedWrite = mayIdentify(element, name) ? watchingNeighbours(write) : write;
  const change = changeBy(element, name);
  if (change === undefined) return valuePart(expression, watchedWrite);
  return (view, node: HTMLElement) => new FieldPart(view, node, expression, watchedWrite, change);
}

/** The text of a textarea is its default, and that of an option may be its value. */
export function fieldTextPart(holder: 'textarea' | 'option', expression: Expression): PartPlan['create'] {
  const change = holder === 'textarea' ? FieldChange.Default : FieldChange.Surroundings;
  return (view, node: Text) => new FieldPart(view, node, expression, writeText, change);
}

/** Writes a property. On a field, `.value`, `.checked` and `.selected` become its default, so a reset shows them again. */
export function fieldPropertyWriter(name: string): Write<Element> {
  const writeProperty = propertyWriter(name);
  if (!INPUT_PROPERTY.test(name)) return writeProperty;
  return (element, value) => {
    const field = isField(element) || is(element, 'HTMLOptionElement') ? fieldAround(element) : null;
    if (name === 'value' && field === element && !isCheckable(element) && field.type !== 'file') {
      assignValue(field, toText(value));
    } else if (matches(element, name === 'checked' ? 'input' : 'option') && /^(checked|selected)$/.test(name)) {
      if (field) watchField(field, FieldChange.Value);
      element.toggleAttribute(name, Boolean(value));
    } else {
      const setsEntry = field === element && !isCheckable(element);
      if (setsEntry) watchField(field, FieldChange.Settled);
      writeProperty(element, value);
    }
  };
}

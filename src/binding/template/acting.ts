// The attributes by which a template acts: `on.…`, `bind.value` and `bind.checked`.
import { matches, unshadowed } from '../../core/dom.js';
import { isField } from '../../fields/entries.js';
import { BindingError } from '../errors.js';
import { ActionPart } from './action-part.js';
import { withoutBraces } from './attributes.js';
import type { Compiler } from './compiler.js';
import { TwoWayPart } from './two-way-part.js';
import type { PartPlan } from './view.js';

export function isActing({ name }: Attr): boolean {
  return /^(on|bind)\../.test(name);
}

/** Alpine's and Vue's. Any other dot may be part of an event's name, as in Bootstrap's `shown.bs.modal`. */
const MODIFIER =
  /\.(prevent|stop|once|self|window|document|outside|away|debounce|throttle|passive|capture)(\.|$)|^key(down|up)\./;

function actionRefusal(type: string): string | undefined {
  return MODIFIER.test(type) ? 'An event takes no modifiers. Use #event in the expression' : undefined;
}

function bindingRefusal(element: Element, property: string): string | undefined {
  if (property !== 'value' && property !== 'checked') return 'Expected bind.value or bind.checked';
  if (unshadowed(element).localName.includes('-')) return undefined;
  if (!isField(element) || element.type === 'file')
    return 'Only a field that is typed in or chosen, or a custom element, can be bound';
  const mayBeCheckable = matches(element, '[type=checkbox], [type=radio], input:not([type])');
  return property === 'checked' && !mayBeCheckable ? 'Only a checkbox or a radio has bind.checked' : undefined;
}

/** Takes such an attribute off the template's element, and gives its part. */
export function actingPart(element: Element, attribute: Attr, compiler: Compiler): PartPlan['create'] | undefined {
  const { name, value } = attribute;
  const source = withoutBraces(value);
  const subject = name.slice(name.indexOf('.') + 1);
  const isAction = name.startsWith('on.');
  unshadowed(element).removeAttributeNode(attribute);

  let refusal = isAction ? actionRefusal(subject) : bindingRefusal(element, subject);
  if (!compiler.mayAct) refusal = 'A template in sanitized HTML may not act';
  if (refusal) return void compiler.report(new BindingError(refusal, `${name}="${value}"`));
  if (isAction) {
    const [expression, types] = [compiler.expression(source), [subject]];
    return (view, node: Element) => new ActionPart(view, node, expression, types);
  }
  const reference = compiler.reference(source);
  return reference && ((view, node: Element) => new TwoWayPart(view, node, reference, subject));
}

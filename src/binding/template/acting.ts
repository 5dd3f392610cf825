// The attributes by which a template acts: `on.…`, `bind.value` and `bind.checked`.
import { matches, unshadowed } from '../../core/dom.js';
import { isField } from '../../fields/entries.js';
import { BindingError } from '../errors.js';
import { ActionPart } from './action-part.js';
import { withoutBraces, type Written } from './attributes.js';
import type { Compiler } from './compiler.js';
import { readTrigger } from './event-modifiers.js';
import { ModifiedActionPart } from './modified-action-part.js';
import { TwoWayPart, type TwoWayPlan } from './two-way-part.js';
import type { PartPlan } from './view.js';

export function isActing({ name }: Written): boolean {
  return /^(on|bind)\../.test(name);
}

function refuse(problem: string, { name, value }: Written, compiler: Compiler): undefined {
  compiler.report(new BindingError(problem, `${name}="${value}"`));
}

function modifierRefusal(modifiers: string[]): string | undefined {
  const unknown = modifiers.find((word) => !/^(change|trim|number)$/.test(word));
  return unknown === undefined ? undefined : `Unknown modifier "${unknown}". Expected change, trim or number`;
}

function bindingRefusal(element: Element, property: string): string | undefined {
  if (property !== 'value' && property !== 'checked') return 'Expected bind.value or bind.checked';
  if (unshadowed(element).localName.includes('-')) return undefined;
  if (!isField(element) || element.type === 'file')
    return 'Only a field that is typed in or chosen, or a custom element, can be bound';
  const mayBeCheckable = matches(element, '[type=checkbox], [type=radio], input:not([type])');
  return property === 'checked' && !mayBeCheckable ? 'Only a checkbox or a radio has bind.checked' : undefined;
}

export function actionPart(attribute: Written, compiler: Compiler): PartPlan['create'] | undefined {
  const subject = attribute.name.slice('on.'.length);
  const { trigger, problem } = readTrigger(subject);
  if (problem) refuse(problem, attribute, compiler);
  if (!trigger) return undefined;
  const [expression, types] = [compiler.action(withoutBraces(attribute.value)), [trigger.type]];
  if (trigger.type === subject) return (view, node: Element) => new ActionPart(view, node, expression, types);
  return (view, node: Element) => new ModifiedActionPart(view, node, expression, trigger);
}

export function twoWayPlan(element: Element, attribute: Written, compiler: Compiler): TwoWayPlan | undefined {
  const [, property = '', ...modifiers] = attribute.name.split('.');
  const refusal = bindingRefusal(element, property) ?? modifierRefusal(modifiers);
  if (refusal) return refuse(refusal, attribute, compiler);
  const reference = compiler.reference(withoutBraces(attribute.value));
  return (
    reference && {
      reference,
      property,
      waitsForChange: modifiers.includes('change'),
      trims: modifiers.includes('trim'),
      readsNumber: modifiers.includes('number'),
    }
  );
}

/** The part for such an attribute in a template. */
export function actingPart(element: Element, attribute: Written, compiler: Compiler): PartPlan['create'] | undefined {
  if (!compiler.mayAct) return refuse('A template in sanitized HTML may not act', attribute, compiler);
  if (attribute.name.startsWith('on.')) return actionPart(attribute, compiler);
  const plan = twoWayPlan(element, attribute, compiler);
  return plan && ((view, node: Element) => new TwoWayPart(view, node, plan));
}

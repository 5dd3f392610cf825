import { documentOf, elementById, is, matches, unshadowed } from '../core/dom.js';
import { runCommand } from '../elements/commands.js';
import { currentPress } from './press.js';

const PICKERS =
  'input:is([type=file], [type=color], [type=date], [type=time], [type=datetime-local], [type=month], [type=week])';
const ELSEWHERE = ':is([target], [formtarget]):not([target=""], [target=_self], [target=_top], [target=_parent])';

/** Whether a command opens a picker or a window, which browsers allow only after a user activation. */
function needsActivation(target: HTMLElement, command: string): boolean {
  if (command !== 'click' && command !== 'submit') return false;
  const outer = unshadowed(target).closest('a, area, button, input, label') ?? target;
  const control = (is(outer, 'HTMLLabelElement') && outer.control) || outer;
  if (matches(control, ':any-link:not([target])'))
    return documentOf(control).querySelector(`base${ELSEWHERE}`) !== null;
  const { form } = unshadowed(control) as Partial<HTMLButtonElement>;
  const isSubmitter = form && (control as HTMLButtonElement).type === 'submit';
  return matches(control, `${PICKERS}, ${ELSEWHERE}`) || Boolean(isSubmitter && matches(form, ELSEWHERE));
}

/** Runs a finished gesture's command, if it has one. A finger or a pen gives no activation until it lifts, so some wait. */
export function runGestureCommand(source: HTMLElement, id?: string, command?: string): void {
  if (!id || !command) return;
  const press = currentPress();
  const target = elementById(source, id);
  const run = (): void => runCommand(source, id, command);
  if (press?.lacksActivation && target && needsActivation(target, command)) press.afterRelease.push(run);
  else run();
}

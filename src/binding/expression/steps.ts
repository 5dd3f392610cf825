// The closures that the parser builds an expression from, one kind for each form of the language.
import { formatterNamed } from '../formatters/registry.js';
import { toLocale } from '../language.js';
import { tracker } from '../tracking.js';
import { isInternalName, read, readOwn, screen } from './access.js';
import { callElementMethod, isElementMethod } from './element-methods.js';
import { holderOf } from './globals.js';
import { hasField, lookUp } from './look-up.js';
import { toText } from './text.js';
import type { Frame, Refuse, Step } from './types.js';

function valuesOf(args: Step[], focus: unknown, frame: Frame): unknown[] {
  return args.map((argument) => argument(focus, frame));
}

export function constant(value: unknown): Step {
  return () => value;
}

export function member(name: string, args: Step[] | undefined, refuse: Refuse): Step {
  if (isInternalName(name)) return (focus) => readOwn(focus, name);
  if (!args) {
    return (focus, _, comparedWith) =>
      tracker && comparedWith !== undefined
        ? tracker.readCompared(focus, name, refuse, comparedWith)
        : read(focus, name, refuse);
  }
  return (focus, frame) => {
    // A missing value shows as a blank, but an action that does nothing would be a riddle.
    if (frame.event && typeof focus === 'object' && focus && !(name in focus))
      refuse(`"${name}" is not a method of this value (in a row, the data's own are on #root)`);
    const values = valuesOf(args, focus, frame);
    if (isElementMethod(focus, name, frame)) return callElementMethod(focus, name, values, frame);
    return read(focus, name, refuse, values);
  };
}

/** The first step of a bare argument. */
export function onFocusElseData(name: string, step: Step): Step {
  return (focus, frame) => step(hasField(focus, name) ? focus : frame.data, frame);
}

export function indexed(key: Step, refuse: Refuse): Step {
  return (focus, frame) => lookUp(focus, key(focus, frame), refuse);
}

export function global(name: string, args: Step[] | undefined, refuse: Refuse): Step {
  return (focus, frame) => read(holderOf(name, frame), name, refuse, args && valuesOf(args, focus, frame));
}

export function mapped(name: string, refuse: Refuse): Step {
  const table = global(name, undefined, refuse);
  return (focus, frame) => lookUp(table(focus, frame), focus, refuse);
}

export function stored(name: string, step: Step): Step {
  return (focus, frame) => {
    frame.variables!.set(name, step(focus, frame));
    return focus;
  };
}

export function rootOf(frame: Frame): Frame {
  return frame.parent ? rootOf(frame.parent) : frame;
}

const VARIABLES = new Map<string, (frame: Frame) => unknown>([
  ['event', (frame) => frame.event],
  ['index', (frame) => frame.index],
  ['item', (frame) => screen(frame.data)],
  ['parent', (frame) => screen(frame.parent?.data)],
  ['root', (frame) => screen(rootOf(frame).data)],
]);

export function variable(name: string): Step {
  const builtIn = VARIABLES.get(name);
  return (_, frame) => (frame.variables?.has(name) ? frame.variables.get(name) : builtIn?.(frame));
}

/** The formatter is looked up at each use, as plugins come and go while the expression stays cached. */
export function formatted(name: string, args: Step[], refuse: Refuse): Step {
  return (focus, frame) => {
    const formatter = formatterNamed(name) ?? refuse(`Expected a formatter, but none is named "${name}",`);
    if (focus == null) return undefined;
    const locale = toLocale(frame.locale ?? globalThis.document?.documentElement.lang ?? '');
    try {
      return screen(Reflect.apply(formatter, { locale }, [focus, ...valuesOf(args, focus, frame)]));
    } catch (error) {
      // What `Intl` throws for an unknown currency or style.
      if (error instanceof RangeError) refuse(`${name}: ${error.message}`);
      throw error;
    }
  };
}

export function sequence(steps: Step[]): Step {
  const [first] = steps as [Step];
  if (steps.length === 1) return first;
  const last = steps.at(-1)!;
  const leading = steps.slice(0, -1);
  const toOwner: Step =
    leading.length === 1 ? first : (start, frame) => leading.reduce((focus, step) => step(focus, frame), start);
  return (focus, frame, comparedWith) => last(toOwner(focus, frame), frame, comparedWith);
}

export function not(operand: Step): Step {
  return (focus, frame) => !operand(focus, frame);
}

/** `&&` stops at the first falsy operand and `||` at the first truthy one. Each gives that operand. */
export function logical(operands: Step[], stopsAt: boolean): Step {
  if (operands.length === 1) return operands[0]!;
  return (focus, frame) => {
    let value: unknown;
    for (const operand of operands) {
      value = operand(focus, frame);
      if (Boolean(value) === stopsAt) break;
    }
    return value;
  };
}

export function conditional(test: Step, whenTrue: Step, whenFalse: Step): Step {
  return (focus, frame) => (test(focus, frame) ? whenTrue : whenFalse)(focus, frame);
}

/** Gives the value of the last, or a promise for all the work that is still under way. */
export function statements(steps: Step[]): Step {
  if (steps.length === 1) return steps[0]!;
  return (focus, frame) => {
    const values = valuesOf(steps, focus, frame);
    return values.some((value) => value instanceof Promise) ? Promise.all(values) : values.at(-1);
  };
}

const isObject = (value: unknown): boolean =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** By text, so that `5` equals `'5'` and a missing value equals `''`, yet `0` does not. Dates by their time. */
function equal(a: unknown, b: unknown): boolean {
  if (isObject(a) || isObject(b)) return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : a === b;
  if (typeof a === 'number' && typeof b === 'number') return a === b || Object.is(a, b);
  return toText(a) === toText(b);
}

export const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ['==', equal],
  ['!=', (a, b) => !equal(a, b)],
  ['===', (a, b) => a === b],
  ['!==', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

export function comparison(operator: string, left: Step, right: Step): Step {
  const compare = COMPARISONS.get(operator)!;
  if (operator === '===' || operator === '!==')
    return (focus, frame) => compare(left(focus, frame) as number, right(focus, frame) as number);
  // Null would count as 0, where a missing value is neither more nor less than anything.
  return (focus, frame) =>
    compare((left(focus, frame) ?? undefined) as number, (right(focus, frame) ?? undefined) as number);
}

/** `==` or `!=` between a value of one row's and a field that all the rows read, so that a store can tell them apart. */
export function selection(operator: string, own: Step, shared: Step): Step {
  const wantsEqual = operator === '==';
  return (focus, frame) => {
    const value = own(focus, frame) ?? '';
    return equal(value, shared(focus, frame, value)) === wantsEqual;
  };
}

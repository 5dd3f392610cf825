// The closures that the parser builds an expression from, one kind for each form of the language.
import { formatterNamed } from '../formatters/registry.js';
import { toLocale } from '../language.js';
import { hasField, isInternalName, lookUp, read, readOwn, screen } from './access.js';
import { holderOf } from './globals.js';
import type { Frame, Refuse, Step } from './types.js';

function valuesOf(args: Step[], focus: unknown, frame: Frame): unknown[] {
  return args.map((argument) => argument(focus, frame));
}

export function constant(value: unknown): Step {
  return () => value;
}

export function member(name: string, args: Step[] | undefined, refuse: Refuse): Step {
  if (isInternalName(name)) return (focus) => readOwn(focus, name);
  if (!args) return (focus) => read(focus, name, refuse);
  return (focus, frame) => {
    // A missing value shows as a blank, but an action that does nothing would be a riddle.
    if (frame.event && typeof focus === 'object' && focus && !(name in focus))
      refuse(`"${name}" is not a method of this value (in a row, the data's own are on #root)`);
    return read(focus, name, refuse, valuesOf(args, focus, frame));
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

function rootOf(frame: Frame): Frame {
  return frame.parent ? rootOf(frame.parent) : frame;
}

export function variable(name: string): Step {
  return (_, frame) => {
    if (frame.variables?.has(name)) return frame.variables.get(name);
    if (name === 'event') return frame.event;
    if (name === 'index') return frame.index;
    if (name === 'parent') return screen(frame.parent?.data);
    return screen(name === 'item' ? frame.data : name === 'root' ? rootOf(frame).data : undefined);
  };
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
  const [first, second] = steps as [Step, Step];
  if (steps.length === 1) return first;
  if (steps.length === 2) return (focus, frame) => second(first(focus, frame), frame);
  return (start, frame) => steps.reduce((focus, step) => step(focus, frame), start);
}

export function not(operand: Step): Step {
  return (focus, frame) => !operand(focus, frame);
}

/** `&&` stops at the first falsy operand and `||` at the first truthy one. Each gives that operand. */
export function logical(operands: Step[], stopsAt: boolean): Step {
  if (operands.length === 1) return operands[0]!;
  return (focus, frame) => {
    let value: unknown;
    for (const operand of operands) if (Boolean((value = operand(focus, frame))) === stopsAt) break;
    return value;
  };
}

/** By text, so that `5` equals `'5'` and a missing value equals `''`, yet `0` does not. Dates by their time. */
function equal(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  return a === b || (Object(a) !== a && Object(b) !== b && String(a ?? '') === String(b ?? ''));
}

export const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ['==', equal],
  ['!=', (a, b) => !equal(a, b)],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

export function comparison(operator: string, left: Step, right: Step): Step {
  const compare = COMPARISONS.get(operator)!;
  // Null would count as 0, where a missing value is neither more nor less than anything.
  return (focus, frame) =>
    compare((left(focus, frame) ?? undefined) as number, (right(focus, frame) ?? undefined) as number);
}

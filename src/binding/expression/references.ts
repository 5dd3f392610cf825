// Paths that can be written to, and the operators by which an action writes to them.
import { isElement } from '../../core/dom.js';
import { calculate, toNumber } from './arithmetic.js';
import { assign } from './assign.js';
import { isInGlobal } from './globals.js';
import { lookUp } from './look-up.js';
import { indexed, rootOf, sequence } from './steps.js';
import { toText } from './text.js';
import type { Frame, Location, Reference, Refuse, Step } from './types.js';

export function reference(start: Step, keys: Step[], usesIndex: boolean, refuse: Refuse): Reference {
  const [leading, last] = [keys.slice(0, -1), keys.at(-1)!];
  const readLast = indexed(last, refuse);
  const toOwner = sequence([start, ...leading.map((key) => indexed(key, refuse))]);
  return {
    evaluate: (frame) => readLast(toOwner(frame.data, frame), frame),
    locate(frame) {
      const owner = toOwner(frame.data, frame);
      const key = last(owner, frame);
      return { owner, read: () => lookUp(owner, key, refuse), write: (value) => assign(owner, key, value, refuse) };
    },
    createOwners(frame) {
      let owner = start(frame.data, frame);
      for (const step of leading) {
        const key = step(owner, frame);
        if (lookUp(owner, key, refuse) === undefined) assign(owner, key, {}, refuse);
        owner = lookUp(owner, key, refuse);
      }
    },
    usesLocale: false,
    usesIndex,
  };
}

/** An action may have stored a global or an element in the data, and a row's item may be a global's. */
function locateInData(target: Reference, frame: Frame, refuse: Refuse): Location {
  const location = target.locate(frame);
  const { data } = rootOf(frame);
  if (location.owner === data) return location;
  if (isElement(location.owner)) refuse('This path leads into an element, which cannot be written,');
  if (isInGlobal(location.owner, data)) refuse('This path leads into a global, which cannot be written,');
  return location;
}

/** A blank counts as 0, so that a counter starts from an empty field. A word is refused, as it would be lost. */
function amountOf(value: unknown, refuse: Refuse): number {
  return toNumber(value) ?? (toText(value) === '' ? 0 : refuse(`Expected a number, not "${toText(value)}",`));
}

function combine(previous: unknown, operator: string, value: unknown, refuse: Refuse): unknown {
  const isBlank = toText(previous) === '';
  const joins = operator === '+=' && (typeof value === 'string' || (typeof previous === 'string' && !isBlank));
  if (joins) return calculate(previous, '+', value);
  return calculate(amountOf(previous, refuse), operator[0]!, amountOf(value, refuse));
}

/** `=`, `+=` and `-=`. */
export function assignment(target: Reference, operator: string, operand: Step, refuse: Refuse): Step {
  return (focus, frame) => {
    const location = locateInData(target, frame, refuse);
    const value =
      operator === '=' ? operand(focus, frame) : combine(location.read(), operator, operand(focus, frame), refuse);
    location.write(value);
    return value;
  };
}

/** `++` and `--`. */
export function increment(target: Reference, operator: string, gives: 'old' | 'new', refuse: Refuse): Step {
  const change = operator === '++' ? 1 : -1;
  return (_, frame) => {
    const location = locateInData(target, frame, refuse);
    const old = amountOf(location.read(), refuse);
    location.write(old + change);
    return gives === 'old' ? old : old + change;
  };
}

import { toText } from './text.js';
import type { Step } from './types.js';

const NUMERIC = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function isNumeric(value: unknown): boolean {
  return typeof value !== 'object' && NUMERIC.test(String(value).trim());
}

/** Undefined for what is missing or is no number, such as a blank or a word. */
export function toNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'boolean' || value instanceof Date || isNumeric(value) ? Number(value) : undefined;
}

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

export function calculate(left: unknown, operator: string, right: unknown): number | string | undefined {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) return toText(left) + toText(right);
  const [a, b] = [toNumber(left), toNumber(right)];
  return a === undefined || b === undefined ? undefined : OPERATIONS[operator]!(a, b);
}

export interface Term {
  operator: string;
  operand: Step;
}

/** From left to right in one loop, so that a long sum needs no deep stack. */
export function arithmetic(first: Step, terms: Term[]): Step {
  if (!terms.length) return first;
  return (focus, frame) => {
    let result = first(focus, frame);
    for (const { operator, operand } of terms) result = calculate(result, operator, operand(focus, frame));
    return result;
  };
}

export function negated(operand: Step): Step {
  return (focus, frame) => calculate(-1, '*', operand(focus, frame));
}

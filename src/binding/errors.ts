import { SinewError, type ErrorDetail } from '../core/errors.js';
import { dispatch } from '../core/listeners/dispatch.js';
import { describe } from '../core/tree.js';

/** An expression, a template or a `data` attribute is broken, or asks for something that is refused. */
export class BindingError extends SinewError {
  override name = 'BindingError';
  /** The text that is at fault. */
  readonly expression: string;
  /** Where in it, counted from 1. */
  readonly column: number;

  constructor(problem: string, expression: string, column = 1) {
    const start = Math.max(column - 40, 0);
    const excerpt = `${start ? '…' : ''}${expression.slice(start, start + 80)}${expression.length > start + 80 ? '…' : ''}`;
    super(`${problem} at column ${column} of "${excerpt}"`);
    this.expression = expression;
    this.column = column;
  }
}

export type ErrorReporter = (error: unknown) => void;

/** Gives each distinct error one event and one console message, however many rows meet it. */
export function reporterFor(host: HTMLElement): ErrorReporter {
  const seen = new Set<string>();
  return (thrown) => {
    const error = thrown instanceof Error ? thrown : new SinewError(String(thrown));
    if (seen.has(error.message)) return;
    seen.add(error.message);
    console.error(`${describe(host)} ${error.message}`, host);
    dispatch<ErrorDetail>(host, 'sinew-error', { error });
  };
}

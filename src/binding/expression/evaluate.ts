import { UsageError } from '../../core/errors.js';
import { cached } from '../cache.js';
import { joinFormat, splitFormat } from './format.js';
import { parse, parseAction, parseReference } from './parser.js';
import { plainPath } from './plain-path.js';
import type { BindOptions, Expression } from './types.js';

function asSource(text: unknown): string {
  if (typeof text !== 'string')
    throw new UsageError(`The expression must be a string, not ${String(text)}. It comes before the data.`);
  return text;
}

export const compile = /* @__PURE__ */ cached((source): Expression => plainPath(asSource(source)) ?? parse(source));

export const compileAction = /* @__PURE__ */ cached(parseAction);

export const compileReference = /* @__PURE__ */ cached(parseReference);

export const compileFormat = /* @__PURE__ */ cached((format): Expression => {
  const { texts, holes } = splitFormat(asSource(format));
  return joinFormat(
    texts,
    holes.map((hole) => compile(hole)),
  );
});

/** The value of an expression, or `''` if it is missing. */
export function evalBind(expression: string, data?: unknown, options?: BindOptions): unknown {
  return compile(expression).evaluate({ data, globals: options?.globals, locale: options?.locale }) ?? '';
}

/** Fills each `{expression}` in a text. `{{` and `}}` are plain braces. */
export function bindFormat(format: string, data?: unknown, options?: BindOptions): string {
  return compileFormat(format).evaluate({ data, globals: options?.globals, locale: options?.locale }) as string;
}

/** The value of an expression for each item of a list. */
export function select(
  list: Iterable<unknown> | null | undefined,
  expression: string,
  options?: BindOptions,
): unknown[] {
  const { evaluate } = compile(expression);
  const parent = { data: list };
  return Array.from(list ?? [], (data, index) => evaluate({ ...options, data, index, parent }) ?? '');
}

import { BindingError, type ErrorReporter } from '../errors.js';
import { compile, compileAction, compileReference } from '../expression/evaluate.js';
import { joinFormat, splitFormat, type Format } from '../expression/format.js';
import { toText } from '../expression/text.js';
import type { Expression, Reference } from '../expression/types.js';
import { tracker } from '../tracking.js';

const NOTHING: Expression = { evaluate: () => undefined, usesLocale: false, usesIndex: false };

/** A mistaken id or timestamp must not hang the page. */
const MOST_COUNTED_ROWS = 10_000;

function countTo(count: number, source: string): number[] {
  if (count > MOST_COUNTED_ROWS)
    throw new BindingError(`Expected at most ${MOST_COUNTED_ROWS} rows for "each", not ${count},`, source);
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** Compiles a template's expressions so that a broken one is reported and comes out blank, and the rest still render. */
export class Compiler {
  readonly report: ErrorReporter;
  readonly warn: (message: string) => void;

  /** Whether `on.…` and `bind.…` are allowed. */
  readonly mayAct: boolean;
  /** Whether anything that it has compiled so far reads `#index`. */
  usesIndex = false;
  /** How many fields, and tags that may render some, it has met so far. */
  places = 0;

  constructor(report: ErrorReporter, warn: (message: string) => void, mayAct: boolean) {
    this.mayAct = mayAct;
    this.report = report;
    this.warn = warn;
  }

  expression(source: string, convert?: (value: unknown) => unknown): Expression {
    return this.#guard(() => compile(source), convert);
  }

  /** The expression of an `on.…`, which may write. */
  action(source: string): Expression {
    return this.#guard(() => compileAction(source));
  }

  reference(source: string): Reference | undefined {
    const reference = this.#reporting(() => compileReference(source));
    if (reference?.usesIndex) this.usesIndex = true;
    return reference && { ...reference, evaluate: (frame) => this.#reporting(() => reference.evaluate(frame)) };
  }

  #guard(parse: () => Expression, convert?: (value: unknown) => unknown): Expression {
    const { report } = this;
    const { evaluate, usesLocale, usesIndex } = this.#reporting(parse) ?? NOTHING;
    this.usesIndex ||= usesIndex;
    return {
      usesLocale,
      usesIndex,
      evaluate(frame) {
        try {
          return convert ? convert(evaluate(frame)) : evaluate(frame);
        } catch (error) {
          report(error);
          return convert?.(undefined);
        }
      },
    };
  }

  #reporting<Result>(attempt: () => Result): Result | undefined {
    try {
      return attempt();
    } catch (error) {
      return void this.report(error);
    }
  }

  /** Always gives an array. */
  list(source: string): Expression {
    return this.expression(source, (value) => {
      if (value == null || value === '') return [];
      if (typeof value === 'number' || (typeof value === 'string' && /^\d+$/.test(value)))
        return countTo(Number(value), source);
      if (typeof value !== 'object' || !(Symbol.iterator in value)) {
        const found =
          typeof value === 'object'
            ? `an object with the fields ${Object.keys(value).join(', ')}`
            : `a ${typeof value}`;
        throw new BindingError(`Expected a list for "each", not ${found},`, source);
      }
      const list = value as Iterable<unknown>;
      return tracker ? tracker.itemsOf(list) : [...list];
    });
  }

  /** Text with a stray brace stays as it is. */
  split(text: string): Format {
    try {
      return splitFormat(text);
    } catch (error) {
      this.report(error);
      return { texts: [text], holes: [] };
    }
  }

  holes({ holes }: Format): Expression[] {
    return holes.map((hole) => this.expression(hole, toText));
  }

  text(format: Format): Expression {
    const [hole, ...others] = format.holes;
    if (hole === undefined || others.length || format.texts.join(''))
      return joinFormat(format.texts, this.holes(format));
    // A number is quicker to compare than to spell, so the DOM spells it, and only when it is new.
    return this.expression(hole, (value) => (Number.isFinite(value) ? value : toText(value)));
  }
}

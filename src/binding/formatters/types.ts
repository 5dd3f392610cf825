export interface FormatterContext {
  /** The nearest `lang`, as a tag that `Intl` accepts. */
  readonly locale: string;
}

/** Gets the value in focus, which is never null or undefined, and then its arguments. */
export type Formatter = {
  // A method's parameters are bivariant, which lets a formatter declare what it takes.
  format(this: FormatterContext, value: unknown, ...args: unknown[]): unknown;
}['format'];

declare module '../../core/plugins/types.js' {
  interface Plugin {
    /** For `value|name` and `value|name(arguments)` in expressions. */
    formatters?: Record<string, Formatter>;
  }
}

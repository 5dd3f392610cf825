export interface BindOptions {
  /** Values for `*name` and `@name`, ahead of those given to `provide`. */
  globals?: Readonly<Record<string, unknown>>;
  /** For formatters. The document's `lang` if left out. */
  locale?: string;
}

/** Everything that an expression can see. */
export interface Frame extends BindOptions {
  data: unknown;
  index?: number;
  parent?: Frame;
  /** In an action. */
  event?: Event;
  /** In an action: runs a callback once the page shows what the action has changed. */
  afterRender?: (callback: () => void) => void;
  variables?: Map<string, unknown>;
}

/**
 * A compiled piece of an expression: from the value in focus to the next. Missing values are undefined.
 * `comparedWith` is given if all that matters of the result is whether it equals that value.
 */
export type Step = (focus: unknown, frame: Frame, comparedWith?: unknown) => unknown;

/** Throws a `BindingError` that points at the step. */
export type Refuse = (problem: string) => never;

export interface Expression {
  /** Gives undefined or null for a missing value. */
  readonly evaluate: (frame: Frame) => unknown;
  /** Whether it has a formatter, and so needs the frame's `locale`. */
  readonly usesLocale: boolean;
  readonly usesIndex: boolean;
}

/** The field that a path leads to at one moment. */
export interface Location {
  readonly owner: unknown;
  read(): unknown;
  write(value: unknown): void;
}

/** A path that can be written to. */
export interface Reference extends Expression {
  locate(frame: Frame): Location;
  /** Puts an empty object in the place of each one on the way that is not there. */
  createOwners(frame: Frame): void;
}

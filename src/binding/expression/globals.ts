import { toText } from './text.js';
import type { Frame } from './types.js';

function Format(format: unknown, ...values: unknown[]): string {
  return toText(format).replace(/{{|}}|{(\d+)}/g, (match, index?: string) =>
    index ? toText(values[Number(index)]) : match[0]!,
  );
}

const BUILT_IN = { String: { Format } };

const provided = /* @__PURE__ */ Object.create(null) as Record<string, unknown>;

/** Offers a value to every expression, as `*name` and `@name`. Returns how to take it back. */
export function provide(name: string, value: unknown): () => void {
  provided[name] = value;
  return () => {
    if (provided[name] === value) delete provided[name];
  };
}

/** The object that holds a global of this name. */
export function holderOf(name: string, { globals }: Frame): object | undefined {
  return [globals, provided, BUILT_IN].find((holder) => holder && Object.hasOwn(holder, name));
}

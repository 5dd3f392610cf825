// Names and dots alone are by far the commonest expression. They need no parser, and are quicker than its closures.
import { BindingError } from '../errors.js';
import { isInternalName, pathReader, screen } from './access.js';
import type { Expression, Refuse } from './types.js';

const PATH = /^(?!(true|false|null)\b)[\p{L}_][\p{L}\w]*(\.[\p{L}_][\p{L}\w]*)*$/u;
const LONGEST = 1000;

const ITEM: Expression = { evaluate: ({ data }) => screen(data), usesLocale: false, usesIndex: false };

/** Undefined for any other expression. */
export function plainPath(source: string): Expression | undefined {
  if (source === '' || source === '#item') return ITEM;
  if (source.length > LONGEST || !PATH.test(source)) return undefined;
  const names = source.split('.');
  if (names.some(isInternalName)) return undefined;
  const refusers = names.map((name, index): Refuse => (problem) => {
    throw new BindingError(problem, source, names.slice(0, index + 1).join('.').length - name.length + 1);
  });
  return { evaluate: pathReader(names, refusers), usesLocale: false, usesIndex: false };
}

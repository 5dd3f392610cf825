import { contributions, type Contributions } from '../../core/contributions.js';
import { registerBuiltIn } from '../../core/plugins/built-in.js';
import { toText } from '../expression/text.js';
import { dateFormatters } from './dates.js';
import { intl } from './intl.js';
import { numberFormatters, unread } from './numbers.js';
import type { Formatter } from './types.js';

const textFormatters: Record<string, Formatter> = {
  upper(value) {
    return toText(value).toLocaleUpperCase(this.locale);
  },
  lower(value) {
    return toText(value).toLocaleLowerCase(this.locale);
  },
  list(value, joiner) {
    if (!(Array.isArray(value) || value instanceof Set)) return unread(value);
    const items = [...(value as Iterable<unknown>)].map(toText).filter(Boolean);
    return intl('ListFormat', this.locale, { type: joiner === 'or' ? 'disjunction' : 'conjunction' }).format(items);
  },
  json: (value, indent) => JSON.stringify(value, null, indent as number),
  // Changes nothing: it marks a hole in a URL as one not to percent-encode.
  url: (value) => value,
};

function entries(value: unknown): unknown {
  if (typeof value !== 'object') return undefined;
  const pairs = value instanceof Map || Array.isArray(value) ? [...value.entries()] : Object.entries(value!);
  // Frozen, so that a field which is bound to one of these copies says that it cannot write.
  return pairs.map(([key, each]: [unknown, unknown]) => Object.freeze({ key, value: each }));
}

function installFormatters(): Contributions<Formatter> {
  registerBuiltIn('sinew-formatters', {
    version: '1.0.0',
    formatters: { ...numberFormatters, ...dateFormatters, ...textFormatters },
  });
  return contributions('formatters');
}

/** A bundle that evaluates no expression drops this, with its plugin. */
const formatters = /* @__PURE__ */ installFormatters();

export function formatterNamed(name: string): Formatter | undefined {
  // It is in no plugin, so that a page which has its own `entries` can go on registering that.
  return formatters.members.get(name) ?? (name === 'entries' ? entries : undefined);
}

import { isNumeric } from '../expression/arithmetic.js';
import { toText } from '../expression/text.js';
import { intl } from './intl.js';
import type { Formatter } from './types.js';

const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** For a value that a formatter cannot read: itself, or a missing value where it would show as NaN or Invalid Date. */
export function unread(value: unknown): unknown {
  return Number.isNaN(value instanceof Date ? value.getTime() : value) ? undefined : value;
}

function formatNumber(
  value: unknown,
  locale: string,
  digits: unknown,
  options: Intl.NumberFormatOptions = {},
): unknown {
  if (!isNumeric(value)) return unread(value);
  const format = intl('NumberFormat', locale, {
    ...options,
    // No minus sign for what rounds to nothing.
    signDisplay: 'negative',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  // As text, so that a long decimal from a server loses no digits.
  return format.format(String(value).trim() as `${number}`);
}

export const numberFormatters: Record<string, Formatter> = {
  number(value, digits) {
    return formatNumber(value, this.locale, digits);
  },
  percent(value, digits) {
    return formatNumber(value, this.locale, digits, { style: 'percent' });
  },
  currency(value, code, digits) {
    // No currency is safe to assume.
    if (!code) return formatNumber(value, this.locale, digits ?? 2);
    return formatNumber(value, this.locale, digits, { style: 'currency', currency: toText(code).trim() });
  },
  plural(value, ...forms) {
    if (!isNumeric(value) || !forms.length) return unread(value);
    const rules = intl('PluralRules', this.locale);
    const used: string[] = rules.resolvedOptions().pluralCategories;
    const categories = forms.length > 2 ? PLURAL_CATEGORIES.filter((category) => used.includes(category)) : ['one'];
    const form = forms[categories.indexOf(rules.select(Number(value)))] ?? forms.at(-1);
    return toText(form).replaceAll('#', toText(formatNumber(value, this.locale, undefined)));
  },
};

// Between a field's entry, which is text, and data, which may be a number, a flag or a list.
import { isLongInteger } from '../../core/json.js';
import { entryOf, type Field } from '../../fields/entries.js';
import { isNumeric } from '../expression/arithmetic.js';
import { toText } from '../expression/text.js';

/** The modifiers of a `bind.value` that say how text becomes data. */
export interface Reading {
  readonly trims: boolean;
  readonly readsNumber: boolean;
}

const isList = (data: unknown): data is Iterable<unknown> => Array.isArray(data) || data instanceof Set;

/** A choice keeps the type of the data that it replaces. */
function typedLike(example: unknown, text: string): unknown {
  if (typeof example === 'number' && String(Number(text)) === text) return Number(text);
  return typeof example === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}

/** Text that no number can stand for stays text, so that nothing typed is lost. */
function numberIn(text: string): number | string | null {
  if (!text.trim()) return null;
  return isNumeric(text) && !isLongInteger(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function readText(text: string, { trims, readsNumber }: Reading): unknown {
  const read = trims ? text.trim() : text;
  return readsNumber ? numberIn(read) : read;
}

/** A value of the type that the data holds, if it holds any. */
export function exampleIn(data: unknown): unknown {
  return isList(data) ? [...data][0] : data === '' ? undefined : data;
}

/** What a field holds when it shows this data. */
export function entryFor(field: Field, data: unknown): string[] {
  const { type } = field;
  if (type !== 'select-multiple' && type !== 'checkbox' && type !== 'radio') return [toText(data)];
  const texts = isList(data) ? [...data].map(toText) : [toText(data)];
  if (type === 'select-multiple') return data == null ? [] : texts;
  const isChecked = type === 'checkbox' && !isList(data) ? Boolean(data) : texts.includes(field.value);
  return isChecked ? [field.value] : [];
}

/** The data once it has taken up what the field holds. If there is nothing to change, it is `data` itself. */
export function dataFrom(field: Field, data: unknown, dataExample: unknown, reading: Reading): unknown {
  const example = reading.readsNumber ? 0 : dataExample;
  const entry = entryOf(field) as string[];
  const listOf = (items: unknown[]): unknown => (data instanceof Set ? new Set(items) : items);
  if (field.type === 'number' || field.type === 'range')
    return toText(data) === field.value ? data : numberIn(field.value);
  const shown = entryFor(field, data);
  const isShown = entry.length === shown.length && entry.every((text) => shown.includes(text));
  if (isShown) return data;

  if (field.type === 'select-multiple') return listOf(entry.map((text) => typedLike(example, text)));
  if (field.type === 'checkbox') {
    if (!isList(data)) return entry.length > 0;
    const others = [...data].filter((item) => toText(item) !== field.value);
    return listOf([...others, ...entry.map((text) => typedLike(example, text))]);
  }
  // An unchecked radio, or a select with no such option, has nothing to say.
  if (!entry.length) return data;
  return field.type === 'radio' || field.type === 'select-one'
    ? typedLike(example, entry[0]!)
    : readText(entry[0]!, reading);
}

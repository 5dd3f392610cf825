// Reads and writes what a field holds, in one form for every kind of field.
import { is, matches, unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A field's text, its chosen values or its files. An unchecked box has none. */
export type Entry = readonly (string | File)[];

export const FIELDS =
  'textarea, select, input:not([type=hidden], [type=submit], [type=button], [type=reset], [type=image])';

/** What a template's `.value` or `bind.value` has given each field. It outranks the markup as the field's default. */
const boundValues = new WeakMap<Field, readonly string[]>();

const passwords = new WeakSet<Field>();

/** On an edited field with `bind.value`: a hash of what the data held before. A copy's data starts over from that. */
export const EDIT_MARK = 'data-sinew-was';

export function isField(node: EventTarget): node is Field {
  return matches(node, FIELDS);
}

export function isCheckable(field: Element): field is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return is(field, 'HTMLInputElement') && (field.type === 'checkbox' || field.type === 'radio');
}

/** Also those that stand outside the form and name it. */
export function fieldsOf(form: HTMLFormElement): Field[] {
  return [...unshadowed(form).elements].filter(isField);
}

export function fieldsIn(nodes: Iterable<Node>): Field[] {
  return selectAmong<Field>(nodes, FIELDS);
}

export function isSameEntry(a: Entry, b: Entry): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

const valuesOf = (options: HTMLOptionElement[]): string[] => options.map(({ value }) => value);

export function entryOf(field: Field): Entry {
  switch (field.type) {
    case 'select-one':
    case 'select-multiple':
      return valuesOf([...(field as HTMLSelectElement).options].filter(({ selected }) => selected));
    case 'checkbox':
    case 'radio':
      return (field as HTMLInputElement).checked ? [field.value] : [];
    case 'file':
      return [...(field as HTMLInputElement).files!];
    default:
      return [field.value];
  }
}

/** The options that the markup or the data marks as selected. */
function markedValues(select: HTMLSelectElement): string[] {
  const bound = boundValues.get(select);
  const isMarked = (option: HTMLOptionElement): boolean =>
    bound === undefined ? option.defaultSelected : bound.includes(option.value);
  const marked = valuesOf([...select.options].filter(isMarked));
  return select.multiple ? marked : marked.slice(-1);
}

function defaultChoice(select: HTMLSelectElement): Entry {
  const marked = markedValues(select);
  const fallsBackOnFirst = !select.multiple && select.size <= 1 && !boundValues.has(select);
  if (marked.length || !fallsBackOnFirst) return marked;
  const first = [...select.options].find((option) => !option.disabled && !option.matches('optgroup[disabled] *'));
  return first ? [first.value] : [];
}

/** What the field would hold if nobody had touched it. */
export function defaultEntryOf(field: Field): Entry {
  if (is(field, 'HTMLSelectElement')) return defaultChoice(field);
  if (isCheckable(field)) return field.defaultChecked ? [field.value] : [];
  if (field.type === 'file') return [];
  const text = boundValues.get(field)?.[0] ?? field.defaultValue;
  if (text === field.value) return [text];
  // The browser tidies a value by its type: it clamps a range, for one, and gives a blank colour as black.
  const probe = field.cloneNode() as typeof field;
  probe.value = text;
  return [probe.value];
}

function showChoice(select: HTMLSelectElement, entry: Entry): void {
  const options = [...select.options];
  const isOffered = options.some(({ value }) => entry.includes(value));
  // No other option takes the place of one that is gone, unless it is marked.
  const values = isOffered || (select.multiple && !entry.length) ? entry : markedValues(select);
  if (select.multiple) for (const option of options) option.selected = values.includes(option.value);
  else select.selectedIndex = options.findIndex(({ value }) => value === values[0]);
}

/** Writes only a difference, as any write would move the caret and end a composition. */
export function showEntry(field: Field, entry: Entry): void {
  if (isSameEntry(entryOf(field), entry)) return;
  if (is(field, 'HTMLSelectElement')) {
    showChoice(field, entry);
  } else if (isCheckable(field)) {
    field.checked = entry.length > 0;
  } else if (field.type === 'file') {
    const transfer = new DataTransfer();
    for (const file of entry) if (typeof file !== 'string') transfer.items.add(file);
    (field as HTMLInputElement).files = transfer.files;
  } else {
    field.value = typeof entry[0] === 'string' ? entry[0] : '';
  }
}

export function showDefault(field: Field): void {
  // Half a number or a date reads as blank, so it would pass for a blank default.
  if (field.validity.badInput) field.value = '';
  showEntry(field, defaultEntryOf(field));
}

export function bindEntry(field: Field, entry: readonly string[]): void {
  boundValues.set(field, entry);
}

/** A password is still one while a "show" button has made its field a text field. */
export function isPassword(field: Field): boolean {
  if (field.type === 'password') passwords.add(field);
  return passwords.has(field);
}

/** For a field that was shown as text before it was first hidden. */
function keepOutOfMarkup(field: Field): void {
  const { value } = field;
  for (const name of ['value', EDIT_MARK]) field.removeAttribute(name);
  if (field.value !== value) field.value = value;
}

/** Copies a bound value into the markup, where the browser's own reset finds it. A password is kept out of the markup. */
export function markBoundValue(field: Field): void {
  const bound = boundValues.get(field);
  if (bound === undefined) return;
  if (isPassword(field)) {
    keepOutOfMarkup(field);
  } else if (is(field, 'HTMLSelectElement')) {
    for (const option of field.options) option.toggleAttribute('selected', bound.includes(option.value));
  } else if (field.defaultValue !== bound[0]) {
    field.defaultValue = bound[0]!;
  }
}

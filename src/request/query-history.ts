// Keeps the fields of a panel's GET form in the page's query.
import { is, windowOf } from '../core/dom.js';
import { defaultEntryOf, entryOf, fieldsOf, isCheckable, isSameEntry, showEntry, type Field } from '../dom/entries.js';
import { replacePairs } from '../http/encode.js';

/** Passwords and files have no place in an address. */
function queryFieldsOf(form: HTMLFormElement): Field[] {
  return fieldsOf(form).filter(({ name, type }) => name && type !== 'password' && type !== 'file');
}

/** Gives the form what the page's query says. Returns whether that changed anything. */
export function readQuery(form: HTMLFormElement): boolean {
  const query = new URLSearchParams(windowOf(form).location.search);
  const fields = queryFieldsOf(form);
  // Once the query names any field, one that it leaves out is blank or unchecked.
  const isNamed = fields.some(({ name }) => query.has(name));
  const values = new Map(fields.map(({ name }) => [name, query.getAll(name)]));
  const entryFor = (field: Field): string[] => {
    const own = values.get(field.name)!;
    if (isCheckable(field)) return own.includes(field.value) ? [field.value] : [];
    if (is(field, 'HTMLSelectElement')) return field.multiple ? own : [own[0] ?? ''];
    return [own.shift() ?? ''];
  };

  const before = fields.map(entryOf);
  for (const field of fields) showEntry(field, isNamed ? entryFor(field) : defaultEntryOf(field));
  return fields.some((field, index) => !isSameEntry(entryOf(field), before[index]!));
}

/** The page's address with the form's fields. The rest of its query stays as it was written. */
export function addressWith(form: HTMLFormElement): string {
  const fields = queryFieldsOf(form);
  const names = new Set(fields.map(({ name }) => name));
  const isDefault = fields.every((field) => isSameEntry(entryOf(field), defaultEntryOf(field)));
  const pairs = fields.flatMap((field) => entryOf(field).map((value) => [field.name, String(value)]));
  const filled = pairs.filter(([name]) => pairs.some(([other, value]) => other === name && value));
  // A form that has been emptied must not read back as one that was never touched.
  const own = isDefault ? [] : filled.length ? filled : [[fields[0]!.name, '']];

  const url = new URL(windowOf(form).location.href);
  url.search = replacePairs(url.search, names, new URLSearchParams(own));
  return url.href;
}

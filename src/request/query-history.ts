// Keeps the fields of a panel's GET form in the page's query.
import { is, windowOf } from '../core/dom.js';
import {
  defaultEntryOf,
  entryOf,
  fieldsOf,
  isCheckable,
  isSameEntry,
  showEntry,
  type Field,
} from '../fields/entries.js';
import { replacePairs } from '../http/encode.js';

/** Passwords and files have no place in an address. */
export function queryFieldsOf(form: HTMLFormElement): Field[] {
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

function pairsOf(fields: Field[]): string[][] {
  const isDefault = fields.every((field) => isSameEntry(entryOf(field), defaultEntryOf(field)));
  const pairs = fields.flatMap((field) => entryOf(field).map((value) => [field.name, String(value)]));
  const filled = pairs.filter(([name]) => pairs.some(([other, value]) => other === name && value));
  // A form that has been emptied must not read back as one that was never touched.
  return isDefault ? [] : filled.length ? filled : [[fields[0]!.name, '']];
}

type Move = 'pushState' | 'replaceState';

/** The names that panels keep in a query. One panel's changing them is no reason for another to keep its own out. */
const keptNames = new Set<string>();

/** Puts pairs into the page's query in place of those with these names. The rest of it stays as it was written. */
export function writeQuery(view: Window, move: Move, names: Set<string>, pairs: string[][]): void {
  for (const each of names) keptNames.add(each);
  const url = new URL(view.location.href);
  url.search = replacePairs(url.search, names, new URLSearchParams(pairs));
  if (url.href !== view.location.href) view.history[move](view.history.state, '', url);
}

/** To be called as a form is sent. Gives what puts its fields, as they are now, into the page's query. */
export function prepareQuery(form: HTMLFormElement, move: Move): () => void {
  const view = windowOf(form);
  const fields = queryFieldsOf(form);
  const names = new Set(fields.map(({ name }) => name));
  const pairs = pairsOf(fields);
  const before = view.location.href;
  const apartFromOthers = (address: string): string => {
    const url = new URL(address);
    for (const each of keptNames) if (!names.has(each)) url.searchParams.delete(each);
    url.hash = '';
    return url.href;
  };
  return () => {
    // The person may have gone to another page meanwhile.
    if (apartFromOthers(view.location.href) === apartFromOthers(before)) writeQuery(view, move, names, pairs);
  };
}

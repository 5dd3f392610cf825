// Carries unsent entries over to fields that are other nodes: the server's version of a form, or a page shown again.
import { sentNameOf } from '../core/field-aliases.js';
import { groupBy } from '../core/group-by.js';
import { entryOf, isCheckable, showEntry, type Entry, type Field } from './entries.js';
import { RecordReader } from './records.js';
import { isUnsent, noteUnsent, statusOf } from './unsent.js';

/** Unsent entries, by what their fields are. Fields that look alike are listed in their order. */
export type Drafts = ReadonlyMap<string, (Entry | undefined)[]>;

function byName(field: Field): string {
  return JSON.stringify([sentNameOf(field.name) || field.id, isCheckable(field) ? field.value : field.type]);
}

export function byRecordAndName(): (field: Field) => string {
  const records = new RecordReader();
  return (field) => JSON.stringify(records.of(field)) + byName(field);
}

export function enter(field: Field, entry: Entry): void {
  // A radio is unchecked by the checking of another.
  if (field.type === 'radio' && !entry.length) return;
  showEntry(field, entry);
  noteUnsent(field);
}

export function takeDrafts(fields: Field[]): Drafts {
  const unsentEntryOf = (field: Field): Entry | undefined => (isUnsent(statusOf(field)) ? entryOf(field) : undefined);
  const drafts = new Map<string, (Entry | undefined)[]>();
  for (const [key, group] of groupBy(fields, byRecordAndName())) {
    const entries = group.map(unsentEntryOf);
    if (entries.some(Boolean)) drafts.set(key, entries);
  }
  return drafts;
}

/** A field that has been typed in since keeps that. */
export function restoreDrafts(drafts: Drafts, fields: Field[]): void {
  if (!drafts.size) return;
  for (const [key, group] of groupBy(fields, byRecordAndName())) {
    const entries = drafts.get(key);
    // If look-alikes have come or gone, their order no longer says which is which.
    if (entries?.length !== group.length) continue;
    group.forEach((field, index) => {
      if (entries[index] && !isUnsent(statusOf(field))) enter(field, entries[index]);
    });
  }
}

/** Copies unsent entries to the fields of the same names in another version of a form. Returns those whose namesake had none. */
export function copyUnsent(from: Field[], to: Field[]): Field[] {
  const targets = groupBy(to, byName);
  const leftOver: Field[] = [];
  for (const field of from) {
    const target = targets.get(byName(field))?.shift();
    if (!target || target === field) continue;
    if (isUnsent(statusOf(field))) enter(target, entryOf(field));
    else leftOver.push(target);
  }
  return leftOver;
}

// Decides whose value a field shows after an update: the person's, or that of the markup or data, its "source".
// Fetched HTML and templates both make their changes inside `updateFields`.
import { unshadowed } from '../core/dom.js';
import {
  bindEntry,
  defaultEntryOf,
  entryOf,
  fieldsOf,
  isCheckable,
  isSameEntry,
  markBoundValue,
  showEntry,
  type Entry,
  type Field,
} from './entries.js';
import { hiddenValuesOf, isSameRecord, pathOf, picksAnotherRecord, RecordReader, type RecordMarks } from './records.js';
import { unnumbered } from '../dom/unnumbered.js';
import { disown, isUnsent, noteUnsent, revert, sentEntryOf, statusOf, type EntryStatus } from './unsent.js';

/**
 * - `assignment`: the page's own script has new data.
 * - `refresh`: a server has sent the same thing again, after a poll, a reload or a form.
 * - `search`: the same, at an address whose query has changed.
 * - `elsewhere`: a form has led to another address, which may hold the same forms or only ones that look it.
 * - `rejection`: a server has refused `form`.
 * - `another-record`: a new `src` or `params`, or a followed link.
 */
export interface Occasion {
  kind: 'assignment' | 'refresh' | 'search' | 'elsewhere' | 'rejection' | 'another-record';
  form?: HTMLFormElement;
}

/** How an update bears on a field, from least to most. */
export enum Bearing {
  /** Something around its value changes: its options, its limits, or the record of its form. */
  Nearby,
  /** Its markup or data gives it a value. */
  Default,
  /** Its `.value` or `.checked` has new data. */
  Assigned,
  /** A property such as `.valueAsDate` has been written, which nothing here should undo. */
  Scripted,
}

/** A field as it was before the update. */
interface Before {
  bearing: Bearing;
  status: EntryStatus;
  entry: Entry;
  defaultEntry: Entry;
  form: HTMLFormElement | null;
  record: RecordMarks;
  name: string;
  /** The value that a checkbox or a radio stands for. */
  choice: string | undefined;
}

const choiceOf = (field: Field): string | undefined => (isCheckable(field) ? field.value : undefined);

export function radioGroupOf(field: Field): Field[] {
  if (field.type !== 'radio' || !field.name) return [field];
  const root = unshadowed(field.getRootNode() as ParentNode);
  const namesakes = root.querySelectorAll<HTMLInputElement>(`input[type=radio][name="${CSS.escape(field.name)}"]`);
  return [field, ...[...namesakes].filter(({ form }) => form === field.form)];
}

/** While someone types, a server that has nothing new to say, or has only trimmed the text, must not interrupt. */
function isMereEcho(field: Field, { entry, defaultEntry }: Before): boolean {
  const next = defaultEntryOf(field);
  return isSameEntry(next, defaultEntry) || (typeof entry[0] === 'string' && isSameEntry(next, [entry[0].trim()]));
}

/** Whether the person's entry outranks the source, in a field that is for the same record as before. */
function keepsEntry(field: Field, before: Before, { kind }: Occasion): boolean {
  const isAssigned = before.bearing === Bearing.Assigned;
  switch (before.status) {
    case 'default':
      return false;
    case 'overtyped':
      return true;
    case 'sending':
      return !isAssigned || kind !== 'assignment';
    case 'unsent':
      return !isAssigned;
    case 'autosaved':
      return isMereEcho(field, before);
    case 'saved':
      return before.bearing === Bearing.Nearby;
  }
}

class FieldUpdate {
  readonly occasion: Occasion;
  readonly #watched = new Map<Field, Before>();
  readonly #watchedAreas = new Set<object>();
  /** Each form's hidden fields as they were, if the update is from `elsewhere`. */
  readonly #hiddenValues = new Map<HTMLFormElement, string>();
  readonly #recordsBefore = new RecordReader();
  readonly #recordsAfter = new RecordReader();

  constructor(occasion: Occasion) {
    this.occasion = occasion;
  }

  watch(field: Field, bearing: Bearing): void {
    const known = this.#watched.get(field);
    if (known && known.bearing >= bearing) return;
    // Checking one radio unchecks the others.
    for (const member of radioGroupOf(field)) {
      const before = this.#watched.get(member) ?? this.#remember(member);
      before.bearing = Math.max(before.bearing, bearing);
    }
  }

  watchArea(area: object, fields: () => Field[]): void {
    if (this.#watchedAreas.has(area)) return;
    this.#watchedAreas.add(area);
    for (const field of fields()) this.watch(field, Bearing.Nearby);
  }

  finish(): void {
    const kept: [Field, Before][] = [];
    const displaced: [Field, Before][] = [];
    const vacant: Field[] = [];
    for (const [field, before] of this.#watched) {
      if (before.bearing === Bearing.Scripted) continue;
      markBoundValue(field);
      const isInPlace = this.#isInPlace(field, before);
      // It is the checked radio that speaks for its group.
      const isKept = keepsEntry(field, before, this.occasion) && (field.type !== 'radio' || before.entry.length > 0);
      if (isKept && isInPlace) kept.push([field, before]);
      else revert(field);
      if (isKept && !(isInPlace && field.isConnected)) displaced.push([field, before]);
      if (isInPlace) continue;
      disown(field);
      vacant.push(field);
    }

    for (const [field, before] of this.occasion.kind === 'another-record' ? [] : displaced) {
      const home = this.#newHomeOf(field, before, vacant);
      if (home) kept.push([home, before]);
    }
    for (const [field, { entry, status }] of kept) {
      showEntry(field, entry);
      if (isUnsent(status)) noteUnsent(field);
    }
  }

  #remember(field: Field): Before {
    const before: Before = {
      bearing: Bearing.Nearby,
      status: statusOf(field),
      entry: entryOf(field),
      defaultEntry: defaultEntryOf(field),
      form: field.form,
      record: this.#recordsBefore.of(field),
      name: field.name,
      choice: choiceOf(field),
    };
    this.#watched.set(field, before);
    if (this.occasion.kind === 'elsewhere' && field.form && !this.#hiddenValues.has(field.form))
      this.#hiddenValues.set(field.form, hiddenValuesOf(field.form));
    return before;
  }

  /** Whether the field still stands for the same thing. */
  #isInPlace(field: Field, before: Before): boolean {
    const { kind, form } = this.occasion;
    if (kind === 'another-record' || before.choice !== choiceOf(field)) return false;
    if ((kind === 'rejection' && before.form === form) || this.#isForRecord(field, before)) return true;
    // A new record has got its id and its address: its form has come back holding what it sent.
    const sent = sentEntryOf(field);
    return Boolean(sent?.[0]) && isSameEntry(sent!, defaultEntryOf(field)) && !isSameEntry(sent!, before.defaultEntry);
  }

  #isForRecord(field: Field, { form, record, defaultEntry, status }: Before): boolean {
    const current = this.#recordsAfter.of(field);
    // Where two addresses differ only in what may be passing, it is a new value that shows another record.
    const hasMoved = Boolean(record.action && current.action) && record.action !== current.action;
    if (hasMoved && !isSameEntry(defaultEntry, defaultEntryOf(field))) return false;
    // Only an entry is worth the search.
    const hidden = form && status !== 'default' ? this.#hiddenValues.get(form) : undefined;
    if (hidden && field.form && hidden !== hiddenValuesOf(field.form)) return false;
    if (this.occasion.kind !== 'search') return isSameRecord(record, current);
    const [before, after] = [record, current].map((each) => ({ ...each, action: pathOf(each) }));
    return isSameRecord(before!, after!) && !picksAnotherRecord(record.action, current.action);
  }

  /** Where rows go by position and have shifted, an entry follows its record or its value to another field. */
  #newHomeOf(field: Field, before: Before, vacant: Field[]): Field | undefined {
    // A field that has gone says nothing of its row, unless it is a radio, which has only its group.
    const mayGoToNew = field.isConnected || field.type === 'radio';
    const neighbours = before.form ? fieldsOf(before.form) : radioGroupOf(field);
    const added = mayGoToNew ? neighbours.filter((each) => !this.#watched.has(each)) : [];
    const homes = [...vacant, ...added].filter(
      (each) =>
        each.isConnected &&
        unnumbered(each.name) === unnumbered(before.name) &&
        choiceOf(each) === before.choice &&
        this.#isForRecord(each, before),
    );
    const namesakes = homes.filter(({ name }) => name === before.name);
    // Only its record's id can vouch for a field whose name has another number.
    const fitting = before.record.ids && !namesakes.length ? homes : namesakes;
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}

interface Change {
  readonly occasion: Occasion;
  readonly afterwards: (() => void)[];
  /** Made for the first field that is watched, as most changes touch none. */
  update?: FieldUpdate;
}

let current: Change | undefined;

function currentUpdate(): FieldUpdate | undefined {
  return current && (current.update ??= new FieldUpdate(current.occasion));
}

/** Runs `change`, and then gives each field that it watched the right value. A call inside another joins that one. */
export function updateFields<Result>(occasion: Occasion, change: () => Result): Result {
  if (current) return change();
  const own: Change = (current = { occasion, afterwards: [] });
  try {
    return change();
  } finally {
    current = undefined;
    own.update?.finish();
    for (const callback of own.afterwards) callback();
  }
}

/** Runs once the update that is under way has given its fields their values, or at once if there is none. */
export function afterFields(callback: () => void): void {
  if (current) current.afterwards.push(callback);
  else callback();
}

export function currentOccasion(): Occasion | undefined {
  return current?.occasion;
}

/** To be called before anything that bears on a field is changed. */
export function watchField(field: Field, bearing: Bearing): void {
  currentUpdate()?.watch(field, bearing);
}

/** To be called before a change that may give the fields of an area, such as a form, to other records. */
export function watchArea(area: object, fields: () => Field[]): void {
  currentUpdate()?.watchArea(area, fields);
}

/** Gives a field new data for its `.value`. It shows when the update ends, unless the person's entry outranks it. */
export function assignValue(field: Field, value: string): void {
  watchField(field, Bearing.Assigned);
  bindEntry(field, [value]);
}

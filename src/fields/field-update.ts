// Decides whose value a field shows after an update in place: the person's, or that of the markup or the data.
// Fetched HTML and templates both make their changes inside `updateFields`.
import { unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { continuesSentForm, type UpdateReason } from './changed-forms.js';
import {
  bindEntry,
  defaultEntryOf,
  entryOf,
  FIELDS,
  isSameEntry,
  markBoundValue,
  showEntry,
  type Entry,
  type Field,
} from './entries.js';
import { EVERYTHING, FormReader, RECORD_IDS, type Comparison, type FieldIdentity } from './form-identity.js';
import { fieldBindings, markPlace } from './marks.js';
import { choiceOf, keyOf, pairFields, type KeyedField } from './pairing.js';
import { isUnsent, noteUnsent, revert, statusOf, underWay, type EntryStatus } from './unsent.js';

/** What an update changes of a field, from least to most. */
export enum FieldChange {
  /** Something around its value: its options, its limits, or its form's hidden fields. */
  Surroundings,
  /** Its markup or data gives it a value. */
  Default,
  /** Its `.value` or `.checked` has new data. */
  Value,
  /** Nothing that should be undone here: a property such as `.valueAsDate` was written, or its form was left as it is. */
  Settled,
}

/** A field as it was before the update. */
interface Watched {
  field: Field;
  change: FieldChange;
  status: EntryStatus;
  entry: Entry;
  defaultEntry: Entry;
  form: HTMLFormElement | null;
  identity: FieldIdentity;
  choice: string | undefined;
}

export const ASSIGNMENT: UpdateReason = { cause: 'assignment' };

/** New JSON in a server's markup. It is assigned as any data is, but knows nothing of what is unsent. */
export const SERVED_JSON: UpdateReason = { cause: 'assignment' };

/** A page's own script may work out a hidden field from what is being typed, as with a total. */
const ASSIGNED: Comparison = { parameter: EVERYTHING.parameter, hidden: RECORD_IDS.hidden };

/** While someone types, a server that has nothing new to say, or has only trimmed the text, must not interrupt. */
function isMereEcho({ field, entry, defaultEntry }: Watched): boolean {
  const next = defaultEntryOf(field);
  return isSameEntry(next, defaultEntry) || (typeof entry[0] === 'string' && isSameEntry(next, [entry[0].trim()]));
}

/** Whether the person's entry outranks the new value, as long as the field stands for the same thing. */
function keepsEntry(watched: Watched, { cause }: UpdateReason): boolean {
  const isAssigned = watched.change === FieldChange.Value;
  // It is the checked radio that speaks for its group.
  if (watched.field.type === 'radio' && !watched.entry.length) return false;
  switch (watched.status) {
    case 'default':
      return false;
    case 'overtyped':
      return true;
    case 'sending':
      return !isAssigned || cause !== 'assignment';
    case 'unsent':
      return !isAssigned;
    case 'autosaved':
      return isMereEcho(watched);
    case 'saved':
      return watched.change === FieldChange.Surroundings;
  }
}

class FieldUpdate {
  readonly #reason: UpdateReason;
  readonly #comparison: Comparison;
  readonly #formsBefore: FormReader;
  readonly #watched = new Map<Field, Watched>();
  readonly #watchedAreas = new Set<object>();
  /** For each root, its radios by their form and then their name. */
  readonly #radios = new Map<Node, Map<Element | null, Map<string, Field[]>>>();

  constructor(reason: UpdateReason) {
    this.#reason = reason;
    this.#comparison = reason.cause === 'assignment' ? ASSIGNED : EVERYTHING;
    this.#formsBefore = new FormReader(this.#comparison);
  }

  watch(field: Field, change: FieldChange): void {
    const known = this.#watched.get(field);
    if (known && known.change >= change) return;
    // Checking one radio unchecks the others.
    for (const member of [field, ...this.#radioGroupOf(field)]) {
      const watched = this.#watched.get(member) ?? this.#remember(member);
      watched.change = Math.max(watched.change, change);
    }
  }

  watchArea(area: object, fields: () => Field[]): void {
    if (this.#watchedAreas.has(area)) return;
    this.#watchedAreas.add(area);
    for (const field of fields()) this.watch(field, FieldChange.Surroundings);
  }

  finish(): void {
    const all = [...this.#watched.values()].filter(({ change }) => change !== FieldChange.Settled);
    for (const { field } of all) markBoundValue(field);
    const kept = new Set(all.filter((watched) => keepsEntry(watched, this.#reason)));
    const isAnyEdited = all.some(({ field, status }) => status !== 'default' || underWay.has(field));
    const homes = isAnyEdited ? this.#findFields(all) : new Map<Watched, Field>();

    for (const watched of all) {
      const { field } = watched;
      // One that has left the page keeps its entry, for whoever has another field to give it to.
      const isForAnother = homes.get(watched) !== field && field.isConnected;
      if (isForAnother) underWay.delete(field);
      if (isForAnother || !kept.has(watched)) revert(field);
    }
    for (const watched of kept) {
      const field = homes.get(watched);
      if (field) showEntry(field, watched.entry);
      if (field && isUnsent(watched.status)) noteUnsent(field);
      if (field && field !== watched.field) markPlace(field);
    }
    const isFromServer = this.#reason.cause !== 'assignment';
    for (const { field, entry } of all)
      fieldBindings.get(field)?.afterUpdate?.({ hasChanged: !isSameEntry(entry, entryOf(field)), isFromServer });
  }

  #radioGroupOf(field: Field): Field[] {
    if (field.type !== 'radio' || !field.name) return [];
    const root = field.getRootNode() as ParentNode;
    if (!this.#radios.has(root)) {
      const byForm = groupBy(unshadowed(root).querySelectorAll<Field>('input[type=radio]'), ({ form }) => form);
      this.#radios.set(root, new Map([...byForm].map(([form, radios]) => [form, groupBy(radios, ({ name }) => name)])));
    }
    return this.#radios.get(root)!.get(field.form)?.get(field.name) ?? [];
  }

  #remember(field: Field): Watched {
    const { form } = field;
    const watched: Watched = {
      field,
      change: FieldChange.Surroundings,
      status: statusOf(field),
      entry: entryOf(field),
      defaultEntry: defaultEntryOf(field),
      form,
      identity: this.#formsBefore.identityOfField(field),
      choice: choiceOf(field),
    };
    this.#watched.set(field, watched);
    return watched;
  }

  /** For each field, the one that now stands for what it stood for. Rows that go by position may have shifted. */
  #findFields(all: Watched[]): Map<Watched, Field> {
    const forms = new FormReader(this.#comparison);
    const sent = this.#reason.submission?.form;
    const continued = sent && continuesSentForm(this.#reason, sent) ? sent : undefined;
    const homes = new Map<Watched, Field>();
    const moved: (Watched & KeyedField)[] = [];
    for (const watched of all) {
      const { field, form, identity, choice } = watched;
      const isSameForm = form === continued || identity.form === forms.identityOfField(field).form;
      if (isSameForm && choice === choiceOf(field) && field.isConnected) homes.set(watched, field);
      else moved.push(Object.assign(watched, { key: keyOf(field, identity, choice) }));
    }

    const keyed = (fields: Field[]): KeyedField[] =>
      fields.map((field) => ({ field, key: keyOf(field, forms.identityOfField(field)) }));
    const vacated = moved.map(({ field }) => field).filter(({ isConnected }) => isConnected);
    // A field that has gone has taken its row with it, and a new field is another row's. A radio has only its group.
    const mayGoToNew = moved.filter(({ field }) => field.isConnected || field.type === 'radio');
    const areas = new Set(mayGoToNew.map(({ form, field }) => form ?? field.getRootNode()));
    const around = [...areas].flatMap((area) => [...unshadowed(area as ParentNode).querySelectorAll<Field>(FIELDS)]);
    const added = [...new Set(around)].filter((field) => field.isConnected && !this.#watched.has(field));
    return new Map([...homes, ...pairFields(mayGoToNew, keyed(added)), ...pairFields(moved, keyed(vacated))]);
  }
}

interface Batch {
  readonly reason: UpdateReason;
  readonly afterwards: (() => void)[];
  /** Made for the first field that is watched, as most changes touch none. */
  update?: FieldUpdate;
}

let current: Batch | undefined;

function currentUpdate(): FieldUpdate | undefined {
  return current && (current.update ??= new FieldUpdate(current.reason));
}

/** Runs `change`, and then gives each field that it watched the right value. A call inside another joins that one. */
export function updateFields<Result>(reason: UpdateReason, change: () => Result): Result {
  if (current) return change();
  const own: Batch = (current = { reason, afterwards: [] });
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

/** Whether the change that is under way comes from a server, and not from the page's own script. */
export function isFromServer(): boolean {
  return current !== undefined && current.reason !== ASSIGNMENT;
}

export function isFromServedJson(): boolean {
  return current?.reason === SERVED_JSON;
}

/** To be called before anything that bears on a field is changed. */
export function watchField(field: Field, change: FieldChange): void {
  currentUpdate()?.watch(field, change);
}

/** To be called before a change that may give the fields of an area, such as a form, to other records. */
export function watchArea(area: object, fields: () => Field[]): void {
  currentUpdate()?.watchArea(area, fields);
}

/** Gives a field new data for its `.value`. It shows when the update ends, unless the person's entry outranks it. */
export function assignValue(field: Field, value: string): void {
  watchField(field, FieldChange.Value);
  bindEntry(field, [value]);
}

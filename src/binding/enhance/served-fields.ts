// Decides, for the fields that a server sent, when the data takes a field's value and when the field takes the data's.
import { groupBy } from '../../core/group-by.js';
import { FormReader, RECORD_IDS } from '../../fields/form-identity.js';
import { fieldBindings } from '../../fields/marks.js';
import { isUnsent, revert, type EntryStatus } from '../../fields/unsent.js';
import type { ServedField } from './served-field.js';

/** What is remembered of a field that has gone, for the next one with its path. */
interface Departed {
  data: unknown;
  status: EntryStatus;
  hasDataDefault: boolean;
  record: string;
}

function recordOf({ field, form }: ServedField, forms: FormReader): string {
  return field ? forms.identityOfField(field, form).form : '';
}

/** Whether the data is only the old field's own value, or was typed for another record, or has been sent. */
function givesWay({ data, status, hasDataDefault, record }: Departed, next: ServedField, forms: FormReader): boolean {
  if (!Object.is(data, next.data)) return false;
  if (status === 'default') return !hasDataDefault;
  return !isUnsent(status) || record !== recordOf(next, forms);
}

export class ServedFields {
  readonly #onChange: () => void;
  readonly #all = new Set<ServedField>();
  readonly #arrived = new Set<ServedField>();
  /** Those that a frame or a reset has given another entry. */
  readonly #changed = new Set<ServedField>();
  readonly #departed = new Map<string, Departed[]>();
  readonly #paths = new WeakMap<Element, string>();
  /** It remembers the forms that it has read, so it lasts for one update only. */
  #reader?: FormReader;

  /** `onChange` asks for an update, in which `takeUpChanges` is to be called. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  add(part: ServedField): void {
    this.#all.add(part);
    this.#arrived.add(part);
    const { field } = part;
    if (!field) return;
    // A morph has made it another row's. What was typed is in the data, under the path that it had.
    if ((this.#paths.get(field) ?? part.path) !== part.path) revert(field);
    this.#paths.set(field, part.path);
    fieldBindings.get(field)!.afterUpdate = ({ hasChanged, isFromServer }) => {
      if (!this.#all.has(part) || this.#arrived.has(part)) return;
      // A template may have taken the data's option away, or brought it.
      const hasOtherOptions = !isFromServer && field.localName === 'select' && (hasChanged || !field.value);
      if (hasOtherOptions) part.showData();
      else if (hasChanged) this.#noteChange(part);
    };
  }

  delete(part: ServedField): void {
    for (const set of [this.#all, this.#arrived, this.#changed]) set.delete(part);
    if (!part.field) return;
    const { path, data, status, hasDataDefault } = part;
    if (!this.#departed.has(path)) this.#departed.set(path, []);
    this.#departed.get(path)!.push({ data, status, hasDataDefault, record: recordOf(part, this.#forms) });
  }

  noteReset(form: EventTarget): void {
    for (const part of this.#all) if (part.field?.form === form) this.#noteChange(part);
  }

  showData(): void {
    for (const part of this.#all) if (!this.#arrived.has(part)) part.showData();
  }

  /** Returns whether it wrote to the data. */
  takeUpChanges(): boolean {
    const written = [...this.#changed].filter((part) => part.takeUp());
    this.#changed.clear();
    return written.length > 0;
  }

  /**
   * Brings the new fields and the data to agree, or all the fields if the data is new. Only data that a script has
   * `assigned` outranks what is unsent. Returns whether it wrote to the data.
   */
  meet(newData?: 'served' | 'assigned'): boolean {
    const due = newData || this.#arrived.size ? this.#all : [];
    const written = [...groupBy(due, ({ path }) => path).values()].filter((group) => this.#meetGroup(group, newData));
    this.#arrived.clear();
    this.#reader = undefined;
    return written.length > 0;
  }

  get #forms(): FormReader {
    return (this.#reader ??= new FormReader(RECORD_IDS));
  }

  #meetGroup(group: ServedField[], newData?: 'served' | 'assigned'): boolean {
    const arrived = group.filter((part) => this.#arrived.has(part));
    const meeting = newData ? group : arrived;
    const [first] = meeting;
    if (!first) return false;
    const departed = (arrived.length === group.length && this.#departed.get(first.path)) || [];
    this.#departed.delete(first.path);
    if (first.data === undefined) return first.seed(group);

    const takesOver = departed.length > 0 && departed.every((old) => givesWay(old, first, this.#forms));
    const mayOutrank = (part: ServedField): boolean => newData !== 'assigned' || this.#arrived.has(part);
    const outranking = takesOver ? group : meeting.filter((part) => mayOutrank(part) && isUnsent(part.status));
    const written = outranking.filter((part) => part.takeUp());
    const carriesTyping = departed.some(({ status }) => isUnsent(status));
    if (!outranking.length && !carriesTyping) for (const part of meeting) part.makeDataDefault();
    return written.length > 0;
  }

  #noteChange(part: ServedField): void {
    this.#changed.add(part);
    this.#onChange();
  }
}

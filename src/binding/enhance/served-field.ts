import {
  bindEntry,
  defaultEntryOf,
  isCheckable,
  isField,
  isSameEntry,
  markBoundValue,
  showEntry,
  type Field,
} from '../../fields/entries.js';
import { afterFields } from '../../fields/field-update.js';
import { statusOf, type EntryStatus } from '../../fields/unsent.js';
import { toText } from '../expression/text.js';
import { entryFor } from '../template/field-values.js';
import { isChoice, TwoWayPart, type TwoWayPlan } from '../template/two-way-part.js';
import type { PartOwner } from '../template/view.js';

/**
 * `bind.…` on a field that the server sent. Its default does not follow the typing, as one in a template does, so a
 * frame and a reset treat it as any other field, and the data then takes up whatever they have put in it.
 */
export class ServedField extends TwoWayPart {
  readonly path: string;
  /** Undefined for a custom element. */
  readonly field: Field | undefined;
  /** The one that it had when it was bound, which it forgets when it is removed. */
  readonly form: HTMLFormElement | null;
  /** Its default, if that is the data's and not the markup's. */
  #dataDefault?: string[];

  constructor(owner: PartOwner, element: Element, plan: TwoWayPlan, path: string) {
    super(owner, element, plan);
    this.path = path;
    this.field = isField(element) ? element : undefined;
    this.form = this.field?.form ?? null;
  }

  get data(): unknown {
    return this.read(this.frame);
  }

  get hasDataDefault(): boolean {
    return this.#dataDefault !== undefined;
  }

  get status(): EntryStatus {
    return this.field ? statusOf(this.field) : 'default';
  }

  /** Gives the data the field that it lacks. `group` is all that are bound to it. Returns whether it was written. */
  seed(group: ServedField[]): boolean {
    const value = group.reduce((data, member) => member.dataFromNode(data), this.#blankFor(group));
    if (value === undefined) return false;
    this.attempt(() => this.plan.reference.createOwners(this.frame));
    return this.store(value);
  }

  /** Writes what the field holds to the data. Returns whether that was any different. */
  takeUp(): boolean {
    const { data, field } = this;
    const isDeselected =
      field?.type === 'radio' && !(field as HTMLInputElement).checked && toText(data) === field.value;
    const next = isDeselected ? null : this.dataFromNode(data);
    return !Object.is(next, data) && this.store(next);
  }

  /** Or a value that nobody has typed would pass for unsent. */
  makeDataDefault(): void {
    const { field } = this;
    if (!field) return;
    const entry = entryFor(field, this.data);
    if (isSameEntry(entry, defaultEntryOf(field))) return;
    this.#dataDefault = entry;
    this.writeDefault();
  }

  /** Also for when the server's markup has taken its place. */
  writeDefault(): void {
    const [field, entry] = [this.field, this.#dataDefault];
    if (!field || !entry) return;
    if (isCheckable(field)) return void field.toggleAttribute('checked', entry.length > 0);
    bindEntry(field, entry);
    markBoundValue(field);
  }

  showData(): void {
    if (this.field) this.show(this.field, this.data, true);
  }

  protected override show(field: Field, data: unknown, isNews: boolean): void {
    if (!isNews && !isChoice(field)) return;
    // By then a select has its options, and a range its limits.
    afterFields(() => this.differsFrom(field, data) && showEntry(field, entryFor(field, data)));
  }

  #blankFor(group: ServedField[]): unknown {
    const type = this.field?.type;
    if (type === 'select-multiple') return [];
    if (type === 'checkbox') return group.length > 1 ? [] : false;
    return type === 'radio' || type === 'number' || this.plan.readsNumber ? null : '';
  }
}

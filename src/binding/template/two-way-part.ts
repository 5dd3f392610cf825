import { editMarkOf, fieldBindings, markEdited } from '../../fields/marks.js';
import {
  bindEntry,
  EDIT_MARK,
  entryOf,
  isCheckable,
  isField,
  isSameEntry,
  type Entry,
  type Field,
} from '../../fields/entries.js';
import { ASSIGNMENT, FieldChange, isFromServer, updateFields, watchField } from '../../fields/field-update.js';
import { isUnsent, noteUnsent, statusOf } from '../../fields/unsent.js';
import { toText } from '../expression/text.js';
import type { Frame, Reference } from '../expression/types.js';
import { dataFrom, entryFor, exampleIn } from './field-values.js';
import { Part } from './part.js';
import type { RowListener } from './row-listeners.js';
import type { View } from './view.js';

const TYPES = ['click', 'input', 'change', 'compositionstart', 'compositionend'];

/** A choice shows from its `click` or `input`, and is written at its `change`. A render in between must not undo it. */
let choosing: WeakRef<Event> | undefined;
let composer: WeakRef<TwoWayPart> | undefined;

/** Phones compose every word, and a tap on Send need not end that. The action must still get the word. */
export function finishComposition(): void {
  composer?.deref()?.finishComposition();
}

const isChoice = (field: Field): boolean => isCheckable(field) || field.type.startsWith('select');

/** A radio stands for its whole group, so its own entry would not say which value the data has. */
function markOf(field: Field, data: unknown): string {
  return editMarkOf(field.type === 'radio' ? toText(data) : entryFor(field, data));
}

/** `bind.value` and `bind.checked`: a field, or a custom element's property, that follows the data and writes to it. */
export class TwoWayPart extends Part<Element> implements RowListener {
  readonly types = TYPES;
  readonly goesFirst = true;
  unbind: (() => void) | undefined = undefined;
  readonly #reference: Reference;
  readonly #property: string;
  #state: 'paused' | 'listening' | 'composing' = 'paused';
  /** What the data held at the latest render. */
  #data: unknown;
  /** The latest value that showed what type the data has, which a blank or an empty list does not. */
  #example: unknown;
  /** What it last showed or wrote, for a field as an entry. Only data that differs from it is news. */
  #agreed: { value: unknown } | undefined;
  /** The entry that it last gave its field as the default. */
  #bound: Entry | undefined;
  /** The entry that the last event told of. */
  #heard: Entry | undefined;
  /** What the row showed when the composition began. */
  #composedFor: Frame | undefined;

  constructor(view: View, node: Element, reference: Reference, property: string) {
    super(view, node, reference);
    this.#reference = reference;
    this.#property = property;
    if (!isField(node)) return;
    fieldBindings.set(node, { markOfData: () => markOf(node, this.#data), write: () => this.#write() });
  }

  override pause(): void {
    super.pause();
    if (this.#state !== 'paused') this.view.renderer.listeners.delete(this);
    this.#state = 'paused';
  }

  hear(event: Event): void {
    const { node } = this;
    const { type, isTrusted } = event;
    if (type === 'compositionstart') return this.#startComposition();
    if (isField(node) && isChoice(node) && isTrusted && type !== 'change') {
      choosing = new WeakRef(event);
      return;
    }
    if (type === 'click') return;
    if (isField(node) && !isChoice(node)) {
      // A text's `change` comes when it loses the focus or is removed, by when the path may lead to another record.
      if (type === 'change' && isTrusted && this.#heard && isSameEntry(this.#heard, entryOf(node))) return;
      this.#heard = entryOf(node);
    }
    if (type === 'compositionend') this.finishComposition();
    else if (this.#state === 'listening') this.#write();
  }

  finishComposition(): void {
    if (this.#state !== 'composing') return;
    this.#state = 'listening';
    // The text belongs to the item that it was begun for, though its row may have been given another since.
    const hasMovedOn = this.view.scope.hasMovedOn(this.#composedFor!) && this.#isNews(this.read(this.frame));
    this.#write(hasMovedOn ? this.#composedFor : this.frame);
    if (hasMovedOn) this.#showAgain();
  }

  protected commit(data: unknown): void {
    if (this.#state === 'paused') {
      this.view.renderer.listeners.add(this, this.view.scope.index === undefined);
      this.#state = 'listening';
    }
    this.#data = data;
    this.#example = exampleIn(data) ?? this.#example;
    const { node } = this;
    if (this.#state === 'composing' || this.#isUpToDate(data)) return;
    if (isField(node)) return this.#show(node, data);
    if (this.#isNews(data) && Reflect.get(node, this.#property) !== data)
      Reflect.set(node, this.#property, this.#blankIfMissing(data));
    this.#agreed = { value: data };
  }

  #startComposition(): void {
    this.#state = 'composing';
    this.#composedFor = this.view.scope.pinned();
    composer = new WeakRef(this);
  }

  #isNews(data: unknown): boolean {
    const { node } = this;
    if (!this.#agreed) return true;
    const { value } = this.#agreed;
    return isField(node) ? !isSameEntry(value as Entry, entryFor(node, data)) : !Object.is(value, data);
  }

  /** Plain data has every field rendered at each change. A server's data is news even if it is the same: it has the entry. */
  #isUpToDate(data: unknown): boolean {
    const [bound, field] = [this.#bound, this.node as Field];
    if (!bound || isFromServer()) return false;
    return isSameEntry(bound, entryFor(field, data)) && isSameEntry(bound, entryOf(field));
  }

  #blankIfMissing(data: unknown): unknown {
    if (this.#property === 'checked') return Boolean(data);
    return data == null && typeof Reflect.get(this.node, 'value') === 'string' ? '' : data;
  }

  #show(field: Field, data: unknown): void {
    const entry = entryFor(field, data);
    const isNews = this.#isNews(data);
    if (!isNews && isChoice(field) && choosing?.deref()?.eventPhase) return;
    this.#agreed = { value: entry };
    this.#bound = entry;
    // "1.0" says the same as 1, and "1e" the same as nothing.
    const isSameNumber = field.type === 'number' && (dataFrom(field, data, undefined) ?? null) === (data ?? null);
    const differs = !isSameNumber && !isSameEntry(entryOf(field), entry);
    // The page's own data overrules the field. A server's does not: it knows nothing of what is unsent.
    const isOverruled = !isFromServer() && differs && (isNews || isChoice(field));
    const isServersNow = isFromServer() && !differs;
    if (isNews || isServersNow) field.removeAttribute(EDIT_MARK);
    watchField(field, isOverruled ? FieldChange.Value : FieldChange.Default);
    if (isCheckable(field)) field.toggleAttribute('checked', entry.length > 0);
    else bindEntry(field, entry);
    if (differs && isUnsent(statusOf(field)))
      queueMicrotask(() => this.#state === 'listening' && isUnsent(statusOf(field)) && this.#write());
  }

  #write(frame = this.frame): void {
    const { node } = this;
    const data = this.#reference.evaluate(frame);
    const next: unknown = isField(node) ? dataFrom(node, data, this.#example) : Reflect.get(node, this.#property);
    if (isField(node)) noteUnsent(node);
    const previous = isField(node) ? markOf(node, data) : '';
    if (Object.is(next, data) || !this.#reference.assign(frame, next)) return;
    if (isField(node)) markEdited(node, previous);
    this.#agreed = { value: isField(node) ? entryOf(node) : next };
    this.#bound = undefined;
    // A setter may have changed the value, or refused it.
    this.#showAgain();
    this.view.renderer.renderAgain();
  }

  #showAgain(): void {
    updateFields(ASSIGNMENT, () => this.catchUp());
  }
}

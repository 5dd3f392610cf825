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
import {
  ASSIGNMENT,
  FieldChange,
  isFromServedJson,
  isFromServer,
  updateFields,
  watchField,
} from '../../fields/field-update.js';
import { isUnsent, noteUnsent, statusOf } from '../../fields/unsent.js';
import { toText } from '../expression/text.js';
import type { Frame, Location, Reference } from '../expression/types.js';
import { dataFrom, entryFor, exampleIn, readText, type Reading } from './field-values.js';
import { Part } from './part.js';
import { haveSameIds, isAnotherRecord } from './record-ids.js';
import type { RowListener } from './row-listeners.js';
import type { PartOwner } from './view.js';

export interface TwoWayPlan extends Reading {
  readonly reference: Reference;
  readonly property: string;
  readonly waitsForChange: boolean;
}

const TYPES = ['click', 'input', 'change', 'compositionstart', 'compositionend'];
/** A text that is typed and taken back has no `change`. */
const TYPES_UNTIL_CHANGE = ['click', 'input', 'change', 'focusout'];

/** A choice shows from its `click` or `input`, and is written at its `change`. A render in between must not undo it. */
let choosing: WeakRef<Event> | undefined;
let composer: WeakRef<TwoWayPart> | undefined;

/** Phones compose every word, and a tap on Send need not end that. The action must still get the word. */
export function finishComposition(): void {
  composer?.deref()?.finishComposition();
}

export const isChoice = (field: Field): boolean => isCheckable(field) || field.type.startsWith('select');

/** A radio stands for its whole group, so its own entry would not say which value the data has. */
function markOf(field: Field, data: unknown): string {
  return editMarkOf(field.type === 'radio' ? toText(data) : entryFor(field, data));
}

/** `bind.value` and `bind.checked`: a field, or a custom element's property, that follows the data and writes to it. */
export class TwoWayPart extends Part<Element> implements RowListener {
  readonly types: readonly string[];
  readonly goesFirst = true;
  unbind: (() => void) | undefined = undefined;
  protected readonly plan: TwoWayPlan;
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
  /** With `.change`, while typed text waits to be written: the field of the record that it is for. */
  #draftFor: Location | undefined;
  /** The row's item at the latest write, and the object that was written to. */
  #writtenFor: { item: unknown; owner: unknown } | undefined;

  constructor(view: PartOwner, node: Element, plan: TwoWayPlan) {
    super(view, node, plan.reference);
    this.plan = plan;
    this.types = plan.waitsForChange ? TYPES_UNTIL_CHANGE : TYPES;
    if (!isField(node)) return;
    fieldBindings.set(node, { markOfData: () => markOf(node, this.#data), write: () => this.#write() });
  }

  override pause(): void {
    super.pause();
    this.#handInDraft();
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
    if (type === 'click' || (type === 'focusout' && !this.#draftFor)) return;
    if (type === 'input' && this.plan.waitsForChange) return this.#startDraft();
    if (isField(node) && !isChoice(node)) {
      // A text's `change` comes when it loses the focus or is removed, by when the path may lead to another record.
      const isOld = this.plan.waitsForChange ? !this.#draftFor : this.#heard && isSameEntry(this.#heard, entryOf(node));
      if (type === 'change' && isTrusted && isOld) return;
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
      this.view.renderer.listeners.add(this, this.view.isPortable);
      this.#state = 'listening';
    }
    this.#data = data;
    this.#example = exampleIn(data) ?? this.#example;
    const { node } = this;
    if (this.#draftFor) this.#reviewDraft(this.#draftFor, data);
    if (this.#state === 'composing' || this.#draftFor || this.#isUpToDate(data)) return;
    if (isField(node)) return this.#follow(node, data);
    if (this.#isNews(data) && Reflect.get(node, this.plan.property) !== data)
      Reflect.set(node, this.plan.property, this.#blankIfMissing(data));
    this.#agreed = { value: data };
  }

  /** Whether the field shows something other than this data. "1.0" says the same as 1, and "1e" the same as nothing. */
  protected differsFrom(field: Field, data: unknown): boolean {
    const isRead = field.type === 'number' || (!isChoice(field) && (this.plan.trims || this.plan.readsNumber));
    if (isRead && (this.dataFromNode(data) ?? '') === (data ?? '')) return false;
    return !isSameEntry(entryOf(field), entryFor(field, data));
  }

  /** The data once it has taken up what the node holds. */
  protected dataFromNode(data: unknown): unknown {
    const { node, plan } = this;
    if (isField(node)) return dataFrom(node, data, this.#example ?? exampleIn(data), plan);
    const value: unknown = Reflect.get(node, plan.property);
    return typeof value === 'string' ? readText(value, plan) : value;
  }

  /** Writes a value that has come from the node. Returns whether it was written. */
  protected store(value: unknown, frame = this.frame): boolean {
    const { node } = this;
    this.#draftFor = undefined;
    const isWritten = this.attempt(() => {
      const location = this.plan.reference.locate(frame);
      location.write(value);
      this.#writtenFor = { item: frame.data, owner: location.owner };
      return true;
    });
    if (!isWritten) return false;
    this.#agreed = { value: isField(node) ? entryOf(node) : value };
    this.#bound = undefined;
    return true;
  }

  /** A path may be refused at any use, which must not stop the rest of the template. */
  protected attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      return void this.view.renderer.report(error);
    }
  }

  #locate(): Location | undefined {
    return this.attempt(() => this.plan.reference.locate(this.frame));
  }

  /** As a row with no key does when the list shifts. */
  #hasTurnedToAnotherRecord(): boolean {
    if (!this.#writtenFor) return false;
    const { item, owner } = this.#writtenFor;
    return isAnotherRecord(item, this.frame.data) || isAnotherRecord(owner, this.#locate()?.owner);
  }

  #startDraft(): void {
    if (isField(this.node) && !isChoice(this.node)) this.#draftFor ??= this.#locate();
  }

  /** As without `.change`, the text is for the record that it was typed in, and the page's new data overrules it. */
  #reviewDraft({ owner }: Location, data: unknown): void {
    const isOverruled = !isFromServer() && this.#isNews(data);
    const present = this.#locate();
    if (present?.owner !== owner && (isOverruled || !haveSameIds(present?.owner, owner))) {
      this.#handInDraft();
      this.#agreed = undefined;
    } else {
      this.#draftFor = isOverruled ? undefined : present;
    }
  }

  /** For a field that goes, or turns to another record, before its `change`. */
  #handInDraft(): void {
    const location = this.#draftFor;
    if (!location) return;
    this.#draftFor = undefined;
    const next = this.dataFromNode(location.read());
    // After the render that is under way.
    queueMicrotask(() => {
      this.attempt(() => location.write(next));
      this.view.renderer.renderAgain();
    });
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
    if (this.plan.property === 'checked') return Boolean(data);
    return data == null && typeof Reflect.get(this.node, 'value') === 'string' ? '' : data;
  }

  #follow(field: Field, data: unknown): void {
    const entry = entryFor(field, data);
    const isNews = this.#isNews(data);
    if (!isNews && isChoice(field) && choosing?.deref()?.eventPhase) return;
    this.#agreed = { value: entry };
    this.show(field, data, isNews);
  }

  /** Makes the data the field's default, and shows it unless the person's entry outranks it. */
  protected show(field: Field, data: unknown, isNews: boolean): void {
    const entry = (this.#bound = entryFor(field, data));
    const differs = this.differsFrom(field, data);
    // The page's own data overrules the field. A server's does not: it knows nothing of what is unsent.
    const mayOverrule = !isFromServer() || (isFromServedJson() && this.#hasTurnedToAnotherRecord());
    const isOverruled = mayOverrule && differs && (isNews || isChoice(field));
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
    const data = this.read(frame);
    const next = this.dataFromNode(data);
    this.#draftFor = undefined;
    if (isField(node)) noteUnsent(node);
    const previous = isField(node) ? markOf(node, data) : '';
    if (Object.is(next, data) || !this.store(next, frame)) return;
    if (isField(node)) markEdited(node, previous);
    // A setter may have changed the value, or refused it.
    this.#showAgain();
    this.view.renderer.renderAgain();
  }

  #showAgain(): void {
    updateFields(ASSIGNMENT, () => this.catchUp());
  }
}

import { bindEntry, entryOf, isCheckable, isField, isSameEntry, type Field } from '../../dom/entries.js';
import { Bearing, currentOccasion, updateFields, watchField } from '../../dom/fields.js';
import { isUnsent, noteUnsent, statusOf } from '../../dom/unsent.js';
import type { Reference } from '../expression/types.js';
import { dataFrom, entryFor, exampleIn } from './field-values.js';
import { Part } from './part.js';
import type { RowListener } from './row-listeners.js';
import type { View } from './view.js';

const TYPES = ['input', 'change', 'compositionstart', 'compositionend'];

/** `bind.value` and `bind.checked`: a field, or a custom element's property, that follows the data and writes to it. */
export class TwoWayPart extends Part<Element> implements RowListener {
  readonly types = TYPES;
  unbind: (() => void) | undefined = undefined;
  readonly #reference: Reference;
  readonly #property: string;
  #state: 'paused' | 'listening' | 'composing' = 'paused';
  /** The latest value that showed what type the data has, which a blank or an empty list does not. */
  #example: unknown;

  constructor(view: View, node: Element, reference: Reference, property: string) {
    super(view, node, reference);
    this.#reference = reference;
    this.#property = property;
  }

  override pause(): void {
    super.pause();
    if (this.#state !== 'paused') this.view.renderer.listeners.delete(this);
    this.#state = 'paused';
  }

  hear({ type }: Event): void {
    if (type === 'compositionstart') this.#state = 'composing';
    if (type === 'compositionend') this.#state = 'listening';
    if (this.#state === 'listening') this.#write();
  }

  protected commit(data: unknown): void {
    if (this.#state === 'paused') {
      // First, so that an `on.input` beside it finds the data up to date.
      this.view.renderer.listeners.add(this, true);
      this.#state = 'listening';
    }
    this.#example = exampleIn(data) ?? this.#example;
    if (this.#state === 'composing' && currentOccasion()?.kind !== 'another-record') return;
    const { node } = this;
    if (isField(node)) this.#show(node, data);
    else if (Reflect.get(node, this.#property) !== data) Reflect.set(node, this.#property, this.#blankIfMissing(data));
  }

  #blankIfMissing(data: unknown): unknown {
    if (this.#property === 'checked') return Boolean(data);
    return data == null && typeof Reflect.get(this.node, 'value') === 'string' ? '' : data;
  }

  #show(field: Field, data: unknown): void {
    const entry = entryFor(field, data);
    // "1.0" says the same as 1, and "1e" the same as nothing.
    const isSameNumber = field.type === 'number' && (dataFrom(field, data, undefined) ?? null) === (data ?? null);
    const isOverruled =
      currentOccasion()?.kind === 'assignment' && !isSameNumber && !isSameEntry(entryOf(field), entry);
    // The page's own data overrules the field. A server's does not: it knows nothing of what is unsent.
    watchField(field, isOverruled ? Bearing.Assigned : Bearing.Default);
    if (isCheckable(field)) field.toggleAttribute('checked', entry.length > 0);
    else bindEntry(field, entry);
    if (isUnsent(statusOf(field)) && dataFrom(field, data, this.#example) !== data && !isSameNumber)
      queueMicrotask(() => this.#state === 'listening' && isUnsent(statusOf(field)) && this.#write());
  }

  #write(): void {
    const { node, frame } = this;
    const data = this.#reference.evaluate(frame);
    const next: unknown = isField(node) ? dataFrom(node, data, this.#example) : Reflect.get(node, this.#property);
    if (isField(node)) noteUnsent(node);
    if (Object.is(next, data) || !this.#reference.assign(frame, next)) return;
    // A setter may have changed the value, or refused it.
    updateFields({ kind: 'assignment' }, () => this.catchUp());
    this.view.renderer.renderAgain();
  }
}

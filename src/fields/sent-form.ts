import { attributeOf, documentOf, unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { selectAmong } from '../core/tree.js';
import { defaultEntryOf, entryOf, fieldsOf, isSameEntry, showEntry, type Entry, type Field } from './entries.js';
import { FormReader, methodOf, pathOf, RECORD_IDS } from './form-identity.js';
import { keyedByName, pairFields } from './pairing.js';
import { forgetEditors, isUnsent, noteSaved, noteUnsent, statusOf, underWay } from './unsent.js';

/** A form is sent to `submit` it, to `autosave` it as the person types, or for the server to `check` it as they do. */
export type Purpose = 'submit' | 'autosave' | 'check';

/** What a form can be known by in a response. */
export class FormDescription {
  readonly form: HTMLFormElement;
  readonly names: Set<string>;
  readonly #id: string | null;
  readonly #method: string;
  readonly #path: string;
  readonly #identity: string;
  readonly #record: string;

  constructor(form: HTMLFormElement) {
    this.form = form;
    this.names = namesIn(form);
    this.#id = attributeOf(form, 'id');
    this.#method = methodOf(form);
    this.#path = pathOf(form);
    this.#identity = new FormReader().identityOf(form);
    this.#record = new FormReader(RECORD_IDS).identityOf(form);
  }

  /** Whether the form is still in the page, and for the same record. */
  get isInPlace(): boolean {
    return unshadowed(this.form).isConnected && new FormReader(RECORD_IDS).identityOf(this.form) === this.#record;
  }

  isUnchangedIn(version: HTMLFormElement): boolean {
    return new FormReader().identityOf(version) === this.#identity;
  }

  /**
   * The server's version of the form among these nodes. Between forms that are equally like it, there is none. A
   * rejection is expected to have the form, so for one it is enough that the fields are alike.
   */
  versionIn(nodes: Iterable<Node>, isExpected: boolean): HTMLFormElement | undefined {
    const candidates = new Set(selectAmong<HTMLFormElement>(nodes, 'form'));
    if (candidates.has(this.form)) return this.form;
    const forms = new FormReader();
    const others = candidates.size ? [...documentOf(this.form).querySelectorAll('form')] : [];
    const taken = new Set(others.filter((each) => !candidates.has(each)).map((each) => forms.identityOf(each)));
    const scored = [...candidates].map((form) => {
      const identity = forms.identityOf(form);
      const isAnother = identity !== this.#identity && taken.has(identity);
      return { form, score: isAnother ? 0 : this.#likeness(form, identity, isExpected) };
    });
    const [best, second] = scored.sort((a, b) => b.score - a.score);
    return best?.score && best.score !== second?.score ? best.form : undefined;
  }

  /** Whether any of these nodes may be the form. */
  hasVersionIn(nodes: Iterable<Node>): boolean {
    const forms = new FormReader();
    return selectAmong<HTMLFormElement>(nodes, 'form').some((form) =>
      this.#likeness(form, forms.identityOf(form), true),
    );
  }

  /** 0 for a form that is not this one, and more for each sign that it is. */
  #likeness(form: HTMLFormElement, identity: string, isExpected: boolean): number {
    if (methodOf(form) !== this.#method) return 0;
    const shared = [...namesIn(form)].filter((name) => this.names.has(name)).length;
    const mayBeSame = shared > 0 || !this.names.size;
    const hasSameFields = shared > this.names.size / 2;
    if (this.#id && attributeOf(form, 'id') === this.#id) return identity === this.#identity ? 6 : 5;
    if (mayBeSame && identity === this.#identity) return 4;
    if (mayBeSame && new FormReader(RECORD_IDS).identityOf(form) === this.#record) return 3;
    // With no action, it goes where the answer came from.
    if (hasSameFields && !pathOf(form) && this.#path) return 2;
    return isExpected && hasSameFields ? 1 : 0;
  }
}

function namesIn(form: HTMLFormElement): Set<string> {
  return new Set(fieldsOf(form).flatMap(({ name }) => name || []));
}

const trimmed = (entry: Entry): Entry => entry.map((item) => (typeof item === 'string' ? item.trim() : item));

/** A form and its entries, from when it is sent until the result is on screen. */
export class SentForm extends FormDescription {
  readonly purpose: Purpose;
  readonly isWrite: boolean;
  /** What each field held. */
  readonly entries: Map<Field, Entry>;
  /** The fields that have taken the place of the form's own, in a form that was rendered anew. */
  readonly successors: Field[] = [];
  /** The fields that the person had changed. */
  readonly #edited: Field[];
  /** Editors too, whose entries cannot be read. */
  readonly #typedIn = new Set<EventTarget>();
  readonly #unbind: () => void;

  constructor(form: HTMLFormElement, purpose: Purpose, isWrite: boolean) {
    super(form);
    const fields = fieldsOf(form);
    this.purpose = purpose;
    this.isWrite = isWrite;
    this.entries = new Map(fields.map((field) => [field, entryOf(field)]));
    this.#edited = fields.filter((field) => isUnsent(statusOf(field)));
    for (const field of fields) underWay.set(field, this);
    const noteTyping = ({ target }: Event): void => {
      if ((target as Partial<Field>).form === form || unshadowed(form).contains(target as Node))
        this.#typedIn.add(target!);
    };
    // On the root, since a field may stand outside its form.
    this.#unbind = listen(unshadowed(form).getRootNode(), 'input', noteTyping, { capture: true });
  }

  /** Whether the person has gone on with the form since it was sent. */
  get hasTyping(): boolean {
    return this.#typedIn.size > 0 || [...this.entries.keys()].some((field) => this.isOvertyped(field));
  }

  isOvertyped(field: Field): boolean {
    const entry = entryOf(field);
    if (isSameEntry(entry, this.entries.get(field)!) && !field.validity.badInput) return false;
    // A date picker sets a value with no event, and a script that resets the form has entered nothing.
    return this.#typedIn.has(field) || !isSameEntry(entry, defaultEntryOf(field));
  }

  /** Whether a version of the form holds something that the person had entered, as that of the record just saved does. */
  isEchoedBy(version: HTMLFormElement): boolean {
    const pairs = pairFields(keyedByName([...this.entries.keys()]), keyedByName(fieldsOf(version)));
    return [...pairs].some(([{ field }, namesake]) => {
      const sent = trimmed(this.entries.get(field)!);
      return this.#edited.includes(field) && Boolean(sent[0]) && isSameEntry(sent, trimmed(defaultEntryOf(namesake)));
    });
  }

  /** `successor` has taken the place of `field`, so the request is about it too. */
  passOn(field: Field, successor: Field): void {
    this.entries.set(successor, this.entries.get(field)!);
    this.successors.push(successor);
    underWay.set(successor, this);
  }

  /** Shows what was saved again, after the form has been given older markup. */
  showEntries(): void {
    for (const [field, entry] of this.entries) if (!isUnsent(statusOf(field))) showEntry(field, entry);
    this.accept();
  }

  /** The server has taken the entries. */
  protected accept(): void {
    const status = this.purpose === 'submit' ? 'saved' : 'autosaved';
    for (const [field, entry] of this.entries) if (underWay.get(field) === this) noteSaved(field, entry, status);
    if (this.purpose !== 'check' && !this.#typedIn.size) forgetEditors(this.form);
  }

  protected release(): void {
    this.#unbind();
    for (const field of this.entries.keys()) {
      if (underWay.get(field) !== this) continue;
      const wasOnlyChecked = this.purpose === 'check' && this.#edited.includes(field);
      if (wasOnlyChecked || this.isOvertyped(field)) noteUnsent(field);
      underWay.delete(field);
    }
  }
}

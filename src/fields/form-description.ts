import { attributeOf, unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';
import { fieldsOf } from './entries.js';
import { asServed, EVERYTHING, FormReader, methodOf, pathOf, RECORD_IDS } from './form-identity.js';
import { isRecordId } from './names.js';

const newReader = (): FormReader => new FormReader(asServed(EVERYTHING));

function namesIn(form: HTMLFormElement): Set<string> {
  return new Set(fieldsOf(form).flatMap(({ name }) => name || []));
}

/** What a form can be known by in a response. */
export class FormDescription {
  readonly form: HTMLFormElement;
  readonly names: Set<string>;
  readonly #id: string | null;
  readonly #method: string;
  readonly #path: string;
  readonly #identity: string;
  readonly #record: string;
  readonly #hidden: Map<string, string>;
  readonly #identitiesOfOthers: Set<string>;

  /** A form in a response that is just like one of the `others` is that one's version, and not this one's. */
  constructor(form: HTMLFormElement, others: Element[] = []) {
    const reader = newReader();
    this.form = form;
    this.names = namesIn(form);
    this.#id = attributeOf(form, 'id');
    this.#method = methodOf(form);
    this.#path = pathOf(form);
    this.#identity = reader.identityOf(form);
    this.#record = new FormReader(RECORD_IDS).identityOf(form);
    this.#hidden = reader.hiddenValuesOf(form);
    this.#identitiesOfOthers = new Set(others.map((other) => reader.identityOf(other)));
    this.#identitiesOfOthers.delete(this.#identity);
  }

  /** Whether the form is still in the page, and for the same record. */
  get isInPlace(): boolean {
    return unshadowed(this.form).isConnected && new FormReader(RECORD_IDS).identityOf(this.form) === this.#record;
  }

  isUnchangedIn(version: HTMLFormElement): boolean {
    return newReader().identityOf(version) === this.#identity;
  }

  /** A blank id may have been filled in, as that of a new record is. */
  hasOtherIdIn(version: HTMLFormElement, reader = newReader()): boolean {
    return [...reader.hiddenValuesOf(version)].some(
      ([name, value]) => isRecordId(name) && value && (this.#hidden.get(name) || value) !== value,
    );
  }

  /**
   * The server's version of the form among these nodes. Between forms that are equally like it, there is none. A
   * rejection is expected to have the form, so for one it is enough that the fields are alike.
   */
  versionIn(nodes: Iterable<Node>, isExpected: boolean): HTMLFormElement | undefined {
    const forms = selectAmong<HTMLFormElement>(nodes, 'form');
    if (forms.includes(this.form)) return this.form;
    const reader = newReader();
    const scored = forms.map((form) => ({ form, score: this.#likeness(form, reader, isExpected) }));
    const [best, second] = scored.sort((a, b) => b.score - a.score);
    return best?.score && best.score !== second?.score ? best.form : undefined;
  }

  /** Whether any of these nodes may be the form. */
  hasVersionIn(nodes: Iterable<Node>): boolean {
    const reader = newReader();
    return selectAmong<HTMLFormElement>(nodes, 'form').some((form) => this.#likeness(form, reader, true));
  }

  /** 0 for a form that is not this one, and more the surer it is that it is. */
  #likeness(form: HTMLFormElement, reader: FormReader, isExpected: boolean): number {
    const identity = reader.identityOf(form);
    if (methodOf(form) !== this.#method || this.#identitiesOfOthers.has(identity) || this.hasOtherIdIn(form, reader))
      return 0;
    if (this.#id && attributeOf(form, 'id') === this.#id) return identity === this.#identity ? 5 : 4;
    const shared = [...namesIn(form)].filter((name) => this.names.has(name)).length;
    if (!shared && this.names.size) return 0;
    if (identity === this.#identity) return 3;
    const hasSameHiddenNames = String([...reader.hiddenValuesOf(form).keys()]) === String([...this.#hidden.keys()]);
    const hasSameFields = shared > this.names.size / 2;
    // With no action, it goes where the answer came from.
    if (hasSameHiddenNames && (pathOf(form) ? pathOf(form) === this.#path : hasSameFields)) return 2;
    return isExpected && hasSameFields ? 1 : 0;
  }
}

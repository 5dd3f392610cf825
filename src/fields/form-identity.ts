// A form's identity is what it sends besides the person's input: its method, its action and its hidden fields.
import { attributeOf, unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { contains } from '../core/tree.js';
import { sourceOf } from '../dom/sources.js';
import { unnumbered } from '../dom/unnumbered.js';
import { FIELDS, type Field } from './entries.js';
import { isRecordId, isToken } from './names.js';

/** Which parameters of the action, and which hidden fields, are part of an identity. */
export interface Comparison {
  parameter(name: string): boolean;
  hidden(name: string, field: Element, form: Element): boolean;
}

/** A form is unchanged if all this is. A form with no action has its page's query, which sorting a list changes. */
export const EVERYTHING: Comparison = {
  parameter: (name) => !isToken(name) && name !== 'sort',
  hidden: (name) => !isToken(name),
};

/** For comparing a fetched form with a response, which lacks the hidden fields that scripts have added. */
export const asServed = ({ parameter, hidden }: Comparison): Comparison => ({
  parameter,
  hidden: (name, field, form) => hidden(name, field, form) && (!sourceOf(form) || sourceOf(field) !== undefined),
});

export const HIDDEN_FIELDS = 'input[type=hidden][name]:not([disabled])';

/** A form is surely for another record if this has changed: its action's path, or an id. */
export const RECORD_IDS: Comparison = { parameter: isRecordId, hidden: isRecordId };

/** A script's changes to a form do not make it another version. */
function served(element: Element, name: string): string {
  return attributeOf(sourceOf(element) ?? element, name) ?? '';
}

export function methodOf(form: Element): string {
  return served(form, 'method').trim().toLowerCase() || 'get';
}

export function pathOf(form: Element): string {
  const path = served(form, 'action').split(/[?#]/)[0]!.trim();
  if (/^(\/(?!\/)|$)/.test(path) || !URL.canParse(path, document.baseURI)) return path;
  // A frame resolves the actions of a whole page, and leaves those of a fragment as they are written.
  const { origin, pathname, href } = new URL(path, document.baseURI);
  return origin === new URL(document.baseURI).origin ? pathname : href;
}

const numberIn = (name: string): string => name.replace(/\D+/g, ' ').trim();

/** Hidden fields with one name, but for any number in it. If there are several, each row of the form has its own. */
class Namesakes {
  readonly all: HTMLInputElement[];
  readonly #byNumber: Map<string, HTMLInputElement[]>;
  readonly #byAncestor = new Map<Element, HTMLInputElement[]>();

  constructor(all: HTMLInputElement[]) {
    this.all = all;
    this.#byNumber = groupBy(all, ({ name }) => numberIn(name));
    // Only a name that is repeated as it stands, such as `id[]`, leaves it to the markup to say whose it is.
    if (all.length === 1 || this.#byNumber.size > 1) return;
    for (const hidden of all) {
      for (let row = hidden.parentElement; row; row = unshadowed(row).parentElement) {
        if (!this.#byAncestor.has(row)) this.#byAncestor.set(row, []);
        this.#byAncestor.get(row)!.push(hidden);
      }
    }
  }

  beside(field: Field): HTMLInputElement[] {
    for (let row = field.parentElement; row && this.#byAncestor.size; row = unshadowed(row).parentElement) {
      if (this.#byAncestor.has(row)) return this.#byAncestor.get(row)!;
    }
    const own = numberIn(field.name) && this.#byNumber.get(numberIn(field.name));
    return own ? [...own, ...(this.#byNumber.get('') ?? [])] : this.all;
  }
}

/** What a field is sent with, and under what name. */
export interface FieldIdentity {
  form: string;
  name: string;
}

/** Reads forms in the page or in a response, each only once. It is good until they change. */
export class FormReader {
  readonly #comparison: Comparison;
  readonly #forms = new Map<Element, { action: string; hidden: Namesakes[] }>();
  readonly #outsiders = new Map<Node, Map<string | null, Element[]>>();

  constructor(comparison = EVERYTHING) {
    this.#comparison = comparison;
  }

  identityOf(form: Element): string {
    const { action, hidden } = this.#read(form);
    return action + spell(hidden.flatMap(({ all }) => all));
  }

  /** The hidden fields that count, by name. */
  hiddenValuesOf(form: Element): Map<string, string> {
    return new Map(
      this.#read(form).hidden.flatMap(({ all }) => all.map((field) => [field.name, served(field, 'value')])),
    );
  }

  /** The hidden fields of the form's other rows are left out. `form` is needed for a field that is not in the page. */
  identityOfField(field: Field, form: Element | null = field.form): FieldIdentity {
    if (!form) return { form: '', name: field.name };
    const { action, hidden } = this.#read(form);
    const beside = hidden.flatMap((namesakes) => namesakes.beside(field));
    // The rows of a formset are numbered by position, and it is their ids that say which is which.
    const number = numberIn(field.name);
    const hasRowId = number !== '' && beside.some(({ name }) => numberIn(name) === number && isRecordId(name));
    const plain = (name: string): string => (hasRowId && numberIn(name) === number ? unnumbered(name) : name);
    return { form: action + spell(beside, plain), name: plain(field.name) };
  }

  /** Unlike `form.elements`, it finds those that name the form from outside it in a response too. */
  controlsOf<Control extends Element = Field>(form: Element, selector = FIELDS): Control[] {
    const inside = [...unshadowed(form).querySelectorAll(selector)];
    const id = attributeOf(form, 'id');
    const named = (id && this.#outsidersIn(unshadowed(form).getRootNode()).get(id)) || [];
    const own = inside.filter((control) => (attributeOf(control, 'form') ?? id) === id);
    return [...own, ...named.filter((control) => control.matches(selector) && !contains(form, control))] as Control[];
  }

  #outsidersIn(root: Node): Map<string | null, Element[]> {
    if (!this.#outsiders.has(root)) {
      const controls = unshadowed(root as ParentNode).querySelectorAll('[form]');
      this.#outsiders.set(
        root,
        groupBy(controls, (control) => attributeOf(control, 'form')),
      );
    }
    return this.#outsiders.get(root)!;
  }

  #read(form: Element): { action: string; hidden: Namesakes[] } {
    let read = this.#forms.get(form);
    if (read) return read;
    const { parameter, hidden } = this.#comparison;
    // The fields of a GET form take the place of its query.
    const query = methodOf(form) === 'get' ? '' : /\?([^#]*)/.exec(served(form, 'action'))?.[1];
    const parameters = [...new URLSearchParams(query)].filter(([name]) => parameter(name));
    const fields = this.controlsOf<HTMLInputElement>(form, HIDDEN_FIELDS);
    const counted = fields.filter((field) => hidden(field.name, field, form));
    read = {
      action: JSON.stringify([methodOf(form), pathOf(form), parameters]),
      hidden: [...groupBy(counted, ({ name }) => unnumbered(name)).values()].map((all) => new Namesakes(all)),
    };
    this.#forms.set(form, read);
    return read;
  }
}

function spell(hidden: HTMLInputElement[], nameOf = (name: string) => name): string {
  return JSON.stringify(hidden.map((field) => [nameOf(field.name), served(field, 'value')]).sort());
}

// Tells which record a form or a field is for, so that what was typed for one never shows in another.
import { attributeOf, unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';
import { fieldsOf, type Field } from './entries.js';
import { unnumbered } from '../dom/unnumbered.js';

/** Either part is blank where the markup does not say. */
export interface RecordMarks {
  /** Where the form goes. */
  action: string;
  /** The hidden fields that name the record. */
  ids: string;
}

const ID_NAME = /(^|[^a-z])(id|pk|uuid|guid|slug)\]?(\[\])?$/i;
/** Names whose values come and go while the record stays: tokens and signatures, and places in a list. */
const PASSING =
  /csrf|token|nonce|request|session|build|captcha|trace|submission|idempot|correlation|signature|expire|stamp|viewstate|version|^(sig|sort|order|dir|page|next)$|^(last|latest|since|cursor|after|before|return|redirect)/i;

/** Whether a field or a query parameter of this name is likely to say which record is meant. */
export function namesRecord(name: string): boolean {
  return ID_NAME.test(name.replace(/(?<=[a-z])I[dD]$/, '_id')) && !PASSING.test(name);
}

function idFieldsIn(element: Element): HTMLInputElement[] {
  const hidden = unshadowed(element).querySelectorAll<HTMLInputElement>('input[type=hidden][name]');
  return [...hidden].filter(({ name }) => namesRecord(name));
}

/** A name that is repeated is that of a list of records, and names no one of them. */
function spell(idFields: HTMLInputElement[]): string {
  const values = new Map(idFields.map(({ name, value }) => [unnumbered(name), value]));
  return values.size && values.size === idFields.length ? JSON.stringify([...values]) : '';
}

export function methodOf(form: Element): string {
  return attributeOf(form, 'method')?.trim().toLowerCase() || 'get';
}

function actionOf(form: Element): string {
  // The fields of a GET form take the place of its query.
  return attributeOf(form, 'action')?.split(methodOf(form) === 'get' ? /[?#]/ : '#')[0] ?? '';
}

export function recordOfForm(form: Element): RecordMarks {
  return { action: actionOf(form), ids: spell(idFieldsIn(form)) };
}

/** Reads the records of many fields, searching each row and form only once. It is good until the page changes. */
export class RecordReader {
  readonly #idFields = new Map<Element, HTMLInputElement[]>();

  /** A field in a row that has an id field of its own is for that row's record. */
  of(field: Field): RecordMarks {
    const { form } = field;
    if (!form) return { action: '', ids: '' };
    let holder = field.closest('form') === form ? field.parentElement! : form;
    while (holder !== form && !this.#idFieldsIn(holder).length) holder = unshadowed(holder).parentElement!;
    return { action: actionOf(form), ids: spell(this.#idFieldsIn(holder)) };
  }

  #idFieldsIn(element: Element): HTMLInputElement[] {
    if (!this.#idFields.has(element)) this.#idFields.set(element, idFieldsIn(element));
    return this.#idFields.get(element)!;
  }
}

/** Whether two URLs name different records, as `?id=1` and `?id=2` do. */
export function picksAnotherRecord(before: string, after: string): boolean {
  const [first, second] = [before, after].map((url) => new URLSearchParams(url.split('#')[0]!.split('?')[1]));
  return [...first!].some(([name]) => namesRecord(name) && second!.has(name) && second!.get(name) !== first!.get(name));
}

export function pathOf({ action }: RecordMarks): string {
  return action.split('?')[0]!;
}

/** All that a form's hidden fields say, but for what is passing. */
export function hiddenValuesOf(form: HTMLFormElement): string {
  const hidden = [...unshadowed(form).querySelectorAll<HTMLInputElement>('input[type=hidden]')];
  return JSON.stringify(hidden.filter(({ name }) => !PASSING.test(name)).map(({ name, value }) => [name, value]));
}

function isSameAction(a: string, b: string): boolean {
  if (a === b || !a || !b) return true;
  const [[path, query], [otherPath, otherQuery]] = [a.split('?'), b.split('?')];
  const [params, others] = [new URLSearchParams(query), new URLSearchParams(otherQuery)];
  const agrees = (name: string): boolean =>
    !others.has(name) || PASSING.test(name) || others.get(name) === params.get(name);
  return path === otherPath && [...params.keys()].every(agrees);
}

/** Two records are the same unless something that both of them say differs. */
export function isSameRecord(a: RecordMarks, b: RecordMarks): boolean {
  return isSameAction(a.action, b.action) && (!a.ids || !b.ids || a.ids === b.ids);
}

/** What a form can be known by in another response. */
export interface FormMarks extends RecordMarks {
  id: string | null;
  method: string;
  names: Set<string>;
}

export function marksOf(form: HTMLFormElement): FormMarks {
  const names = new Set(fieldsOf(form).flatMap(({ name }) => name || []));
  return { ...recordOfForm(form), id: attributeOf(form, 'id'), method: methodOf(form), names };
}

/** 0 for a form that is not the same, and more for each sign that it is. */
function likeness(marks: FormMarks, form: HTMLFormElement): number {
  const other = marksOf(form);
  if (other.method !== marks.method || !isSameRecord({ ...marks, action: '' }, other)) return 0;
  const shared = [...other.names].filter((name) => marks.names.has(name)).length;
  const hasSameId = Boolean(marks.id) && other.id === marks.id;
  const hasSameAction = other.action === marks.action && (shared > 0 || !marks.names.size);
  const hasSameFields = shared > marks.names.size / 2;
  return (hasSameId ? 4 : 0) + (hasSameAction ? 2 : 0) + (hasSameFields ? 1 : 0);
}

export function holdsForm(nodes: Iterable<Node>, marks: FormMarks): boolean {
  return selectAmong<HTMLFormElement>(nodes, 'form').some((form) => likeness(marks, form) > 0);
}

/** The server's version of a form, among these nodes. */
export function twinIn(nodes: Iterable<Node>, marks: FormMarks): HTMLFormElement | undefined {
  const scored = selectAmong<HTMLFormElement>(nodes, 'form').map((form) => ({ form, score: likeness(marks, form) }));
  const [best, second] = scored.sort((a, b) => b.score - a.score);
  // Between forms that look alike, a guess could put one row's text into another.
  return best?.score && best.score !== second?.score ? best.form : undefined;
}

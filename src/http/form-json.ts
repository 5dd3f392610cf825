// A form's fields as one JSON object, for `enctype="application/json"`.
import { matches, unshadowed } from '../core/dom.js';
import { UsageError } from '../core/errors.js';
import { sentNameOf } from '../core/field-aliases.js';

/** The controls that take part, by name. Buttons do not: only one of them is ever sent. */
function controlsByName(form: HTMLFormElement): Map<string, Element[]> {
  const controls = new Map<string, Element[]>();
  for (const control of unshadowed(form).elements) {
    const name = sentNameOf(control.getAttribute('name') ?? '');
    if (name && !matches(control, ':disabled, button, fieldset, output, object, [type=submit], [type=button]'))
      controls.set(name, [...(controls.get(name) ?? []), control]);
  }
  return controls;
}

function toNumber(text: string): number | string | null {
  if (!text) return null;
  // A whole number that JSON would round keeps its digits.
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? text : Number(text);
}

function textsOf(data: FormData, name: string): string[] {
  return data.getAll(name).flatMap((value) => {
    if (typeof value === 'string') return [value];
    if (!value.name && !value.size) return [];
    throw new UsageError(`JSON cannot carry the file in "${name}". Give the form enctype="multipart/form-data".`);
  });
}

export function formToJson(form: HTMLFormElement, data: FormData): string {
  const controls = controlsByName(form);
  const members = new Map<string, unknown>();
  for (const name of new Set([...data.keys(), ...controls.keys()])) {
    const own = controls.get(name) ?? [];
    const areAll = (selector: string): boolean => own.length > 0 && own.every((each) => matches(each, selector));
    const texts = textsOf(data, name);
    const values = areAll('[type=number], [type=range]') ? texts.map(toNumber) : texts;
    // The shape follows the form, so a list with one choice made, or none, is still a list.
    const isList = values.length > 1 || areAll('select[multiple]') || (own.length > 1 && !areAll('[type=radio]'));
    if (isList) members.set(name, values);
    else if (areAll('[type=checkbox]:not([value])')) members.set(name, values.length > 0);
    else if (values.length) members.set(name, values[0]);
  }
  return JSON.stringify(Object.fromEntries(members));
}

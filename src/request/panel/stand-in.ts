import { formAttribute } from '../../http/form-encoding.js';

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

function fieldsOf(form: HTMLFormElement): Field[] {
  return [...form.querySelectorAll<Field>('input[name]:not([type=hidden],[type=submit]),textarea[name],select[name]')];
}

function copyInput(from: HTMLFormElement, to: HTMLFormElement): void {
  const targets = fieldsOf(to);
  for (const field of fieldsOf(from)) {
    const index = targets.findIndex(({ name, type }) => name === field.name && type === field.type);
    if (index < 0) continue;
    const target = targets.splice(index, 1)[0]!;
    const chosen = [...(field.options ?? [])].filter(({ selected }) => selected).map(({ value }) => value);
    if (target.options) for (const option of target.options) option.selected = chosen.includes(option.value);
    else if (field.type === 'file') target.files = field.files;
    else if (/^(checkbox|radio)$/.test(field.type)) target.checked = field.checked;
    else target.value = field.value;
  }
}

/**
 * A server may answer a form with the same form and its errors. If the author wrote that form, it cannot be
 * removed, so it is hidden for as long as the server's version stands in for it.
 */
export class StandIn {
  /** The author's form and the server's, the last time that one stood in. */
  #written?: HTMLFormElement;
  #twin?: HTMLFormElement;
  #isActive = false;

  /** `shown` gives the fetched forms now in the page. `sent` is the author's form that they answer, if any. */
  update(shown: () => HTMLFormElement[], sent?: HTMLFormElement): void {
    const written = this.#isActive ? this.#written : sent;
    if (!written) return;
    const twin = shown().find((form) => formAttribute('action', form) === formAttribute('action', written));
    if (twin && !this.#isActive) copyInput(written, twin);
    if (!twin && this.#isActive && this.#twin) copyInput(this.#twin, written);
    if (twin || this.#isActive) written.toggleAttribute('hidden', Boolean(twin));
    this.#isActive = Boolean(twin);
    if (twin) [this.#written, this.#twin] = [written, twin];
  }

  /** Resets a form that has succeeded, and with it the one that it stands in for. */
  reset(form: HTMLFormElement): void {
    HTMLFormElement.prototype.reset.call(form);
    if (form !== this.#twin) return;
    HTMLFormElement.prototype.reset.call(this.#written);
    this.#twin = undefined;
  }
}

import { attributeOf, elementById } from '../core/dom.js';
import { toWords } from '../core/units.js';
import { fieldsOf, type Field } from '../fields/entries.js';
import { tryFocus } from '../dom/focus.js';
import { mayMoveFocus, sentBy } from '../loading/update.js';
import type { Failure } from '../loading/loader.js';

function hasErrorMessage(field: Field): boolean {
  const ids = toWords(attributeOf(field, 'aria-errormessage') ?? '');
  return ids.some((id) => elementById(field, id)?.closest('[slot=error]'));
}

/** A JSON answer cannot mark a field, so a field is refused when the error template shows its `aria-errormessage`. */
export class RefusedFields {
  #failure?: Failure;
  #marked: Field[] = [];

  /** To be called once the error is on screen, or gone. */
  update(failure: Failure | undefined): void {
    if (failure === this.#failure) return;
    this.#failure = failure;
    for (const field of this.#marked) field.removeAttribute('aria-invalid');
    const submission = failure && sentBy(failure.update);
    this.#marked = submission?.isInPlace ? fieldsOf(submission.form).filter(hasErrorMessage) : [];
    for (const field of this.#marked) field.setAttribute('aria-invalid', 'true');
    if (!failure || !mayMoveFocus(failure.update)) return;
    const focused = this.#marked.find((field) => tryFocus(field));
    // The error's slot is shown later in this update, and may push the field out of view.
    if (focused) queueMicrotask(() => focused.scrollIntoView({ block: 'nearest' }));
  }
}

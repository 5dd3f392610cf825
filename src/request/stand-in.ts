import { unshadowed } from '../core/dom.js';
import { copyUnsent } from '../fields/drafts.js';
import { fieldsOf, type Field } from '../fields/entries.js';
import { marksOf, twinIn } from '../fields/records.js';
import { revert } from '../fields/unsent.js';
import { ownerOf } from '../loading/hosts.js';

const REPLACED = 'data-sinew-replaced';
const HIDING = ['hidden', REPLACED];

/**
 * A server may answer a form with the same form and its errors. If the author wrote that form, or a template rendered
 * it, it cannot be removed, so it is hidden for as long as the server's version stands in for it.
 */
export class StandIn {
  /** The form that is hidden, and the fields of its twin, which leave that form when they leave the page. */
  #active?: { written: HTMLFormElement; twinFields: Field[] };

  /** `fetched` is the server's HTML now in the page. `rejected` is a form outside it that it has the errors of. */
  update(fetched: Node[], rejected?: HTMLFormElement): void {
    const active = this.#active;
    const written = rejected ?? active?.written;
    const twin = written && twinIn(fetched, marksOf(written));
    if (active && (!twin || written !== active.written)) {
      // What was saved through the twin must not be left in the form that it stood in for.
      const fields = fieldsOf(active.written);
      copyUnsent(active.twinFields, fields).forEach(revert);
      // Reverting a radio may have unchecked the chosen one.
      copyUnsent(active.twinFields, fields);
      for (const name of HIDING) unshadowed(active.written).removeAttribute(name);
    }
    this.#active = twin && { written, twinFields: fieldsOf(twin) };
    if (twin) for (const name of HIDING) unshadowed(written).setAttribute(name, '');
  }

  /** Takes up where it was, after another library has copied or morphed the host's children. */
  recover(host: Element, fetched: Node[]): void {
    const marked = [...host.querySelectorAll<HTMLFormElement>(`form[${REPLACED}]`)];
    const written = marked.find((form) => ownerOf(form) === host) ?? this.#active?.written;
    this.#active = written && { written, twinFields: [] };
    this.update(fetched);
  }
}

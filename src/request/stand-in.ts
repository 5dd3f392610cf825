import { unshadowed } from '../core/dom.js';
import { fieldsOf, type Field } from '../fields/entries.js';
import { keyedByName, restoreFields, snapshotOf } from '../fields/pairing.js';
import { FormDescription } from '../fields/form-description.js';
import { revert } from '../fields/unsent.js';
import { ownerOf } from '../loading/hosts.js';

const REPLACED = 'data-sinew-replaced';
const HIDING = ['hidden', REPLACED];

/**
 * A server may answer a form with its own version of that form. If the author wrote the form, or a template rendered
 * it, it cannot be removed, so it is hidden for as long as the server's version stands in for it.
 */
export class StandIn {
  /** The form that is hidden, and the server's version with its fields, which leave it when they leave the page. */
  #active?: { written: HTMLFormElement; version?: HTMLFormElement; fields: Field[] };

  /** `fetched` is the server's HTML now in the page, and `sent` is a form outside it that it answers. */
  update(fetched: Node[], sent?: HTMLFormElement, isRejection = false): void {
    const active = this.#active;
    const written = sent ?? active?.written;
    const isSame = active !== undefined && written === active.written;
    const isExpected = isRejection || (isSame && (!active.version || unshadowed(active.version).isConnected));
    const version = written && new FormDescription(written).versionIn(fetched, isExpected);
    if (active && !(version && isSame)) {
      // What was saved through the server's version must not be left in the form that it stood in for.
      const fields = fieldsOf(active.written);
      if (active.version) fields.forEach(revert);
      for (const name of HIDING) unshadowed(active.written).removeAttribute(name);
      restoreFields(keyedByName(active.fields).map(snapshotOf), keyedByName(fields));
    }
    this.#active = version && { written, version, fields: fieldsOf(version) };
    if (version) for (const name of HIDING) unshadowed(written).setAttribute(name, '');
  }

  /** Takes up where it was, after another library has copied or morphed the host's children. */
  recover(host: Element, fetched: Node[]): void {
    const marked = [...host.querySelectorAll<HTMLFormElement>(`form[${REPLACED}]`)];
    const written = marked.find((form) => ownerOf(form) === host) ?? this.#active?.written;
    this.#active = written && { written, fields: [] };
    this.update(fetched);
  }
}

// In `<table><form><tr>`, or after a stray `</div>`, the parser gives a form fields that are not inside it. That tie is
// lost when the nodes are copied or moved, so it is written out as a `form` attribute.
import { digestOf } from '../core/digest.js';
import { attributeOf, unshadowed } from '../core/dom.js';
import { contains, selectAmong } from '../core/tree.js';
import type { Field } from './entries.js';

export const CONTROLS = 'input, select, textarea, button';

/** Without `ownerOf`, it is to be called while the nodes are still as the parser left them. */
export function writeFormOwners(
  nodes: Node[],
  ownerOf = (control: Field): HTMLFormElement | null | undefined => control.form,
): void {
  const counts = new Map<string, number>();
  const idFor = (form: HTMLFormElement): string => {
    // The same in the next response, though other forms have come or gone.
    const id = `sinew-form-${digestOf(attributeOf(form, 'action') ?? '')}`;
    counts.set(id, (counts.get(id) ?? 0) + 1);
    return `${id}-${counts.get(id)}`;
  };
  for (const control of selectAmong<Field>(nodes, `:is(${CONTROLS}):not([form])`)) {
    const form = ownerOf(control);
    if (!form || contains(form, control)) continue;
    if (!attributeOf(form, 'id')) unshadowed(form).setAttribute('id', idFor(form));
    control.setAttribute('form', attributeOf(form, 'id')!);
  }
}

// What scripts have done to fetched HTML usually stays. But a page's scripts count on a page load to undo their work
// after a submit: to put back a hidden field that a button has set, to close a dialog, to show a message again.
import { ancestry, attributeOf, isElement, matches, unshadowed } from '../core/dom.js';
import { contains, selectAmong } from '../core/tree.js';
import { fieldsIn } from '../fields/entries.js';
import { isUnsent, statusOf } from '../fields/unsent.js';

export const isCustom = (element: Element): boolean => unshadowed(element).localName.includes('-');

/** Whether an element holds input that no attribute or default can take back. */
export function holdsOwnInput(element: Element): boolean {
  const Class = customElements.get(unshadowed(element).localName) as { formAssociated?: boolean } | undefined;
  return Boolean(Class?.formAssociated) || matches(element, '[contenteditable]');
}

/** Gives a test for the nodes in `area` that may be put back as the server sent them, as nothing typed depends on them. */
export function undoableIn(area: Node): (node: Node) => boolean {
  const unsent = fieldsIn([area]).filter((field) => isUnsent(statusOf(field)));
  const aroundUnsent = new Set(unsent.flatMap(ancestry));
  const unsentForms = new Set<EventTarget | null>(unsent.map(({ form }) => form));
  const managesItself = (node: EventTarget): boolean =>
    isElement(node) && (holdsOwnInput(node) || (isCustom(node) && !unshadowed(node).localName.startsWith('sinew-')));

  return (node) => {
    // It is the person who opens a `<details>`.
    if (!contains(area, node) || aroundUnsent.has(node) || matches(node, 'details')) return false;
    for (let each: Node | null = node; each && each !== area; each = unshadowed(each).parentNode) {
      if (unsentForms.has(each) || managesItself(each)) return false;
    }
    return !unsentForms.has(area);
  };
}

/** Whether a script added this node's fields, and the server's version of its parent now has them all. */
export function isNowServed(stranger: Node, parent: Node): boolean {
  const served = new Set(selectAmong([parent], '[name]').map((each) => attributeOf(each, 'name')));
  const names = fieldsIn([stranger]).flatMap(({ name }) => name || []);
  return names.length > 0 && names.every((name) => served.has(name));
}

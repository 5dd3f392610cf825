// Remembers what the server's markup says beneath each bound attribute, for when an update takes the binding away.
import { attributeOf, unshadowed } from '../../core/dom.js';
import { spelledFor } from '../template/attributes.js';
import { attributeWriter, classWriter, styleWriter } from '../template/value-parts.js';

/** For each element, by the name of the binding. It outlasts any one binding of the element. */
const restorers = new WeakMap<Element, Map<string, () => void>>();

function restorerOf(element: Element, binding: string, attribute: string): () => void {
  const member = binding.slice(binding.indexOf('.') + 1);
  if (binding.startsWith('class.')) {
    const isOn = unshadowed(element).classList.contains(member);
    return () => classWriter(member)(element, isOn);
  }
  if (binding.startsWith('style.')) {
    const value = unshadowed(element as HTMLElement).style.getPropertyValue(member);
    return () => styleWriter(member)(element as HTMLElement, value);
  }
  const name = spelledFor(element, attribute);
  const value = attributeOf(element, name) ?? undefined;
  return () => attributeWriter({ namespaceURI: null, name })(element, value);
}

/** To be called while `attribute`, which `binding` writes to, is as the server sent it. */
export function noteServedValue(element: Element, binding: string, attribute: string): void {
  if (!restorers.has(element)) restorers.set(element, new Map());
  restorers.get(element)!.set(binding, restorerOf(element, binding, attribute));
}

export function hasServedValue(element: Element, binding: string): boolean {
  return restorers.get(element)?.has(binding) ?? false;
}

/** Undoes what the bindings have written that are no longer among `names`. */
export function restoreServedValues(element: Element, names: string[]): void {
  const known = restorers.get(element);
  if (!known) return;
  for (const [binding, restore] of known) {
    if (names.includes(binding)) continue;
    known.delete(binding);
    restore();
  }
}

export function forgetServedValues(element: Element): void {
  restorers.delete(element);
}

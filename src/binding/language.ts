import { attributeOf, is, isElement, unshadowed } from '../core/dom.js';
import { cached } from './cache.js';

/** The `lang` in force at a node, across shadow roots, as far as the node is attached. */
export function languageAt(node: Node): string | undefined {
  const element = isElement(node) ? node : node.parentElement;
  const marked = element && unshadowed(element).closest('[lang]');
  if (marked) return attributeOf(marked, 'lang')!;
  const root = unshadowed(node).getRootNode();
  return is(root, 'ShadowRoot') ? languageAt(root.host) : undefined;
}

/** A tag that `Intl` accepts. For one that makes no sense, the browser's own. */
export const toLocale = /* @__PURE__ */ cached((language: string): string => {
  try {
    return Intl.getCanonicalLocales(language.trim().replaceAll('_', '-'))[0]!;
  } catch {
    return new Intl.NumberFormat().resolvedOptions().locale;
  }
});

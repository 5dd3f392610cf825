import { documentOf, windowOf } from '../../core/dom.js';

/** Calls back when the actions' width or the writing direction has changed, or an update has rewritten the host's `style`. */
export function watchLayout(host: HTMLElement, actions: HTMLElement, callback: () => void): () => void {
  const sizes = new (windowOf(host).ResizeObserver)(callback);
  sizes.observe(actions);
  const attributes = new MutationObserver(callback);
  attributes.observe(host, { attributeFilter: ['style'] });
  attributes.observe(documentOf(host), { attributeFilter: ['dir'], subtree: true });
  return () => {
    sizes.disconnect();
    attributes.disconnect();
  };
}

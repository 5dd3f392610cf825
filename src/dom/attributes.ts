import { is, unshadowed } from '../core/dom.js';
import { boundAttributes } from './bound-attributes.js';
import { trustedValueOf } from './trusted-types.js';

function removeAttribute(live: Element, name: string): void {
  // Without its attribute a modal dialog would vanish, and leave the page inert.
  if (name === 'open' && is(live, 'HTMLDialogElement')) live.close();
  else unshadowed(live).removeAttribute(name);
}

function copyAttribute(live: Element, attribute: Attr): void {
  const trusted = trustedValueOf(attribute);
  // As a node, since the parser accepts names such as `@click` that `setAttribute` refuses.
  if (trusted === undefined) unshadowed(live).setAttributeNode(document.importNode(attribute));
  else unshadowed(live).setAttributeNS(attribute.namespaceURI, attribute.name, trusted);
}

/** Applies to `live` the difference between two versions of an element. */
export function updateAttributes(live: Element, previous: Element, next: Element): void {
  const [before, after] = [unshadowed(previous), unshadowed(next)];
  for (const name of before.getAttributeNames()) {
    if (after.hasAttribute(name)) continue;
    removeAttribute(live, name);
    boundAttributes.get(live)?.rewrite(name);
  }
  for (const attribute of after.attributes) {
    if (before.getAttribute(attribute.name) === attribute.value) continue;
    copyAttribute(live, attribute);
    boundAttributes.get(live)?.rewrite(attribute.name);
  }
}

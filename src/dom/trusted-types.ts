// The policy is private. It serves to parse a response where nothing runs, and to update or run what was parsed so.
import { unshadowed } from '../core/dom.js';

type Maker = (text: string) => string;
type Policy = Record<'createHTML' | 'createScript' | 'createScriptURL', Maker>;

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
  getAttributeType?(tag: string, name: string, tagNamespace: string | null, namespace: string | null): string | null;
}

const asItIs: Maker = (text) => text;
const RULES: Policy = { createHTML: asItIs, createScript: asItIs, createScriptURL: asItIs };

let policy: Policy | undefined;

function factory(): TrustedTypes | undefined {
  return (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes;
}

function ownPolicy(): Policy {
  return (policy ??= factory()?.createPolicy('sinew', RULES) ?? RULES);
}

export function trustedHtml(html: string): string {
  return ownPolicy().createHTML(html);
}

export function trustedScript(text: string, kind: 'createScript' | 'createScriptURL'): string {
  return ownPolicy()[kind](text);
}

/** The value of a parsed attribute in the type that its sink asks for, if it is a sink, as a handler is. */
export function trustedValueOf(attribute: Attr, value = attribute.value): string | undefined {
  const { ownerElement, localName, namespaceURI } = attribute;
  const { localName: tag, namespaceURI: tagNamespace } = unshadowed(ownerElement!);
  const type = factory()?.getAttributeType?.(tag, localName, tagNamespace, namespaceURI);
  return type ? ownPolicy()[type.replace('Trusted', 'create') as keyof Policy](value) : undefined;
}

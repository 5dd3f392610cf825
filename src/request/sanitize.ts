import type { Config, DOMPurify } from 'dompurify';
import { toWords } from '../core/units.js';
import { isSameOrigin } from '../http/encode.js';

export interface HtmlOptions {
  /** A CSS selector: only what matches is kept. */
  select?: string;
  /** Custom tags that the sanitizer keeps, separated by spaces. */
  allow?: string;
  /** No sanitizing at all. */
  trusted?: boolean;
}

interface Policy {
  createHTML(html: string): string;
}

/** DOMPurify leaves these out, and forms and links do not work without them. */
const KEPT_ATTRIBUTES = [
  'target',
  'form',
  'formaction',
  'formmethod',
  'formenctype',
  'formnovalidate',
  'formtarget',
  'command',
  'commandfor',
];

let policy: Policy | undefined;
let purifier: DOMPurify | undefined;

/** Parses into a document where nothing loads or runs. The policy is private, and serves only this. */
function parseInert(html: string): DocumentFragment {
  const rules: Policy = { createHTML: (text) => text };
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  policy ??= trustedTypes?.createPolicy('sinew', rules) ?? rules;
  // A template takes table rows as they are, and a whole page has a head that does not belong in the panel.
  const template = document.createElement('template');
  if (!/<(!doctype|html|body)[\s>]/i.test(html)) template.innerHTML = policy.createHTML(html);
  else
    template.content.append(...new DOMParser().parseFromString(policy.createHTML(html), 'text/html').body.childNodes);
  return template.content;
}

/** Takes the place of DOMPurify's own guard against shadowing, which would also drop a field named `title` or `action`. */
function isHijacking(element: Element, name: string, value: string): boolean {
  if (name === 'name' || name === 'id') {
    // Images and forms shadow the document's members, and fields those of their form.
    if (/^(img|form)$/.test(element.localName) && value in Document.prototype) return true;
    return /(Nodes?|Sibling|Child)$/.test(value) && value in Node.prototype;
  }
  // With `form`, a button could send one of the page's own forms to another site.
  return name === 'formaction' && element.hasAttribute('form') && !isSameOrigin(value, origin);
}

async function loadPurifier(): Promise<DOMPurify> {
  const { default: create } = await import('dompurify');
  if (purifier) return purifier;
  // An instance of its own, so that neither this hook nor the page's touches the other.
  purifier = create(window);
  purifier.addHook('uponSanitizeAttribute', (element, attribute) => {
    if (isHijacking(element, attribute.attrName, attribute.attrValue)) attribute.keepAttr = false;
  });
  return purifier;
}

function configFor(allow: string): Config {
  const tags = toWords(allow.toLowerCase());
  return {
    IN_PLACE: true,
    SANITIZE_DOM: false,
    ADD_ATTR: [...KEPT_ATTRIBUTES, 'each', 'key', 'if', 'else'],
    // A style sheet would apply to the whole page.
    FORBID_TAGS: ['style'],
    CUSTOM_ELEMENT_HANDLING: {
      tagNameCheck: (tag) => tags.includes(tag),
      // A nested panel must not be able to trust more than this one does, through a binding either.
      attributeNameCheck: (name) => !/^[?.]?(on|trusted$|allow$)/.test(name),
    },
  };
}

/** The nodes to show for a response. Scripts among them never run, as the parser has marked them so. */
export async function toFragment(
  html: string,
  { select, allow = '', trusted }: HtmlOptions,
): Promise<DocumentFragment> {
  const fragment = parseInert(html);
  const container = fragment.ownerDocument.createElement('div');
  for (const node of select ? fragment.querySelectorAll(select) : [...fragment.childNodes]) {
    if (!container.contains(node)) container.append(node);
  }
  if (!trusted) (await loadPurifier()).sanitize(container, configFor(allow));
  // A template at the top would become the panel's own, and the response its expressions.
  fragment.replaceChildren(...[...container.childNodes].filter((node) => node.nodeName !== 'TEMPLATE'));
  return fragment;
}

import type { Config, DOMPurify } from 'dompurify';
import { pageOrigin } from '../core/address.js';
import { attributeOf, unshadowed } from '../core/dom.js';
import { SinewError } from '../core/errors.js';
import { toWords } from '../core/units.js';
import { ownTagOf } from '../core/own-tag.js';
import { SANITIZED_MARK } from '../copies/output-mark.js';
import { isSameOrigin } from '../http/encode.js';
import { aliasOf, sentNameOf } from '../core/field-aliases.js';
import { translatable } from '../loading/error-messages.js';
import { purifyAllButPlain } from './plain-markup.js';

export interface HtmlOptions {
  /** A CSS selector: only what matches is kept. */
  select?: string;
  /** Custom tags that the sanitizer keeps, separated by spaces. */
  allow?: string;
  /** No sanitizing at all. */
  trusted?: boolean;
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
  'autofocus',
];

/** These would have a frame put its own, unsanitized answers wherever the HTML says. */
const FRAME_ATTRIBUTES = ['target', 'append', 'sync', 'trigger'].map((name) => `data-sinew-${name}`);

let purifier: DOMPurify | undefined;

/** What matches in a tree, and in the templates in it. */
function selectDeep(root: ParentNode, selector: string): Element[] {
  const templates = [...root.querySelectorAll('template')].filter((each) => each instanceof HTMLTemplateElement);
  return [...root.querySelectorAll(selector), ...templates.flatMap(({ content }) => selectDeep(content, selector))];
}

/** The members by which scripts walk the tree. */
function isTreeMember(name: string): boolean {
  return /^(parent(Node|Element)|childNodes|(first|last)(Element)?Child|(previous|next)(Element)?Sibling)$/.test(name);
}

function isRefused(element: Element, name: string, value: string): boolean {
  const { localName } = unshadowed(element);
  // Takes the place of DOMPurify's own guard against shadowing, which would also drop a field named `title`.
  if (name === 'name' || name === 'id') return /^(img|form)$/.test(localName) && value in Document.prototype;
  // An icon may come from a sprite in the page, and from nowhere else.
  return localName === 'use' && name.endsWith('href') && !/^#[^{]*$/.test(value);
}

async function loadPurifier(): Promise<DOMPurify> {
  const { default: create } = await import('dompurify').catch((cause: unknown) => {
    throw translatable(new SinewError('The HTML sanitizer could not be loaded.', { cause }), 'unreachable');
  });
  if (purifier) return purifier;
  // An instance of its own, so that neither this hook nor the page's touches the other.
  purifier = create(window);
  purifier.addHook('uponSanitizeAttribute', (element, attribute) => {
    if (isRefused(element, attribute.attrName, attribute.attrValue)) attribute.keepAttr = false;
  });
  return purifier;
}

function configFor(tags: string[]): Config {
  return {
    IN_PLACE: true,
    SANITIZE_DOM: false,
    ADD_TAGS: ['use'],
    ADD_ATTR: [...KEPT_ATTRIBUTES, 'each', 'key', 'if', 'else'],
    // A style sheet would apply to the whole page.
    FORBID_TAGS: ['style'],
    FORBID_ATTR: FRAME_ATTRIBUTES,
    CUSTOM_ELEMENT_HANDLING: {
      allowCustomizedBuiltInElements: true,
      tagNameCheck: (tag) => tags.includes(tag),
      // A nested panel must not be able to trust more than this one does, nor read the page's query, through a binding either.
      attributeNameCheck: (name) => !/^[?.]?(on|bind\.|attr\.|enhance$|trusted$|allow$|history$)/.test(name),
    },
  };
}

function purify(instance: DOMPurify, container: Element, tags: string[]): void {
  instance.setConfig(configFor(tags));
  // A value that DOMPurify would trim, or that could close a tag or a comment, is left for its full check.
  const isKept = (element: Element, name: string, value: string): boolean =>
    !/^\s|\s$|[<>]/.test(value) &&
    !isRefused(element, name, value) &&
    instance.isValidAttribute(element.localName, name, value);
  purifyAllButPlain(container, isKept, (root) => instance.sanitize(root));
}

/** DOMPurify drops a whole form for a field named `attributes`, so such names are hidden from it. Returns how to undo that. */
function hideShadowingNames(root: ParentNode): () => void {
  const hidden = selectDeep(root, ':is(input, select, textarea, button, fieldset, output, img):is([name], [id])')
    .flatMap((element) => [element.getAttributeNode('name'), element.getAttributeNode('id')])
    .filter((attribute) => attribute !== null)
    .filter(({ value }) => value in HTMLFormElement.prototype)
    .map(({ ownerElement, name, value }) => ({ element: ownerElement!, name, value }));
  for (const { element, name, value } of hidden) element.setAttribute(name, aliasOf(value));
  return () => {
    for (const { element, name } of hidden) {
      const value = sentNameOf(element.getAttribute(name) ?? '');
      if (value && !isTreeMember(value) && !isRefused(element, name, value)) element.setAttribute(name, value);
    }
  };
}

/** An element remembers the `is` that it was parsed with, so only a new one is rid of it. */
function replaceWithPlain(element: Element): void {
  const old = unshadowed(element);
  const plain = old.ownerDocument.createElementNS(old.namespaceURI, old.localName);
  old.removeAttribute('is');
  for (const attribute of [...old.attributes]) plain.setAttributeNode(old.removeAttributeNode(attribute));
  if (element instanceof HTMLTemplateElement) (plain as HTMLTemplateElement).content.append(element.content);
  old.replaceWith(plain);
  plain.append(...old.childNodes);
}

/** A button that is in no form of the response's own may belong to one of the page's, and must not send that away. */
function dropForeignActions(root: ParentNode): void {
  for (const button of selectDeep(root, '[formaction]')) {
    const action = attributeOf(button, 'formaction')!;
    const isInOwnForm = attributeOf(button, 'form') === null && unshadowed(button).closest('form');
    // A template's hole could be any URL.
    const isAtHome = isSameOrigin(action, pageOrigin()) && !/^[\s/\\]*{|^[^/]*{|\|\s*url/.test(action);
    if (!isInOwnForm && !isAtHome) unshadowed(button).removeAttribute('formaction');
  }
}

/** A script may move these out of the panel, as one does with a dialog, and into enhanced markup. */
function markBindable(container: Element, hasCustomElements: boolean): void {
  // Only a custom element has kept an attribute with such a name.
  const candidates = container.querySelectorAll(hasCustomElements ? '*' : 'template');
  for (const candidate of candidates) {
    const element = unshadowed(candidate);
    const isBindable = element.getAttributeNames().some((name) => /^(if|else|each)$|[?.]/.test(name));
    if (isBindable) element.setAttribute(SANITIZED_MARK, '');
  }
}

/** Takes out of `container` whatever could run, or reach beyond the panel. */
export async function sanitize(container: Element, allow = ''): Promise<void> {
  // A frame shows what it loads unsanitized.
  const tags = toWords(allow.toLowerCase()).filter((tag) => ownTagOf(tag) !== 'sinew-frame');
  const instance = await loadPurifier();
  const customized = selectDeep(container, '[is]').filter((each) => !tags.includes(attributeOf(each, 'is')!));
  const showNames = hideShadowingNames(container);
  purify(instance, container, tags);
  const kept = new Set(customized.length ? selectDeep(container, '*') : []);
  for (const element of customized) if (kept.has(element)) replaceWithPlain(element);
  dropForeignActions(container);
  markBindable(container, tags.length > 0);
  showNames();
}

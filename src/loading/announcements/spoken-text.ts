import { attributeOf, isElement, matches, unshadowed } from '../../core/dom.js';

/** Controls are met with the Tab key, and are no part of a message. */
const UNSPOKEN = 'button, [role=button], select, textarea, [aria-hidden=true]';

const ENDS_IN_PUNCTUATION = /[\p{Terminal_Punctuation}…][\p{Pe}\p{Pf}"']*$/u;

/** With a line break around each block. `innerText` would not do: it runs together what is in a closed dialog. */
function linesOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.nodeValue!.replace(/\s+/g, ' ') : '';
  const { ownerDocument, childNodes, shadowRoot, localName } = unshadowed(node);
  const display = ownerDocument.defaultView?.getComputedStyle(node).display ?? '';
  if (display === 'none' || matches(node, UNSPOKEN)) return ' ';
  const text = [...childNodes].map(linesOf).join('') || [...(shadowRoot?.childNodes ?? [])].map(linesOf).join('');
  return /^(inline|contents)/.test(display) && localName !== 'br' ? text : `\n${text}\n`;
}

/** Joins texts so that a voice pauses between them. */
export function asSentences(texts: string[]): string {
  const lines = texts.map((text) => text.replace(/\s+/g, ' ').trim()).filter(Boolean);
  const isClosed = (line: string, index: number): boolean =>
    index === lines.length - 1 || ENDS_IN_PUNCTUATION.test(line);
  return lines.map((line, index) => (isClosed(line, index) ? line : `${line}.`)).join(' ');
}

/** What these elements say, with each block as a sentence. */
export function spokenText(elements: Element[]): string {
  return asSentences(elements.flatMap((element) => linesOf(element).split('\n')));
}

/** What a button or a link is called. Anything else gives nothing. */
export function controlName(element: Element | null): string {
  if (!element || !matches(element, 'button, [role=button], :any-link')) return '';
  return attributeOf(element, 'aria-label') ?? [...element.childNodes].map(linesOf).join('');
}

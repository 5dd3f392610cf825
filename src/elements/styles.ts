import { adoptStyles, type CSSResultOrNative } from '@lit/reactive-element';

const copies = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

function copyFor(view: typeof window, style: CSSResultOrNative): CSSStyleSheet {
  const sheets = copies.get(view.document) ?? new WeakMap<CSSResultOrNative, CSSStyleSheet>();
  copies.set(view.document, sheets);
  if (!sheets.has(style)) {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync('cssText' in style ? style.cssText : [...style.cssRules].map(({ cssText }) => cssText).join(''));
    sheets.set(style, sheet);
  }
  return sheets.get(style)!;
}

/** A constructed style sheet works only in the document that made it, so each other document gets a copy. */
export function applyStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  // A document with no window, such as that of a template's content, shows nothing.
  const view = root.ownerDocument.defaultView;
  if (view === window) adoptStyles(root, styles);
  else if (view) root.adoptedStyleSheets = styles.map((style) => copyFor(view, style));
}

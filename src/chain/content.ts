import { styleOf } from '../core/dom.js';
import type { Chain } from './chain.js';

/** A number means pixels where the property needs a unit. Null removes the property. */
export type StyleValue = string | number | null;
export type Styles = Record<string, StyleValue>;

export interface ContentMethods {
  /** The text of all the elements. */
  text(): string;
  text(value: unknown): this;
  empty(): this;
  /** The first element's computed value, by camelCase, dashed or `--custom` name. Null for an empty selection. */
  css(name: string): string | null;
  css(name: string, value: StyleValue): this;
  css(styles: Styles): this;
}

export function cssName(name: string): string {
  if (name.startsWith('--')) return name;
  return name
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase()
    .replace(/^webkit-/, '-$&');
}

export function cssValue(name: string, value: StyleValue): string {
  const text = String(value ?? '');
  return typeof value === 'number' && !CSS.supports(cssName(name), text) ? `${text}px` : text;
}

export function writeStyles(element: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(cssName(name), cssValue(name, value));
}

export const content = {
  text(this: Chain, ...args: [value?: unknown]): string | void {
    if (!args.length) return [...this].map((element) => element.textContent).join('');
    for (const element of this) element.textContent = String(args[0] ?? '');
  },
  empty(this: Chain): void {
    for (const element of this) element.replaceChildren();
  },
  css(this: Chain, nameOrStyles: string | Styles, ...value: [StyleValue?]): string | null | void {
    if (typeof nameOrStyles === 'string' && !value.length) {
      return this[0] ? styleOf(this[0]).getPropertyValue(cssName(nameOrStyles)).trim() : null;
    }
    const styles = typeof nameOrStyles === 'string' ? { [nameOrStyles]: value[0] ?? null } : nameOrStyles;
    for (const element of this) writeStyles(element, styles);
  },
};

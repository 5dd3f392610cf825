import { toText } from '../expression/text.js';
import type { Expression } from '../expression/types.js';
import { Part } from './part.js';
import type { View } from './view.js';

/** Writes one value to one node. */
export type Write<N extends Node> = (node: N, value: unknown) => void;

const UNWRITTEN = Symbol();

/** A text, attribute, property or style that is written only when its value is new, so that what a person typed stays. */
export class ValuePart<N extends Node> extends Part<N> {
  readonly #write: Write<N>;
  #written: unknown = UNWRITTEN;

  constructor(view: View, node: N, expression: Expression, write: Write<N>) {
    super(view, node, expression);
    this.#write = write;
  }

  protected commit(value: unknown, wasAssigned: boolean): void {
    // Only properties take objects, and one that was assigned again may have changed inside.
    if (value === this.#written && !(wasAssigned && typeof value === 'object' && value)) return;
    this.#written = value;
    try {
      this.#write(this.node, value);
    } catch (error) {
      this.view.renderer.report(error);
    }
  }
}

export const writeText: Write<Text> = (node, value) => {
  node.data = value as string;
};

export function attributeWriter({ namespaceURI, name }: Attr): Write<Element> {
  return (element, value) => {
    if (value === undefined) element.removeAttribute(name);
    else if (namespaceURI) element.setAttributeNS(namespaceURI, name, value as string);
    else element.setAttribute(name, value as string);
  };
}

export function flagWriter(name: string): Write<Element> {
  return (element, value) => element.toggleAttribute(name, Boolean(value));
}

export function styleWriter(name: string): Write<HTMLElement> {
  return ({ style }, value) => {
    // An invalid value is ignored, which would leave the one before it.
    style.removeProperty(name);
    style.setProperty(name, value as string);
  };
}

/** The bound values of selects that have no such option yet. */
const awaitedOptions = new WeakMap<Node, string>();

function awaitOption(select: HTMLSelectElement, value: string): void {
  if (select.value === value) awaitedOptions.delete(select);
  else awaitedOptions.set(select, value);
}

/** To be called when rows have come into `parent`: one may be the option that its select has been waiting for. */
export function chooseAwaitedOption(parent: Node): void {
  const select = (parent instanceof HTMLOptGroupElement ? parent.parentNode : parent) as HTMLSelectElement;
  const value = awaitedOptions.get(select);
  if (value === undefined || ![...select.options].some((option) => option.value === value)) return;
  select.value = value;
  awaitedOptions.delete(select);
}

export function propertyWriter(name: string): Write<Element> {
  return (element, value) => {
    const properties = element as unknown as Record<string, unknown>;
    // A built-in text property would show a missing value as "undefined".
    properties[name] = typeof properties[name] === 'string' && value == null ? toText(value) : value;
    if (name === 'value' && element instanceof HTMLSelectElement) awaitOption(element, toText(value));
  };
}

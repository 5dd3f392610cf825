import { isForm, unshadowed } from '../../core/dom.js';
import type { Expression } from '../expression/types.js';
import { Part } from './part.js';
import type { PartOwner, PartPlan } from './view.js';

/** Writes one value to one node. */
export type Write<N extends Node> = (node: N, value: unknown) => void;

const UNWRITTEN = Symbol();

/** A text, attribute, property or style that is written only when its value is new. */
export class ValuePart<N extends Node> extends Part<N> {
  readonly #write: Write<N>;
  #written: unknown = UNWRITTEN;

  constructor(view: PartOwner, node: N, expression: Expression, write: Write<N>) {
    super(view, node, expression);
    this.#write = write;
  }

  /** Something else has written to its place. */
  rewrite(): void {
    const value = this.#written;
    this.#written = UNWRITTEN;
    if (value !== UNWRITTEN) this.commit(value, false);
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

export function valuePart<N extends Node>(expression: Expression, write: Write<N>): PartPlan['create'] {
  return (view, node: N) => new ValuePart(view, node, expression, write);
}

export const writeText: Write<Text> = (node, value) => {
  node.data = value as string;
};

/** The classes that `class.…` has turned on or off, which outlast a write of the whole attribute. */
const toggledClasses = new WeakMap<Element, Map<string, boolean>>();

function restoreClasses(element: Element): void {
  for (const [name, isOn] of toggledClasses.get(element) ?? []) unshadowed(element).classList.toggle(name, isOn);
}

export function classWriter(name: string): Write<Element> {
  return (element, isOn) => {
    toggledClasses.set(element, (toggledClasses.get(element) ?? new Map<string, boolean>()).set(name, Boolean(isOn)));
    unshadowed(element).classList.toggle(name, Boolean(isOn));
  };
}

export function attributeWriter({ namespaceURI, name }: Pick<Attr, 'namespaceURI' | 'name'>): Write<Element> {
  return (node, value) => {
    const element = unshadowed(node);
    if (value === undefined) element.removeAttribute(name);
    else if (namespaceURI) element.setAttributeNS(namespaceURI, name, value as string);
    else element.setAttribute(name, value as string);
    if (name === 'class') restoreClasses(node);
  };
}

export function flagWriter(name: string): Write<Element> {
  return (element, value) => unshadowed(element).toggleAttribute(name, Boolean(value));
}

export function styleWriter(name: string): Write<HTMLElement> {
  return (element, value) => {
    const { style } = unshadowed(element);
    // An invalid value is ignored, which would leave the one before it.
    style.removeProperty(name);
    style.setProperty(name, value as string);
  };
}

export function propertyWriter(name: string): Write<Element> {
  return (element, value) => {
    // A built-in text property would show a missing value as "undefined".
    const isBlank = value == null && typeof Reflect.get(unshadowed(element), name) === 'string';
    // A form's field of that name would swallow the write.
    const holder = isForm(element) ? HTMLFormElement.prototype : element;
    if (holder !== element && name in holder) Reflect.set(holder, name, isBlank ? '' : value, element);
    else (element as unknown as Record<string, unknown>)[name] = isBlank ? '' : value;
    if (name === 'className') restoreClasses(element);
  };
}

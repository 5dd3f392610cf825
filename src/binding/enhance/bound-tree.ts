import { unshadowed } from '../../core/dom.js';
import { ENHANCED_MARK } from '../../copies/output-mark.js';
import { isTemplate, prepare, sinewClassOf, warnOfAlpine } from '../template/blueprint.js';
import type { Compiler } from '../template/compiler.js';
import { isExpressionName } from '../template/safety.js';
import type { Blueprint, PartOwner } from '../template/view.js';
import { Blocks, isBlockTemplate } from './blocks.js';
import { BoundElement } from './bound-element.js';
import type { Reach } from './reach.js';
import type { ServedFields } from './served-fields.js';
import { forgetServedValues, restoreServedValues } from './served-values.js';

/** All that one enhancer has bound. Binding an element again changes nothing unless its markup has changed. */
export class BoundTree {
  readonly #owner: PartOwner;
  readonly #compiler: Compiler;
  readonly #fields: ServedFields;
  readonly #watchTemplate: (template: HTMLTemplateElement) => void;
  readonly #elements = new Map<Element, BoundElement>();
  readonly #blocks = new Map<Element, Blocks>();
  /** Bound, and not yet rendered. */
  readonly #fresh = new Set<BoundElement>();
  /** By their markup, as a server's rows often repeat one template. They are kept until the next render. */
  readonly #blueprints = new Map<string, Blueprint>();
  #hasNewBlocks = false;

  constructor(
    owner: PartOwner,
    compiler: Compiler,
    fields: ServedFields,
    watchTemplate: (template: HTMLTemplateElement) => void,
  ) {
    this.#owner = owner;
    this.#compiler = compiler;
    this.#fields = fields;
    this.#watchTemplate = watchTemplate;
  }

  /** An element in reach, and all inside it. Children first, so that a select has its options before its value. */
  bind(element: Element, reach: Reach): void {
    if (reach.enters(element)) {
      const children = reach.childrenOf(element);
      for (const child of children) this.bind(child, reach);
      this.#bindBlocks(element, children);
    }
    this.bindAttributes(element);
  }

  bindAttributes(element: Element): void {
    // The host's own attributes are for whatever is around it.
    if (element === this.#owner.anchor) return;
    const all = unshadowed(element).getAttributeNames();
    for (const name of all) warnOfAlpine(name, this.#compiler);
    const names = isTemplate(element) ? [] : all.filter(isExpressionName);
    if (this.#elements.get(element)?.isBoundAs(names)) return;
    const isChanged = this.#elements.has(element);
    this.#releaseAttributes(element);
    // Without the mark, another library's morph has already made all the attributes the server's.
    if (isChanged && (this.#owner.anchor as Element).hasAttribute(ENHANCED_MARK)) restoreServedValues(element, names);
    else if (isChanged) forgetServedValues(element);
    if (!names.length) return;
    const bound = new BoundElement(element, names, this.#owner, this.#compiler);
    this.#elements.set(element, bound);
    this.#fresh.add(bound);
    for (const field of bound.fields) this.#fields.add(field);
  }

  /** The templates among the children of an element in reach. */
  bindTemplates(parent: Element, reach: Reach): void {
    if (reach.enters(parent)) this.#bindBlocks(parent, reach.childrenOf(parent));
  }

  hasBlocksIn(parent: Element): boolean {
    return this.#blocks.has(parent);
  }

  /** An element and all inside it. */
  release(root: Element): void {
    for (const element of [root, ...unshadowed(root).querySelectorAll('*')]) this.#releaseOne(element);
  }

  releaseUnless(isKept: (element: Element) => boolean): void {
    for (const element of [...this.#elements.keys(), ...this.#blocks.keys()])
      if (!isKept(element)) this.#releaseOne(element);
  }

  /** Renders what is newly bound, or everything for new data. Returns whether there was anything to do. */
  render(isDataNew: boolean): boolean {
    const hasChanged = isDataNew || this.#hasNewBlocks || this.#fresh.size > 0;
    if (isDataNew) for (const blocks of this.#blocks.values()) blocks.refresh();
    for (const bound of isDataNew ? this.#elements.values() : this.#fresh) bound.refresh();
    this.#fresh.clear();
    this.#blueprints.clear();
    this.#hasNewBlocks = false;
    return hasChanged;
  }

  rewrite(): void {
    for (const bound of this.#elements.values()) bound.rewrite();
  }

  pause(): void {
    for (const each of [...this.#elements.values(), ...this.#blocks.values()]) each.pause();
  }

  #bindBlocks(parent: Element, children: Element[]): void {
    const templates = children.filter(isBlockTemplate);
    if (!templates.length && !this.#blocks.has(parent)) return;
    // The templates of a panel or a breakpoint are its own.
    if (parent !== this.#owner.anchor && sinewClassOf(unshadowed(parent).localName)?.rendersTemplates) return;
    if (!this.#blocks.has(parent)) this.#blocks.set(parent, new Blocks(parent, this.#owner));
    templates.forEach(this.#watchTemplate);
    if (this.#blocks.get(parent)!.update(children, (chain, markup) => this.#blueprintOf(chain, markup)))
      this.#hasNewBlocks = true;
  }

  #blueprintOf(chain: HTMLTemplateElement[], markup: string): Blueprint {
    if (!this.#blueprints.has(markup)) this.#blueprints.set(markup, prepare(chain, this.#compiler));
    return this.#blueprints.get(markup)!;
  }

  #releaseOne(element: Element): void {
    this.#releaseAttributes(element);
    this.#blocks.get(element)?.release();
    this.#blocks.delete(element);
  }

  #releaseAttributes(element: Element): void {
    const bound = this.#elements.get(element);
    if (!bound) return;
    for (const field of bound.fields) this.#fields.delete(field);
    bound.release();
    this.#elements.delete(element);
    this.#fresh.delete(bound);
  }
}

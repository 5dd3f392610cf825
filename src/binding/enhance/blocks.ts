// Renders the `<template if>`s and `<template each>`s among one element's children, each just after itself.
import { is, unshadowed } from '../../core/dom.js';
import { declareOutput } from '../../copies/output.js';
import { ContentSnapshot } from '../../copies/snapshot.js';
import { moveNode, nodesOf, removeSpan, type Span } from '../../dom/arrange.js';
import { focusedIn, keepingFocus } from '../../dom/focus.js';
import { afterFields } from '../../fields/field-update.js';
import { isBlock, isTemplate } from '../template/blueprint.js';
import { View, type Blueprint, type PartOwner } from '../template/view.js';

/** The text of the comments around a block's output, by which a copy of the page can tell it from the server's markup. */
const [START, END] = ['sinew', '/sinew'];

/** A template and the `else`s after it. */
type Chain = [HTMLTemplateElement, ...HTMLTemplateElement[]];

export type BlueprintSource = (chain: HTMLTemplateElement[], markup: string) => Blueprint;

export const isBlockTemplate = (element: Element): element is HTMLTemplateElement =>
  isTemplate(element) && isBlock(element);

const isMarker = (node: Node | null, text: string): boolean => is(node, 'Comment') && node.data === text;

/** The output that starts at `first`, if any does. */
function markedSpanAt(first: ChildNode | null): Span | undefined {
  let last = isMarker(first, START) ? first : null;
  while (last && !isMarker(last, END)) last = unshadowed(last).nextSibling;
  return last ? { first: first!, last } : undefined;
}

function chainsAmong(children: Element[]): Chain[] {
  const chains: Chain[] = [];
  children.forEach((child, index) => {
    if (!isBlockTemplate(child)) return;
    const latest = chains.at(-1);
    if (child.hasAttribute('else') && latest && latest.at(-1) === children[index - 1]) latest.push(child);
    else chains.push([child]);
  });
  return chains;
}

/** The one that is in charge of each element now. */
const blocksByParent = new WeakMap<Element, Blocks>();

export class Blocks {
  readonly #parent: Element;
  readonly #owner: PartOwner;
  #blocks = new Map<HTMLTemplateElement, { markup: string; view: View }>();

  constructor(parent: Element, owner: PartOwner) {
    this.#parent = parent;
    this.#owner = owner;
  }

  get nodes(): ChildNode[] {
    return this.#views.filter((view) => this.#isWhole(view)).flatMap(nodesOf);
  }

  /** `children` are the parent's own, without any output. Returns whether it rendered or removed anything. */
  update(children: Element[], blueprintOf: BlueprintSource): boolean {
    if (!blocksByParent.has(this.#parent)) declareOutputOf(this.#parent);
    blocksByParent.set(this.#parent, this);
    const previous = this.#blocks;
    let hasChanged = false;
    this.#blocks = new Map();
    for (const chain of chainsAmong(children)) {
      const markup = chain.map(({ outerHTML }) => outerHTML).join('');
      const known = previous.get(chain[0]);
      previous.delete(chain[0]);
      const isCurrent = known?.markup === markup && this.#isWhole(known.view);
      const view = isCurrent ? known.view : this.#render(chain.at(-1)!, blueprintOf(chain, markup), known?.view);
      this.#keepAfter(chain.at(-1)!, view);
      this.#blocks.set(chain[0], { markup, view });
      hasChanged ||= !isCurrent;
    }
    for (const { view } of previous.values()) this.#remove(view);
    return hasChanged || previous.size > 0;
  }

  refresh(): void {
    for (const view of this.#views) view.refresh();
  }

  pause(): void {
    for (const view of this.#views) view.pause();
  }

  release(): void {
    for (const view of this.#views) this.#remove(view);
    this.#blocks.clear();
  }

  get #views(): View[] {
    return [...this.#blocks.values()].map(({ view }) => view);
  }

  /** If it is not, another library has morphed or cleared it, and what is left may be the server's by now. */
  #isWhole({ first, last }: View): boolean {
    return (
      first.parentNode === this.#parent &&
      last.parentNode === this.#parent &&
      isMarker(first, START) &&
      isMarker(last, END)
    );
  }

  /** It takes the place, and the typing, of an earlier rendering or of a copy's. */
  #render(template: HTMLTemplateElement, blueprint: Blueprint, earlier: View | undefined): View {
    const old = earlier && this.#isWhole(earlier) ? earlier : markedSpanAt(template.nextSibling);
    const snapshot = old && new ContentSnapshot(nodesOf(old), focusedIn(this.#parent));
    earlier?.pause();
    if (old) removeSpan(old);
    const view = new View(blueprint, this.#owner.scope, this.#owner.renderer, template);
    view.first.nodeValue = START;
    view.last.nodeValue = END;
    unshadowed(this.#parent).insertBefore(view.first.parentNode!, template.nextSibling);
    if (snapshot) afterFields(() => snapshot.restore(nodesOf(view)));
    return view;
  }

  #keepAfter(template: HTMLTemplateElement, view: View): void {
    const next = template.nextSibling;
    if (next === view.first) return;
    keepingFocus(this.#parent, () => nodesOf(view).forEach((node) => moveNode(node, this.#parent, next)));
  }

  #remove(view: View): void {
    view.pause();
    if (this.#isWhole(view)) keepingFocus(this.#parent, () => removeSpan(view));
  }
}

/** Apart from the class, so that the declaration holds on to no earlier `Blocks`. */
function declareOutputOf(parent: Element): void {
  declareOutput(parent, () => blocksByParent.get(parent)!.nodes);
}

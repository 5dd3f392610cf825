import { is, unshadowed } from '../../core/dom.js';
import { moveNode, type Span } from '../../dom/arrange.js';
import type { Host } from '../../elements/host.js';
import { renderedScopes } from '../context.js';
import type { ErrorReporter } from '../errors.js';
import type { Scope } from '../scope.js';
import type { Part } from './part.js';
import type { RowListeners } from './row-listeners.js';

/** What the parts of a template need from the element that renders it. */
export interface Renderer {
  readonly host: Host;
  readonly report: ErrorReporter;
  readonly listeners: RowListeners;
  /** An action or a field may have changed plain data, which says nothing of that itself. */
  renderAgain(): void;
  /** Has the part catch up in the element's next update. */
  schedule(part: Part): void;
  unschedule(part: Part): void;
}

/** What a part belongs to: a view of a template, or the markup that a server sent. */
export interface PartOwner {
  readonly scope: Scope;
  readonly renderer: Renderer;
  /** The node that it is rendered next to, and what this node belongs to. */
  readonly anchor: Node;
  readonly parent: PartOwner | undefined;
  /** Whether its nodes go on working when a script moves them out of the host, as it may a dialog. */
  readonly isPortable: boolean;
}

export interface PartPlan {
  /** Child indexes from the blueprint's root to the part's node. */
  readonly path: readonly number[];
  create(view: PartOwner, node: never): Part;
}

/** A template that has been prepared once, to be cloned for each view. */
export interface Blueprint {
  /** A lone element, or a fragment. It never starts with the anchor of a block, whose content would come before it. */
  readonly root: Node;
  readonly parts: readonly PartPlan[];
  /** Whether anything in it may ask for its scope. */
  readonly hasCustomElements: boolean;
}

function nodeAt(root: Node, path: readonly number[]): Node {
  let node = root;
  for (const index of path) {
    node = unshadowed(node).firstChild!;
    for (let skipped = 0; skipped < index; skipped++) node = unshadowed(node).nextSibling!;
  }
  return node;
}

/** One rendering of a blueprint. It starts out filled but not attached. */
export class View implements Span, PartOwner {
  readonly first: ChildNode;
  readonly last: ChildNode;
  readonly scope: Scope;
  readonly renderer: Renderer;
  readonly anchor: Node;
  readonly parent: PartOwner | undefined;
  readonly #parts: Part[];
  /** Its top-level nodes, if it has several. */
  readonly #roots: ChildNode[] | undefined;

  constructor(blueprint: Blueprint, scope: Scope, renderer: Renderer, anchor: Node, parent?: PartOwner) {
    this.scope = scope;
    this.renderer = renderer;
    this.anchor = anchor;
    this.parent = parent;

    const root = document.importNode(blueprint.root, true);
    const isFragment = root instanceof DocumentFragment;
    this.first = isFragment ? root.firstChild! : (root as ChildNode);
    this.last = isFragment ? root.lastChild! : (root as ChildNode);
    this.#roots = isFragment ? [...root.childNodes] : undefined;
    if (blueprint.hasCustomElements)
      for (const element of isFragment ? root.children : [root]) renderedScopes.set(element, scope);
    // Every node is found before any is filled, as blocks shift their siblings.
    this.#parts = blueprint.parts.map((plan) => plan.create(this, nodeAt(root, plan.path) as never));
    this.refresh();
  }

  get isPortable(): boolean {
    return this.scope.index === undefined;
  }

  /** Whether a script has dragged one of its nodes away from the others, as a row from the white space around it. */
  get isScattered(): boolean {
    return this.#roots?.some((_, index) => this.#hasStrayed(index)) ?? false;
  }

  gather(): void {
    this.#roots?.forEach((node, index, roots) => {
      if (!this.#hasStrayed(index)) return;
      const { parentNode, nextSibling } = unshadowed(roots[index - 1]!);
      moveNode(node, parentNode!, nextSibling);
    });
  }

  refresh(): void {
    for (const part of this.#parts) part.refresh();
  }

  renumber(): void {
    for (const part of this.#parts) part.renumber();
  }

  pause(): void {
    for (const part of this.#parts) part.pause();
  }

  #hasStrayed(index: number): boolean {
    const [before, node] = [this.#roots![index - 1], this.#roots![index]!];
    // A comment may be the anchor of a block, whose content comes before it.
    if (!before || is(node, 'Comment') || unshadowed(before).nextSibling === node) return false;
    return unshadowed(before).parentNode !== null && unshadowed(node).parentNode !== null;
  }
}

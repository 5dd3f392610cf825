// Updates fetched HTML in place. Each response is compared with the one before it, not with the page, so focus,
// scroll positions and whatever scripts have changed all stay. The values of fields are left to fields.ts.
import { ancestry, attributeOf, is, isElement, matches, unshadowed } from '../core/dom.js';
import { childrenOf, contains, selectAmong } from '../core/tree.js';
import { placeSpans, removeSpan } from '../dom/arrange.js';
import { updateAttributes } from '../dom/attributes.js';
import { fieldsIn } from '../fields/entries.js';
import { focusedIn } from '../dom/focus.js';
import { matchAnywhere, matchSiblings } from './matching.js';
import { Mounted } from './mounted.js';
import { holdsOwnInput, isCustom, isNowServed, undoableIn } from './undoing.js';
import { hasUnsent } from '../fields/unsent.js';

export interface MorphOptions {
  /** The response is another record, so it is compared with the page: what scripts and people did to the old one goes. */
  startsAfresh?: boolean;
  /** The form that the response answers. */
  form?: HTMLFormElement;
  /** After a saved submit, the area in which what scripts did goes, as it would with a page load. */
  undoes?: Node;
}

/** The nodes themselves, and all that is around them. */
function withAncestors(nodes: Iterable<Node>): Set<EventTarget> {
  return new Set([...new Set(nodes)].flatMap(ancestry));
}

class Morph {
  readonly #options: MorphOptions;
  readonly #container: ParentNode;
  readonly #pairs: Map<Node, Mounted>;
  readonly #reserved: Set<Mounted>;
  /** New elements that have old ones inside. Each is put into the page empty, so that those move without leaving it. */
  readonly #holdsOld: Set<EventTarget>;
  /** Elements whose likeness proves nothing, since `isEqualNode` does not look into a template. */
  readonly #holdsTemplate: Set<EventTarget>;
  /** They are removed last, as something inside one may yet move out. */
  readonly #leaving = new Set<Mounted>();
  readonly #used = new Set<Mounted>();
  readonly #isUndoable?: (node: Node) => boolean;
  readonly #autofocused: Element[] = [];
  #scrolled?: [element: Element, left: number, top: number][];

  constructor(previous: Mounted[], nodes: Node[], container: ParentNode, options: MorphOptions) {
    this.#options = options;
    this.#container = container;
    this.#isUndoable = options.undoes && undoableIn(options.undoes);
    this.#pairs = matchAnywhere(previous, nodes);
    this.#reserved = new Set(this.#pairs.values());
    this.#holdsOld = withAncestors([...this.#pairs.keys()].flatMap((node) => unshadowed(node).parentNode ?? []));
    this.#holdsTemplate = withAncestors(previous.length ? selectAmong(nodes, 'template') : []);
  }

  children(previous: Mounted[], nodes: Node[], parent: ParentNode, end: Node | null): Mounted[] {
    const siblings = matchSiblings(
      previous.filter((mounted) => !this.#reserved.has(mounted)),
      nodes.filter((node) => !this.#pairs.has(node)),
    );
    const unfinished: [Mounted, Node][] = [];
    const next = nodes.map((node) => {
      const match = this.#pairs.get(node) ?? siblings.get(node);
      const isReused = match && this.#canBecome(match, node);
      const mounted = isReused ? match : this.#create(node);
      if (isReused || this.#holdsOld.has(node)) unfinished.push([mounted, node]);
      this.#used.add(mounted);
      return mounted;
    });
    for (const mounted of previous) if (!this.#used.has(mounted)) this.#leaving.add(mounted);

    placeSpans(previous, next, parent, end, ({ first }) => {
      if (unshadowed(first).isConnected) this.#rememberScrolling();
    });
    for (const [mounted, node] of unfinished) this.#update(mounted, node);
    return next;
  }

  finish(): void {
    for (const mounted of this.#leaving) if (!this.#used.has(mounted)) removeSpan(mounted);
    for (const element of this.#autofocused) unshadowed(element).setAttribute('autofocus', '');
    for (const [element, left, top] of this.#scrolled ?? [])
      unshadowed(element).scrollTo({ left, top, behavior: 'instant' });
  }

  #canBecome({ first: live, source, hasOwnContent }: Mounted, node: Node): boolean {
    if (!isElement(live)) return true;
    // A script that has never run, such as an empty one, would run as soon as it was changed.
    if (unshadowed(live).localName === 'script') return source.isEqualNode(node);
    if (!this.#options.startsAfresh) return true;
    return !holdsOwnInput(live) && (!isCustom(live) || (Boolean(attributeOf(live, 'id')) && !hasOwnContent));
  }

  #create(node: Node): Mounted {
    const isShallow = this.#holdsOld.has(node);
    const live = document.importNode(node, !isShallow) as ChildNode;
    // Held back until it is in the page, or the browser would let a poll move the focus.
    for (const element of selectAmong([live], '[autofocus]')) {
      unshadowed(element).removeAttribute('autofocus');
      this.#autofocused.push(element);
    }
    return isShallow ? new Mounted(unshadowed(node).cloneNode(), live) : Mounted.pair(node, live);
  }

  #isComparedWithPage(live: Node): boolean {
    if (isElement(live) && isCustom(live)) return false;
    return this.#options.startsAfresh || (this.#isUndoable?.(live) ?? false);
  }

  #update(mounted: Mounted, source: Node): void {
    const live = mounted.first;
    if (!isElement(live)) {
      const hasChanged = mounted.source.nodeValue !== source.nodeValue;
      if (live.nodeValue !== source.nodeValue && (hasChanged || this.#isComparedWithPage(live)))
        live.nodeValue = source.nodeValue;
      mounted.source = source;
      return;
    }
    const isUnchanged = unshadowed(mounted.source).isEqualNode(source) && !this.#holdsTemplate.has(source);
    if (isUnchanged && unshadowed(live).isEqualNode(source)) return;
    const isComparedWithPage = this.#isComparedWithPage(live);
    const mayKeep = !this.#options.startsAfresh && (mounted.hasOwnContent || !isComparedWithPage);
    const keepsChildren = mayKeep && this.#keepsChildren(mounted, source as Element, isUnchanged);
    // A form that shows another record keeps its `action` with its fields. Only a frame follows the page's attributes.
    if (keepsChildren && !isCustom(live)) return;

    const previous = (isComparedWithPage ? live : mounted.source) as Element;
    updateAttributes(live, previous, source as Element);
    mounted.source = source;
    if (keepsChildren) return;
    if (is(live, 'HTMLTemplateElement')) updateTemplate(live, previous as typeof live, source as typeof live);
    if (isComparedWithPage) this.#dropStrangers(mounted, () => true);
    else if (this.#options.form && contains(this.#options.form, live))
      this.#dropStrangers(mounted, (stranger) => isNowServed(stranger, source));
    mounted.hasOwnContent = false;
    mounted.children = this.children(mounted.children, childrenOf(source), live, null);
  }

  #keepsChildren({ first: live, children, hasOwnContent }: Mounted, source: Element, isUnchanged: boolean): boolean {
    if (hasOwnContent) {
      // What a lazy frame has in the response around it is only a placeholder.
      if (isCustom(source) && (isUnchanged || matches(source, '[src]'))) return true;
      const fields = fieldsIn([live]);
      return !contains(live, this.#options.form) && (hasUnsent(fields) || fields.some(focusedIn));
    }
    // A widget has wrapped one of the children, and would break if that were pulled out again.
    const isWrapped = ({ first }: Mounted): boolean => {
      const parent: Node | null = unshadowed(first).parentNode;
      return parent !== live && contains(live, parent) && !Mounted.of(parent!);
    };
    return isUnchanged && children.some(isWrapped);
  }

  /** Strangers are the nodes that a script or an editor has added. */
  #dropStrangers({ first: live, children }: Mounted, isDue: (stranger: Node) => boolean): void {
    const own = new Set(children.map(({ first }) => first));
    for (const child of childrenOf(live)) {
      if (!own.has(child) && isDue(child)) this.#leaving.add(Mounted.of(child) ?? new Mounted(child, child));
    }
  }

  /** Only Chromium keeps the scroll position of what is moved. Reading it costs a layout, so this waits for a move. */
  #rememberScrolling(): void {
    this.#scrolled ??= [...unshadowed(this.#container).querySelectorAll('*')].flatMap((element) => {
      const { scrollLeft, scrollTop } = unshadowed(element);
      return scrollLeft || scrollTop ? [[element, scrollLeft, scrollTop]] : [];
    });
  }
}

function updateTemplate(live: HTMLTemplateElement, previous: HTMLTemplateElement, next: HTMLTemplateElement): void {
  if (previous.innerHTML !== next.innerHTML) live.content.replaceChildren(next.content.cloneNode(true));
}

/** Makes the `previous` nodes, which stand in `parent` before `end`, into copies of the children of `source`. */
export function morph(
  previous: Mounted[],
  source: { childNodes: Iterable<Node> },
  parent: ParentNode,
  end: Node | null,
  options: MorphOptions = {},
): Mounted[] {
  const nodes = [...source.childNodes];
  const run = new Morph(previous, nodes, parent, options);
  const next = run.children(previous, nodes, parent, end);
  run.finish();
  return next;
}

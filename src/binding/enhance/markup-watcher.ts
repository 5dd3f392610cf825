import { isElement, unshadowed } from '../../core/dom.js';
import { ENHANCED_MARK } from '../../copies/output-mark.js';
import { isTemplate } from '../template/blueprint.js';
import { isExpressionName } from '../template/safety.js';
import { IGNORE } from './reach.js';

/** What has happened inside a host. An element that was moved has been both removed and added. */
export class MarkupChanges {
  readonly removed = new Set<Element>();
  readonly added = new Set<Element>();
  /** Elements with an expression attribute that is new, changed or gone. */
  readonly reworded = new Set<Element>();
  /** Elements whose children have changed. */
  readonly parents = new Set<Element>();
  /** Those among whose children a template has come or changed. */
  readonly templateParents = new Set<Element>();
}

/** Collects the changes to a host's markup that bear on its bindings, by whoever they are made. */
export class MarkupWatcher {
  readonly #host: Element;
  readonly #observer: MutationObserver;
  readonly #templatesByContent = new WeakMap<Node, HTMLTemplateElement>();
  #changes?: MarkupChanges;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => {
      for (const record of records) this.#note(record);
      if (this.#changes || !host.hasAttribute(ENHANCED_MARK)) onChange();
    });
  }

  /** Watches from this render on. A render writes many attributes, none of them an expression, so those go unrecorded. */
  watchFrom<Result>(render: () => Result): Result {
    this.#observer.observe(this.#host, { childList: true, subtree: true });
    try {
      return render();
    } finally {
      if (this.#host.isConnected)
        this.#observer.observe(this.#host, { childList: true, subtree: true, attributes: true });
    }
  }

  stop(): void {
    this.#observer.disconnect();
    this.#changes = undefined;
  }

  /** A template's content is not part of the host's tree. In SVG it has none. */
  watchTemplate(template: HTMLTemplateElement): void {
    const content = template.content as DocumentFragment | undefined;
    if (!content) return;
    this.#templatesByContent.set(content, template);
    this.#observer.observe(content, { childList: true, subtree: true, attributes: true, characterData: true });
  }

  takeChanges(): MarkupChanges | undefined {
    for (const record of this.#observer.takeRecords()) this.#note(record);
    const changes = this.#changes;
    this.#changes = undefined;
    return changes;
  }

  get #pending(): MarkupChanges {
    return (this.#changes ??= new MarkupChanges());
  }

  #note({ target, attributeName, addedNodes, removedNodes }: MutationRecord): void {
    const template = isTemplate(target) ? target : this.#templatesByContent.get(unshadowed(target).getRootNode());
    if (template) return this.#noteTemplate(template);
    if (!isElement(target)) return;
    if (attributeName) return this.#noteAttribute(target, attributeName);
    this.#pending.parents.add(target);
    for (const node of removedNodes) if (isElement(node)) this.#pending.removed.add(node);
    for (const node of addedNodes) {
      if (isTemplate(node)) this.#noteTemplate(node);
      else if (isElement(node)) this.#pending.added.add(node);
    }
  }

  #noteTemplate({ parentElement }: HTMLTemplateElement): void {
    if (parentElement) this.#pending.templateParents.add(parentElement);
  }

  #noteAttribute(element: Element, name: string): void {
    if (isExpressionName(name)) this.#pending.reworded.add(element);
    if (name !== IGNORE) return;
    this.#pending.removed.add(element);
    this.#pending.added.add(element);
  }
}

import { contains } from '../core/dom.js';
import type { Span } from '../dom/arrange.js';
import { morph, type MorphOptions } from '../dom/morph.js';
import type { Mounted } from '../dom/mounted.js';
import { declareOutput, spanOf } from '../dom/output.js';
import type { Swap } from './content.js';

/** Keeps fetched nodes in a host's light DOM, beside the author's own. */
export class HtmlOutlet {
  readonly #host: HTMLElement;
  #end?: Comment;
  #mounted: Mounted[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
    declareOutput(host, (): Span[] => (this.#end ? [...this.#mounted, spanOf(this.#end)] : []));
  }

  get nodes(): ChildNode[] {
    return this.#mounted.map(({ first }) => first);
  }

  owns(node: Node): boolean {
    return this.#mounted.some(({ first }) => contains(first, node));
  }

  /** Without a fragment, it clears. The first nodes that it shows go ahead of `options.form`, or else last. */
  show(fragment: DocumentFragment | undefined, swap: Swap = 'replace', options: MorphOptions = {}): void {
    if (!fragment && !this.#mounted.length) return;
    const host = this.#host;
    const end = (this.#end ??= new Comment());
    // Whoever owns the host's children may have cleared them.
    const previous = end.parentNode === host ? this.#mounted : [];
    if (!previous.length)
      host.insertBefore(end, [...host.children].find((child) => contains(child, options.form)) ?? null);

    if (swap === 'replace' || !fragment) {
      this.#mounted = morph(previous, fragment ?? new DocumentFragment(), host, end, options);
      return;
    }
    const firstShown = previous.find(({ first }) => contains(host, first))?.first;
    const added = morph([], fragment, host, swap === 'append' ? end : (firstShown ?? end));
    this.#mounted = swap === 'append' ? [...previous, ...added] : [...added, ...previous];
  }
}

import { arrange } from '../../dom/arrange.js';
import { contains } from '../../core/dom.js';
import type { Swap } from '../content.js';
import { morph, Mounted } from '../../dom/morph.js';
import { StandIn } from './stand-in.js';

/** Keeps fetched nodes in a host's light DOM, beside the author's own. */
export class HtmlOutlet {
  readonly #host: HTMLElement;
  readonly standIn = new StandIn();
  #end?: Comment;
  #nodes: Mounted[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  owns(node: Node): boolean {
    return this.#nodes.some(({ first }) => contains(first, node));
  }

  /** Without a fragment, it clears. `rejectedForm` is the form that the fragment has the errors of. */
  show(fragment: DocumentFragment | undefined, swap: Swap, rejectedForm?: HTMLFormElement): void {
    if (!fragment && !this.#nodes.length) return;
    const host = this.#host;
    const end = (this.#end ??= new Comment());
    const written = rejectedForm && !this.owns(rejectedForm) ? rejectedForm : undefined;
    // Whoever owns the host's children may have cleared them.
    const previous = end.parentNode === host ? this.#nodes : [];
    // Errors go ahead of their form, so that the labels of a stand-in find its own fields first.
    if (!previous.length) host.insertBefore(end, [...host.children].find((child) => contains(child, written)) ?? null);

    if (swap === 'replace' || !fragment) {
      this.#nodes = morph(previous, fragment ?? new DocumentFragment(), host, end);
    } else {
      const added = [...fragment.childNodes].map((node) => new Mounted(node));
      this.#nodes = swap === 'append' ? [...previous, ...added] : [...added, ...previous];
      arrange(previous, this.#nodes, host, end);
    }
    this.standIn.update(() => [...host.querySelectorAll('form')].filter((form) => this.owns(form)), written);
  }
}

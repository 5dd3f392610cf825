import { unshadowed } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { RenderedRange } from '../copies/rendered-range.js';
import { renderNodes } from '../loading/renderer.js';
import { createUpdate, type Update } from '../loading/update.js';
import { morph } from '../morph/morph.js';
import { Mounted, servedAgain } from '../morph/mounted.js';
import type { Host } from '../elements/host.js';
import type { Swap } from './source.js';

/** Keeps fetched nodes in a host's light DOM, beside the author's own. */
export class HtmlOutlet {
  readonly #host: Host;
  readonly #range: RenderedRange;
  #mounted: Mounted[] = [];

  constructor(host: Host, name: string) {
    this.#host = host;
    this.#range = new RenderedRange(host, name, () => this.#mounted);
  }

  get nodes(): ChildNode[] {
    return this.#mounted.map(({ first }) => first);
  }

  owns(node: Node): boolean {
    return this.#mounted.some(({ first }) => contains(first, node));
  }

  /** To be called at each update. It shows again what another library has taken away. Returns whether there was any such change. */
  recover(): boolean {
    const change = this.#range.takeOutsideChange();
    if (!change) return false;
    if (!this.#mounted.length) {
      // The copy stays until an answer comes, which then updates it like any other content.
      this.#mounted = change.copy.map((node) => Mounted.adopt(node));
      return true;
    }
    const typing = change.takeSnapshot();
    const served = new DocumentFragment();
    for (const node of servedAgain(this.#mounted.splice(0))) served.append(node);
    for (const node of change.copy) unshadowed(node).remove();
    this.show(served);
    typing.restore(this.nodes);
    return true;
  }

  /** Without a fragment, it clears. The first nodes that it shows go ahead of the form that was sent, or else last. */
  show(
    fragment: DocumentFragment | undefined,
    update: Update = createUpdate(this.#host, 'reload'),
    swap: Swap = 'replace',
  ): void {
    if (!fragment && !this.#mounted.length) return;
    const [host, previous] = [this.#host, this.#mounted];
    const { end } = this.#range;
    const form = update.submission?.isWrite || update.outcome === 'rejected' ? update.submission?.form : undefined;
    if (!previous.length) host.insertBefore(end, [...host.children].find((child) => contains(child, form)) ?? null);

    if (swap === 'replace' || !fragment) {
      this.#mounted = renderNodes(update, previous, [...(fragment?.childNodes ?? [])], {
        parent: host,
        end,
        scope: form,
      });
      return;
    }
    const firstShown = previous.find(({ first }) => contains(host, first))?.first;
    const added = morph([], fragment, host, swap === 'append' ? end : (firstShown ?? end));
    this.#mounted = swap === 'append' ? [...previous, ...added] : [...added, ...previous];
  }
}

import { unshadowed } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { morph, type MorphOptions } from '../morph/morph.js';
import { Mounted, servedAgain } from '../morph/mounted.js';
import { Run } from '../copies/run.js';
import type { Host } from '../elements/host.js';
import type { Swap } from './content.js';

/** Keeps fetched nodes in a host's light DOM, beside the author's own. */
export class HtmlOutlet {
  readonly #host: Host;
  readonly #run: Run;
  #mounted: Mounted[] = [];

  constructor(host: Host, name: string) {
    this.#host = host;
    this.#run = new Run(host, name, () => this.#mounted);
  }

  get nodes(): ChildNode[] {
    return this.#mounted.map(({ first }) => first);
  }

  owns(node: Node): boolean {
    return this.#mounted.some(({ first }) => contains(first, node));
  }

  /** To be called at each update. It shows again what another library has taken away. Returns whether there was any such upset. */
  recover(): boolean {
    const upset = this.#run.takeUpset();
    if (!upset) return false;
    if (!this.#mounted.length) {
      // The copy stays until an answer comes, which then updates it like any other content.
      this.#mounted = upset.copy.map((node) => Mounted.adopt(node));
      return true;
    }
    const rescue = upset.prepareRescue();
    const served = new DocumentFragment();
    for (const node of servedAgain(this.#mounted.splice(0))) served.append(node);
    for (const node of upset.copy) unshadowed(node).remove();
    this.show(served);
    rescue(this.nodes);
    return true;
  }

  /** Without a fragment, it clears. The first nodes that it shows go ahead of `options.form`, or else last. */
  show(fragment: DocumentFragment | undefined, swap: Swap = 'replace', options: MorphOptions = {}): void {
    if (!fragment && !this.#mounted.length) return;
    const [host, previous] = [this.#host, this.#mounted];
    const { end } = this.#run;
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

import { resolveTargets } from '../core/listeners/targets.js';
import { createChain, originOf, type Chain } from './chain.js';

export interface TraversalMethods {
  /** The descendants that match. */
  find(selector: string): Chain;
  first(): Chain;
  /** Calls back for each element, until the callback returns `false`. */
  each(callback: (this: HTMLElement, element: HTMLElement, index: number) => unknown): this;
  /** The selection as it was before the last `find` or `first`. */
  end(): Chain;
}

export const traversal = {
  find(this: Chain, selector: string): Chain {
    return createChain(resolveTargets(selector, this), this);
  },
  first(this: Chain): Chain {
    return createChain([...this].slice(0, 1), this);
  },
  each(this: Chain, callback: Parameters<Chain['each']>[0]): void {
    [...this].every((element, index) => callback.call(element, element, index) !== false);
  },
  end(this: Chain): Chain {
    return originOf(this);
  },
};

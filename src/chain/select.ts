import { resolveTargets } from '../core/listeners/targets.js';
import type { Target } from '../core/listeners/types.js';
import { registerBuiltIn } from '../core/plugins/built-in.js';
import { animation } from './animation.js';
import { createChain, type Chain } from './chain.js';
import { content } from './content.js';
import { events } from './events.js';
import { traversal } from './traversal.js';

export type Select = (target?: Target | null, context?: Target) => Chain;

function createSelect(): Select {
  registerBuiltIn('sinew-chain', { version: '1.0.0', chain: { ...traversal, ...events, ...content, ...animation } });
  return (target, context) => createChain(resolveTargets(target ?? [], context));
}

/** Selects elements. A bundle that never uses it drops it, with its plugin. */
export const $: Select = /* @__PURE__ */ createSelect();

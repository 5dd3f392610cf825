import type { Branches } from './branches.js';

/**
 * The code for templates is several times the size of a breakpoint, and most breakpoints have none. An entry point that
 * has that code anyway calls `provideBranches`, and the breakpoint's own calls `loadTemplatesOnDemand`.
 */
export const templateSupport: { Branches?: typeof Branches; load?: () => Promise<void> } = {};

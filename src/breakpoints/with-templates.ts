import { provideBranches } from './branches.js';
import { SinewBreakpoint as BreakpointElement } from './breakpoint-element.js';

function withTemplates(): typeof BreakpointElement {
  provideBranches();
  return BreakpointElement;
}

/** The same class as that of `define/breakpoint`, with nothing left to fetch. A bundler drops both if it is not used. */
export const SinewBreakpoint = /* @__PURE__ */ withTemplates();
export type SinewBreakpoint = BreakpointElement;

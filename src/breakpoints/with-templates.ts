import { Branches } from './branches.js';
import { SinewBreakpoint as BreakpointElement, templateSupport } from './breakpoint-element.js';

function withTemplates(): typeof BreakpointElement {
  templateSupport.Branches = Branches;
  return BreakpointElement;
}

/** The same class as that of `define/breakpoint`, with nothing left to fetch. A bundler drops both if it is not used. */
export const SinewBreakpoint = /* @__PURE__ */ withTemplates();
export type SinewBreakpoint = BreakpointElement;

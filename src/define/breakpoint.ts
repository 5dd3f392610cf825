import { SinewBreakpoint } from '../breakpoints/breakpoint-element.js';
import { loadTemplatesOnDemand } from '../breakpoints/templates-on-demand.js';

loadTemplatesOnDemand();
SinewBreakpoint.define();

export { SinewBreakpoint };

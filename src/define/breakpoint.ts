import { SinewBreakpoint } from '../breakpoints/breakpoint-element.js';

SinewBreakpoint.define();

export { SinewBreakpoint };

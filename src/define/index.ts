// Those that provide data come before the one that asks for it, which saves it asking twice.
export { SinewBind } from './bind.js';
export { SinewRequest } from './request.js';
export { SinewFrame } from './frame.js';
export { SinewBreakpoint } from './breakpoint.js';
export { SinewText } from './text.js';
export { SinewPressHold } from './press-hold.js';
export { SinewSwipe } from './swipe.js';

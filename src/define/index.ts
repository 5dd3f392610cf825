import { SinewBreakpoint } from '../breakpoints/with-templates.js';

// Those that provide data come before those that ask for it, which saves them asking twice.
export { SinewBind } from './bind.js';
export { SinewRequest } from './request.js';
export { SinewFrame } from './frame.js';
export { SinewText } from './text.js';
export { SinewPressHold } from './press-hold.js';
export { SinewSwipe } from './swipe.js';

SinewBreakpoint.define();

export { SinewBreakpoint };

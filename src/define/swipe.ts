import { registerBuiltIn } from '../core/plugins/built-in.js';
import { SinewSwipe } from '../gestures/swipe-element.js';
import { swipePlugin } from '../gestures/swipe-plugin.js';

registerBuiltIn('sinew-swipe', swipePlugin);
SinewSwipe.define();

export { SinewSwipe };

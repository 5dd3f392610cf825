import { registerBuiltIn } from '../core/plugins/built-in.js';
import { SinewPressHold } from '../gestures/press-hold-element.js';
import { pressHoldPlugin } from '../gestures/press-hold-plugin.js';

registerBuiltIn('sinew-press-hold', pressHoldPlugin);
SinewPressHold.define();

export { SinewPressHold };

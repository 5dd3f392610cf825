import { SinewText } from '../binding/text-element.js';

SinewText.define();

export { SinewText };

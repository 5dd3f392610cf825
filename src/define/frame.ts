import { SinewFrame } from '../frame/frame-element.js';

SinewFrame.define();

export { SinewFrame };

import { SinewBind } from '../binding/bind-element.js';

SinewBind.define();

export { SinewBind };

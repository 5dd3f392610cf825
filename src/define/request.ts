import { SinewRequest } from '../request/panel/request-element.js';

SinewRequest.define();

export { SinewRequest };

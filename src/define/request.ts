import { SinewRequest } from '../request/request-element.js';

SinewRequest.define();

export { SinewRequest };

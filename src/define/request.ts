import { provideBranches } from '../breakpoints/branches.js';
import { SinewRequest } from '../request/request-element.js';

// A breakpoint in its template then renders in the same update.
provideBranches();
SinewRequest.define();

export { SinewRequest };

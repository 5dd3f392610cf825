import { SinewBind } from '../binding/bind-element.js';
import { provideBranches } from '../breakpoints/branches.js';

// A breakpoint in its template then renders in the same update.
provideBranches();
SinewBind.define();

export { SinewBind };

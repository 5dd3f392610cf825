// Gives a framed page all of Sinew, and keeps what its Content-Security-Policy objects to.
import * as sinew from 'sinew-elements';
import 'sinew-elements/define';

window.violations = [];
document.addEventListener('securitypolicyviolation', (event) =>
  window.violations.push(`${event.violatedDirective} ${event.sample}`),
);
window.sinew = sinew;

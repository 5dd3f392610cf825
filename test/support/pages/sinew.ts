// Gives a framed page all of Sinew, and keeps what its Content-Security-Policy objects to.
import * as sinew from 'sinew-elements';
import 'sinew-elements/define';

// The source is served as separate modules, which come close to filling the default of 250.
performance.setResourceTimingBufferSize(1000);

window.violations = [];
document.addEventListener('securitypolicyviolation', (event) =>
  window.violations.push(`${event.violatedDirective} ${event.sample}`),
);
window.sinew = sinew;

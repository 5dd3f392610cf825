window.problems = [];
for (const method of ['warn', 'error']) console[method] = (message) => window.problems.push(String(message));
// Captured, so that a script, style or image that fails to load counts too.
window.addEventListener('error', (event) => window.problems.push(event.message ?? event.target.outerHTML), true);
window.addEventListener('unhandledrejection', (event) => window.problems.push(String(event.reason)));
window.addEventListener('securitypolicyviolation', (event) => window.problems.push(event.violatedDirective));

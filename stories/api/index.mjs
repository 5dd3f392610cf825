import { exampleRoutes } from './examples.mjs';
import { router } from './http.mjs';
import { inboxRoutes } from './inbox.mjs';

/** The demo API, as middleware for the dev server and the test runner alike. */
export function demoApi({ latency = 0 } = {}) {
  return router({ ...inboxRoutes(), ...exampleRoutes() }, latency);
}

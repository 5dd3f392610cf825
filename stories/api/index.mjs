import { accountRoutes } from '../site/account.mjs';
import { atlasRoutes } from '../site/atlas.mjs';
import { pantryRoutes } from '../site/pantry.mjs';
import { exampleRoutes } from './examples.mjs';
import { router } from './http.mjs';
import { inboxRoutes } from './inbox.mjs';

/** The demo API and site, as middleware for the dev server and the test runner alike. */
export function demoApi({ latency = 0 } = {}) {
  return router(
    { ...inboxRoutes(), ...exampleRoutes(), ...pantryRoutes(), ...atlasRoutes(), ...accountRoutes() },
    latency,
  );
}

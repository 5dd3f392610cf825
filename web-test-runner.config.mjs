import { defaultReporter } from '@web/test-runner';
import { launchersFor } from './scripts/browsers/launchers.mjs';
import { sourceServer } from './scripts/serve-source.mjs';
import { demoApi } from './stories/api/index.mjs';
import { galleryData } from './stories/gallery/server.mjs';
import { bundledSource } from './test/support/server/bundled-source.mjs';
import { driverPlugin } from './test/support/server/driver-plugin.mjs';
import { perBrowser } from './test/support/server/per-browser.mjs';
import { progressReporter } from './test/support/server/progress-reporter.mjs';
import { scriptedServer } from './test/support/server/scripted-server.mjs';

// The slowest start first, so that none of them is left running alone at the end.
const ALL_FILES = [
  'test/stories/*.test.ts',
  'test/*/{memory,model}.test.ts',
  'test/**/*.test.ts',
  '!**/node_modules/**',
];

const scripted = scriptedServer();

export default {
  ...sourceServer,
  files: process.env.TEST_FILES?.split(' ') ?? ALL_FILES,
  browsers: await launchersFor(process.env.BROWSERS ?? 'chromium'),
  concurrentBrowsers: 1,
  concurrency: 1,
  plugins: [bundledSource(), ...sourceServer.plugins, driverPlugin(), scripted.plugin],
  middleware: [scripted.middleware, galleryData(), perBrowser(demoApi)],
  reporters: [defaultReporter({ reportTestProgress: false }), progressReporter()],
  testFramework: { config: { timeout: 15_000 } },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><body style="margin: 0"><script type="module" src="${framework}"></script>`,
};

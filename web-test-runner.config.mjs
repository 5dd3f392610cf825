import { defaultReporter } from '@web/test-runner';
import { launchersFor } from './scripts/browsers/launchers.mjs';
import { sourceServer } from './scripts/serve-source.mjs';
import { demoApi } from './stories/api/index.mjs';
import { galleryData } from './stories/gallery/server.mjs';
import { driverPlugin } from './test/support/server/driver-plugin.mjs';
import { scriptedServer } from './test/support/server/scripted-server.mjs';
import { summaryReporter } from './test/support/server/summary-reporter.mjs';

const scripted = scriptedServer();

export default {
  ...sourceServer,
  files: process.env.TEST_FILES?.split(' ') ?? ['test/**/*.test.ts', '!**/node_modules/**'],
  browsers: await launchersFor(process.env.BROWSERS ?? 'chromium'),
  concurrentBrowsers: 1,
  concurrency: 1,
  plugins: [...sourceServer.plugins, driverPlugin(), scripted.plugin],
  middleware: [scripted.middleware, galleryData(), demoApi()],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), summaryReporter()],
  testFramework: { config: { timeout: 15_000 } },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Tests</title><body style="margin: 0"><script type="module" src="${framework}"></script>`,
};

import { availableParallelism } from 'node:os';
import { chromeLauncher } from '@web/test-runner';
import { chromiumOptions, firefoxOptions, MissingBrowser } from './find.mjs';
import { LauncherPool } from './pool.mjs';
import { WebKitLauncher } from './webkit.mjs';

// More than there are cores, as a test mostly waits for the next frame.
const CHROMIUM_COUNT = Number(process.env.CONCURRENCY) || Math.min(2 * availableParallelism(), 6);

function viaPuppeteer(name, launchOptions) {
  // One page at a time: real input and focus go to one page only.
  return Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });
}

const LAUNCHERS = {
  chromium: async () => {
    // With an earlier test page in the back-forward cache, the driver's touches no longer reach pointer listeners.
    // Autofill would ask its server about each of the thousands of forms that the tests make.
    const browser = await chromiumOptions(['--disable-features=BackForwardCache,AutofillServerCommunication']);
    const launcher = () =>
      viaPuppeteer('Chromium', {
        ...browser,
        // Puppeteer takes some arguments out of the list that it is given.
        args: [...browser.args],
        // Scrollbars that take up room are part of what is tested.
        ignoreDefaultArgs: ['--hide-scrollbars'],
        // No test asks the driver about requests, and reporting them all to it takes time.
        networkEnabled: false,
      });
    return new LauncherPool(Array.from({ length: CHROMIUM_COUNT }, launcher));
  },
  firefox: () => viaPuppeteer('Firefox', firefoxOptions()),
  webkit: () => new WebKitLauncher(),
};

/** Launchers for a list such as `chromium,firefox`. If a browser is missing, it says what to install and exits. */
export async function launchersFor(names) {
  try {
    return await Promise.all(
      names
        .toLowerCase()
        .split(/[\s,]+/)
        .map((name) => {
          if (!LAUNCHERS[name])
            throw new MissingBrowser(`Expected one of ${Object.keys(LAUNCHERS).join(', ')}, not "${name}".`);
          return LAUNCHERS[name]();
        }),
    );
  } catch (error) {
    if (!(error instanceof MissingBrowser)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}

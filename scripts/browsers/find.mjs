import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const CHROMIUM_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export class MissingBrowser extends Error {}

/** The program that an environment variable names, or else the first of these on the PATH or in its usual place. */
export function findProgram(variable, names, places = []) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new MissingBrowser(`${variable} is "${chosen}", which does not exist.`);
  const onPath = names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  return chosen || [...onPath, ...places].find((path) => existsSync(path));
}

/** On Linux x64 a package carries a Chromium, and the system libraries that a bare machine lacks. */
async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  // The package unpacks those libraries only where it believes itself to be on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), headless: 'shell' };
}

/** Launch options for Puppeteer. */
export async function chromiumOptions(extraArgs = []) {
  const executablePath = findProgram('CHROME_PATH', CHROMIUM_NAMES, CHROMIUM_PLACES);
  const browser = executablePath ? { executablePath, headless: true } : await packagedChromium();
  if (!browser) {
    throw new MissingBrowser('No browser was found. Install Chrome, Chromium or Edge, or set CHROME_PATH to one.');
  }
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-quic', ...extraArgs];
  // Chromium will not start its sandbox as root.
  return { ...browser, args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args };
}

export function firefoxOptions() {
  const executablePath = findProgram(
    'FIREFOX_PATH',
    ['firefox', 'firefox-esr'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  );
  if (!executablePath)
    throw new MissingBrowser('Firefox was not found. Install it (Debian: firefox-esr), or set FIREFOX_PATH.');
  // Reporting each module's request to the driver would take Firefox longer than the tests do.
  return { browser: 'firefox', executablePath, headless: true, args: [], networkEnabled: false };
}

// Gives tests trusted input and control of the browser, through whichever protocol the engine speaks.
import { setTimeout as sleep } from 'node:timers/promises';
import { ChromiumDriver } from './drivers/chromium.mjs';
import { FirefoxDriver } from './drivers/firefox.mjs';
import { WebKitDriver } from './drivers/webkit.mjs';

const drivers = new WeakMap();

function driverFor({ browser, id }) {
  const page = browser.getPage?.(id) ?? browser;
  const Driver = { Chromium: ChromiumDriver, Firefox: FirefoxDriver, WebKit: WebKitDriver }[browser.name];
  if (!drivers.has(page)) drivers.set(page, new Driver(page));
  return drivers.get(page);
}

export function driverPlugin() {
  return {
    name: 'driver',
    async executeCommand({ command, payload, session }) {
      if (command !== 'drive') return undefined;
      const driver = driverFor(session);
      let result;
      // A list of steps runs here without a round trip between them, so that a flick is quick.
      for (const [action, ...args] of payload) {
        result = action === 'wait' ? await sleep(args[0]) : await driver[action](...args);
      }
      return { result };
    },
  };
}

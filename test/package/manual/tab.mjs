// A browser tab that is used with trusted input, and that notes its page loads and whatever reaches its console.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

/** What Chromium itself logs for a refused submission. */
export const LOGGED_422 = 'Failed to load resource: the server responded with a status of 422 (Unprocessable Entity)';

/** Asserts that `read` gives the expected value, now or soon. It may throw meanwhile, as during a page load. */
export async function eventually(read, expected) {
  for (const end = Date.now() + 15_000; Date.now() < end; await sleep(20)) {
    try {
      if (isDeepStrictEqual(await read(), expected)) return;
    } catch {
      // The last attempt below reports it.
    }
  }
  assert.deepEqual(await read(), expected);
}

export class Tab {
  pageLoads = 0;
  #logged = [];

  constructor(page) {
    this.page = page;
    page
      .on('load', () => this.pageLoads++)
      .on('console', (message) => this.#logged.push(message.text()))
      .on('pageerror', (error) => this.#logged.push(error.message));
  }

  /** Loads a page, and waits until its tags have rendered. */
  async open(url) {
    await this.page.goto(url);
    await this.page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    await this.page.$$eval('*', (all) => Promise.all(all.map((element) => element.updateComplete)));
    this.pageLoads = 0;
  }

  /** What has been logged since the last call. */
  takeLogged() {
    return this.#logged.splice(0);
  }

  /** The text of each visible match. */
  texts(selector) {
    return this.page.$$eval(selector, (all) =>
      all.filter((each) => each.checkVisibility()).map((each) => each.innerText.replace(/\s+/g, ' ').trim()),
    );
  }

  shows(selector, ...texts) {
    return eventually(() => this.texts(selector), texts);
  }

  has(selector) {
    return eventually(() => this.page.$$eval(selector, (all) => all.length > 0), true).catch((cause) => {
      throw new Error(`Nothing matches ${selector}`, { cause });
    });
  }

  hasValue(selector, value) {
    return eventually(() => this.page.$eval(selector, (field) => field.value), value);
  }

  /** Clicks the first visible link, button or summary with this text. */
  async press(label, scope = 'body') {
    const control = await this.page.waitForFunction(
      (selector, wanted) =>
        [...document.querySelectorAll(selector)].find((each) => each.checkVisibility() && each.innerText === wanted),
      {},
      `${scope} :is(a, button, summary)`,
      label,
    );
    await control.click();
  }

  /** Types over what a field holds. */
  async fill(selector, text) {
    await this.page.locator(selector).click({ count: 3 });
    await this.page.keyboard.type(text);
  }
}

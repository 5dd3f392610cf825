// Uses a site as a person would, with real clicks and keys, in a browser profile of its own.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '../../support/server/package.mjs';

/** How long the network must be quiet for an action to count as over. */
const QUIET = 150;

export class Visitor {
  /** What the person says to the next questions. */
  confirms = true;
  pageLoads = 0;
  reloads = 0;
  problems = [];
  #downloads = scratchFolder();
  #requests = new Set();
  #lastActivity = 0;
  #firstEntry = 0;
  #session;

  static async arrive(browser, site, { hasScript = true } = {}) {
    const visitor = Object.assign(new this(), { site });
    await visitor.#open(browser, hasScript);
    return visitor;
  }

  async #open(browser, hasScript) {
    this.context = await browser.createBrowserContext({
      downloadBehavior: { policy: 'allow', downloadPath: this.#downloads },
    });
    const page = (this.page = await this.context.newPage());
    this.hasScript = hasScript;
    await page.setJavaScriptEnabled(hasScript);
    const note = (change) => (request) => {
      this.#requests[change](request);
      this.#lastActivity = Date.now();
    };
    page
      .on('request', note('add'))
      .on('requestfinished', note('delete'))
      .on('requestfailed', note('delete'))
      .on('load', () => this.pageLoads++)
      .on('dialog', (dialog) => (this.confirms ? dialog.accept() : dialog.dismiss()))
      .on('pageerror', (error) => this.problems.push(error.message))
      .on(
        'console',
        (message) =>
          /^Failed to load resource/.test(message.text()) ||
          message.type() === 'verbose' ||
          this.problems.push(message.text()),
      );
  }

  leave() {
    return this.context.close();
  }

  /** Waits until the network is quiet, and no tag is loading. */
  async rest() {
    this.#lastActivity = Date.now();
    const isBusy = () =>
      document.readyState !== 'complete' || Boolean(document.querySelector('[state=loading], [data-sinew-pending]'));
    for (const end = Date.now() + 15_000; Date.now() < end; await sleep(20)) {
      const isQuiet = !this.#requests.size && Date.now() - this.#lastActivity > QUIET;
      if (isQuiet && !(await this.page.evaluate(isBusy).catch(() => true))) return;
    }
    assert.fail(`${this.page.url()} did not come to rest`);
  }

  async go(path) {
    await this.page.goto(this.site.url + path);
    await this.rest();
  }

  async signIn() {
    await this.fill({ username: 'reader', password: 'secret' });
    await this.press('Sign in');
  }

  async expireSignIn() {
    const cookies = await this.context.cookies();
    await this.context.deleteCookie(cookies.find(({ name }) => name === this.site.signInCookie));
  }

  /** The labels of the links and buttons that can be seen. */
  choices() {
    return this.page.$$eval('a, button', (all) =>
      all.filter((each) => each.checkVisibility()).map((each) => each.textContent.trim()),
    );
  }

  async press(label, options) {
    const control = await this.page.evaluateHandle(
      (wanted) =>
        [...document.querySelectorAll('a, button')].find(
          (each) => each.checkVisibility() && each.textContent.trim() === wanted,
        ),
      label,
    );
    assert.ok(control.asElement(), `No "${label}" in: ${await this.text()}`);
    await this.#click(control, options);
    await this.rest();
  }

  /** By its place, as the driver's own click waits on an observer, which needs script. */
  async #click(control, options) {
    const { x, y } = await control.evaluate((element) => {
      element.scrollIntoView({ block: 'nearest' });
      const box = element.getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    });
    await this.page.mouse.click(x, y, options);
  }

  field(name) {
    return this.page.$(`[name="${name}"], [name="note[${name}]"]`);
  }

  async fill(values) {
    for (const [name, value] of Object.entries(values)) {
      await (await this.field(name)).evaluate((field) => (field.focus(), field.select()));
      await this.page.keyboard.type(value);
    }
  }

  async valueOf(name) {
    return (await this.field(name)).evaluate((field) => field.value);
  }

  async attach(name, content) {
    const path = join(scratchFolder(), name);
    writeFileSync(path, content);
    await (await this.page.$('[type=file]')).uploadFile(path);
  }

  async travel(steps) {
    const { currentIndex, entries } = await this.#history();
    await this.#session.send('Page.navigateToHistoryEntry', { entryId: entries[currentIndex + steps].id });
    await this.rest();
  }

  async reload() {
    this.reloads++;
    await this.page.reload();
    await this.rest();
  }

  /** So that Back cannot lead to the sign-in page, or out of the site. */
  async forgetHistory() {
    this.#firstEntry = (await this.#history()).currentIndex;
  }

  async whereabouts() {
    const { currentIndex, entries } = await this.#history();
    return { canGoBack: currentIndex > this.#firstEntry, canGoForward: currentIndex < entries.length - 1 };
  }

  async #history() {
    this.#session ??= await this.page.createCDPSession();
    return this.#session.send('Page.getNavigationHistory');
  }

  async sees() {
    const { url, title } = await this.page.evaluate(() => ({ url: location.href, title: document.title }));
    return { url: url.replace(this.site.url, ''), title, text: await this.text() };
  }

  text() {
    return this.page.evaluate(() => document.body.innerText.replace(/\s+/g, ' ').trim());
  }

  /** The files that have been saved, as `[name, content]`, once there are this many. */
  async downloads(count) {
    const finished = () => readdirSync(this.#downloads).filter((name) => !name.endsWith('.crdownload'));
    for (let tries = 0; tries < 100 && finished().length < count; tries++) await sleep(50);
    return finished()
      .sort()
      .map((name) => [name, readFileSync(join(this.#downloads, name), 'utf8')]);
  }
}

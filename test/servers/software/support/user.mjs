// A visitor of software that others wrote, whose controls are of every kind, and who remembers what was asked and said.
import { Visitor } from '../../support/visitor.mjs';

const STYLES = ['display', 'float', 'color', 'background-color', 'font-family', 'font-size', 'font-weight', 'padding'];

/** How long a control may take to appear, as one that a script makes. */
export const PATIENCE = 2500;

/** Runs in the page. A target is the label of a link or a button, or `{ css, label }`. */
function find(target) {
  const { css, label } = typeof target === 'string' ? { css: 'a, button, [type=submit]', label: target } : target;
  const labelOf = (each) => (each.localName === 'input' ? each.value : each.textContent).replace(/\s+/g, ' ').trim();
  return [...document.querySelectorAll(css)].find(
    (each) => each.checkVisibility() && (label === undefined || labelOf(each) === label),
  );
}

/** Runs in the page. */
function observe(selectors, styles) {
  const lookOf = (element) => styles.map((name) => `${name}: ${getComputedStyle(element).getPropertyValue(name)}`);
  const valueOf = (field) => (/checkbox|radio/.test(field.type) ? field.checked : field.value);
  return {
    address: location.href,
    title: document.title,
    text: document.body.innerText,
    fields: [...document.querySelectorAll('input:not([type=submit], [type=password]), select, textarea')]
      .filter((field) => field.checkVisibility())
      .map((field) => `${field.name}=${valueOf(field)}`)
      .join(' '),
    look: selectors
      .map((selector) => [selector, document.querySelector(selector)])
      .flatMap(([selector, element]) => (element ? lookOf(element).map((style) => `${selector} {${style}}`) : []))
      .join(' '),
  };
}

/** Runs in the page. */
function isStill() {
  const isMoving = globalThis.jQuery?.timers.length || document.querySelector('sinew-frame:not(:defined)');
  return !isMoving;
}

export class User extends Visitor {
  dialogs = [];
  /** Sinew's own, told from the site's by the script that gave them. */
  warnings = [];
  /** Requests for other hosts, which the browser is set up to refuse. */
  strayRequests = [];

  static async arrive(browser, site) {
    const user = await super.arrive(browser, site);
    await user.page.setViewport({ width: 1200, height: 800 });
    user.page
      .on('dialog', (dialog) => user.dialogs.push(`${dialog.type()}(${dialog.message()})`))
      .on('console', (message) => {
        const isSinews = message.stackTrace()[0]?.url?.startsWith(`${site.url}/sinew/`);
        if (isSinews && message.type() === 'warn') user.warnings.push(message.text());
      })
      .on('request', (request) => {
        if (/^https?:/.test(request.url()) && !request.url().startsWith(site.url))
          user.strayRequests.push(request.url());
      });
    return user;
  }

  async rest() {
    await super.rest();
    // DokuWiki fades a highlight for two seconds.
    await this.page.waitForFunction(isStill, { polling: 20, timeout: 10_000 });
  }

  async control(target) {
    const found = await this.page.evaluateHandle(find, target);
    if (found.asElement()) return found;
    return this.page.waitForFunction(find, { polling: 50, timeout: PATIENCE }, target).catch(() => {
      throw new Error(`There is no ${JSON.stringify(target)}`);
    });
  }

  async click(target) {
    const control = await this.control(target);
    const { x, y } = await control.evaluate((element) => {
      element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      // A link that wraps has nothing in the middle of its bounding box.
      const box = element.getClientRects()[0];
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    });
    await this.page.mouse.click(x, y);
    // Or else what is seen would depend on when the browser next works out `:hover`.
    await this.page.mouse.move(0, 0);
  }

  /** Types over what the field has. */
  async write(css, text) {
    await (await this.control({ css })).evaluate((field) => (field.focus(), field.select()));
    await (text ? this.page.keyboard.type(text) : this.page.keyboard.press('Backspace'));
  }

  /** By the keys, as the list of a `<select>` is no part of the page. */
  async choose(css, label) {
    await (await this.control({ css })).focus();
    await this.page.keyboard.type(label);
  }

  /** Takes out the port, and whatever else differs by itself. */
  normalize(text) {
    const varying = this.site.varying ?? [];
    const plain = text.replaceAll(this.site.url, '').replace(/\s+/g, ' ').trim();
    return varying.reduce((result, pattern) => result.replace(pattern, '…'), plain);
  }

  async sees() {
    const seen = await this.page.evaluate(observe, this.site.looks, STYLES);
    const all = { ...seen, dialogs: this.dialogs.join(' ') };
    return Object.fromEntries(Object.entries(all).map(([aspect, text]) => [aspect, this.normalize(text)]));
  }
}

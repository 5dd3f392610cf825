import { PuppeteerDriver } from './puppeteer.mjs';

/** Drives Firefox through WebDriver BiDi. Its touches reach the page, but not the part of the browser that scrolls. */
export class FirefoxDriver extends PuppeteerDriver {
  #fingers = new Map();

  abilities() {
    return ['touch', 'rightButton', 'keyRepeat', 'fractionalViewport'];
  }

  async pointer({ device, phase, x, y, button = 'left', finger = 0 }) {
    const { mouse, touchscreen } = this.page;
    if (device === 'mouse') await (phase === 'move' ? mouse.move(x, y) : mouse[phase]({ button }));
    else if (phase === 'down') this.#fingers.set(finger, await touchscreen.touchStart(x, y));
    else if (phase === 'move') await this.#fingers.get(finger).move(x, y);
    else await this.#fingers.get(finger).end();
  }
}

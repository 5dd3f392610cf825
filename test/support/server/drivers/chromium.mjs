import { PuppeteerDriver } from './puppeteer.mjs';

const BUTTON_BITS = { left: 1, right: 2, middle: 4 };

/** Drives Chromium through the DevTools protocol. */
export class ChromiumDriver extends PuppeteerDriver {
  #session;
  #fingers = new Map();
  #buttons = 0;

  abilities() {
    return ['touch', 'touchScroll', 'twoFingers', 'pen', 'rightButton', 'keyRepeat', 'fractionalViewport', 'devtools'];
  }

  async devtools(method, params) {
    this.#session ??= await this.page.createCDPSession();
    return this.#session.send(method, params);
  }

  pointer({ device, phase, x, y, button = 'left', finger = 0 }) {
    if (device === 'touch') return this.#touch(phase, { x, y, id: finger });
    if (phase === 'down') this.#buttons |= BUTTON_BITS[button];
    if (phase === 'up') this.#buttons &= ~BUTTON_BITS[button];
    return this.devtools('Input.dispatchMouseEvent', {
      type: { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' }[phase],
      x,
      y,
      pointerType: device,
      button: phase === 'move' && !this.#buttons ? 'none' : button,
      buttons: this.#buttons,
      clickCount: phase === 'move' ? 0 : 1,
    });
  }

  #touch(phase, point) {
    if (phase === 'up') this.#fingers.delete(point.id);
    else if (phase === 'cancel') this.#fingers.clear();
    else this.#fingers.set(point.id, point);
    return this.devtools('Input.dispatchTouchEvent', {
      type: { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' }[phase],
      touchPoints: phase === 'up' && this.#fingers.size ? [point] : [...this.#fingers.values()],
    });
  }

  /** Sends input with no wait between, each event stamped `at` so many milliseconds after the first, as a busy page gets it. */
  async stamped(events) {
    const start = Date.now() - events.at(-1).at;
    await Promise.all(
      events.map(({ at, method, ...params }) => this.devtools(method, { ...params, timestamp: (start + at) / 1000 })),
    );
  }

  async offlineUntil(condition) {
    await this.devtools('Network.enable');
    await this.#setOffline(true);
    try {
      await this.page.waitForFunction(condition);
    } finally {
      await this.#setOffline(false);
      await this.devtools('Network.disable');
    }
  }

  #setOffline(offline) {
    const unthrottled = { latency: 0, downloadThroughput: -1, uploadThroughput: -1 };
    return this.devtools('Network.emulateNetworkConditions', { offline, ...unthrottled });
  }

  async print() {
    await this.page.pdf({ format: 'A5' });
  }
}

/** What Chromium and Firefox do alike. */
export class PuppeteerDriver {
  constructor(page) {
    this.page = page;
  }

  key(key, isDown) {
    return this.page.keyboard[isDown ? 'down' : 'up'](key);
  }

  viewport(width, height) {
    return this.page.setViewport({ width, height });
  }
}

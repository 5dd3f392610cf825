// A test runner launcher for WebKitGTK, which speaks WebDriver and needs a display.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../free-port.mjs';
import { findProgram, MissingBrowser } from './find.mjs';

const MINI_BROWSERS = ['x86_64', 'aarch64'].flatMap((arch) =>
  ['4.1', '4.0'].map((version) => `/usr/lib/${arch}-linux-gnu/webkit2gtk-${version}/MiniBrowser`),
);

export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  concurrency = 1;
  #programs = {
    driver: findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']),
    browser: findProgram('WEBKIT_PATH', [], MINI_BROWSERS),
    xvfb: findProgram('XVFB_RUN_PATH', ['xvfb-run']),
  };
  #process;
  #address;
  #activeSession;

  constructor() {
    if (!Object.values(this.#programs).every(Boolean)) {
      throw new MissingBrowser('WebKit was not found. On Debian or Ubuntu, install webkit2gtk-driver, xvfb and xauth.');
    }
  }

  /** Sends a WebDriver command to the browser. */
  async command(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(this.#address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  async #launch() {
    const { driver, browser, xvfb } = this.#programs;
    const port = await freePort();
    // In a process group of its own, so that the display and the browser end with it.
    this.#process = spawn(xvfb, ['-a', '-s', '-screen 0 1920x1200x24', driver, `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    this.#address = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 100 && !(await this.command('/status').catch(() => false)); tries++) await sleep(100);

    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } } };
    const { sessionId } = await this.command('/session', { capabilities });
    this.#address += `/session/${sessionId}`;
  }

  async startSession(id, url) {
    if (!this.#process) await this.#launch();
    this.#activeSession = id;
    await this.command('/url', { url });
  }

  isActive(id) {
    return this.#activeSession === id;
  }

  getBrowserUrl() {
    return this.command('/url');
  }

  async stopSession() {
    await this.command('/url', { url: 'about:blank' });
    this.#activeSession = undefined;
    return { errors: [] };
  }

  async stop() {
    if (!this.#process) return;
    await this.command('', undefined, 'DELETE').catch(() => {});
    process.kill(-this.#process.pid);
  }
}

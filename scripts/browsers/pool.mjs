/**
 * A test runner launcher that runs test files side by side, each in a browser process of its own. Tabs of one browser
 * would not do, as only one of them has the focus and gets real input.
 */
export class LauncherPool {
  #launchers;
  #bySession = new Map();

  constructor(launchers) {
    this.#launchers = launchers;
    this.name = launchers[0].name;
    this.type = launchers[0].type;
    this.concurrency = launchers.length;
  }

  async initialize(config, testFiles) {
    await Promise.all(this.#launchers.map((launcher) => launcher.initialize(config, testFiles)));
  }

  startSession(id, url) {
    const busy = [...this.#bySession.values()];
    const launcher = this.#launchers.find((each) => !busy.includes(each));
    this.#bySession.set(id, launcher);
    return launcher.startSession(id, url);
  }

  isActive(id) {
    return this.#bySession.has(id);
  }

  getPage(id) {
    return this.#bySession.get(id).getPage(id);
  }

  getBrowserUrl(id) {
    return this.#bySession.get(id).getBrowserUrl(id);
  }

  async stopSession(id) {
    try {
      return await this.#bySession.get(id).stopSession(id);
    } finally {
      this.#bySession.delete(id);
    }
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop()));
  }
}

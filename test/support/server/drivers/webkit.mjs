const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** Drives WebKitGTK through WebDriver, which has a keyboard and a mouse there, and cannot lift the right button. */
export class WebKitDriver {
  constructor(launcher) {
    this.launcher = launcher;
  }

  abilities() {
    return [];
  }

  pointer({ phase, x, y }) {
    const action =
      phase === 'move'
        ? { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }
        : { type: phase === 'down' ? 'pointerDown' : 'pointerUp', button: 0 };
    return this.#act('pointer', action);
  }

  key(key, isDown) {
    return this.#act('key', { type: isDown ? 'keyDown' : 'keyUp', value: KEY_CODES[key] ?? key });
  }

  async viewport(width, height) {
    const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
    const [frameWidth, frameHeight] = await this.launcher.command('/execute/sync', { script, args: [] });
    await this.launcher.command('/window/rect', { width: width + frameWidth, height: height + frameHeight });
  }

  #act(type, action) {
    return this.launcher.command('/actions', { actions: [{ type, id: type, actions: [action] }] });
  }
}

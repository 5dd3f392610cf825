const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

/** Drives WebKitGTK through WebDriver, which has a mouse and a keyboard there, and no touch screen or pen. */
export class WebKitDriver {
  constructor(launcher) {
    this.launcher = launcher;
  }

  abilities() {
    return [];
  }

  pointer({ phase, x, y, button = 'left' }) {
    const action =
      phase === 'move'
        ? { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }
        : { type: phase === 'down' ? 'pointerDown' : 'pointerUp', button: BUTTONS[button] };
    return this.#act('pointer', action);
  }

  key(key, isDown) {
    return this.#act('key', { type: isDown ? 'keyDown' : 'keyUp', value: KEY_CODES[key] ?? key });
  }

  wheel(x, y, deltaY) {
    return this.#act('wheel', { type: 'scroll', x: Math.round(x), y: Math.round(y), deltaX: 0, deltaY });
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

// Trusted input: it comes from the browser's driver, so it scrolls, captures and clicks as a hand's would.
import { executeServerCommand } from '@web/test-runner-commands';
import { frames, until } from './wait.js';

export async function drive(...steps) {
  const { result } = await executeServerCommand('drive', steps);
  return result;
}

const abilities = await drive(['abilities']);

/** `it`, or `it.skip` where the engine's driver cannot produce this input. */
export function itWith(...needs) {
  const missing = needs.filter((need) => need !== 'mouse' && !abilities.includes(need));
  return missing.length ? (title, test) => it.skip(`${title} (needs ${missing.join(', ')})`, test) : it;
}

export const devtools = (method, params?) => drive(['devtools', method, params ?? {}]);

/** The middle of an element, in the top page's viewport. */
function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const point = { x: x + width / 2, y: y + height / 2 };
  for (
    let frame = element.ownerDocument.defaultView.frameElement;
    frame;
    frame = frame.ownerDocument.defaultView.frameElement
  ) {
    point.x += frame.getBoundingClientRect().x + frame.clientLeft;
    point.y += frame.getBoundingClientRect().y + frame.clientTop;
  }
  return { x: Math.round(point.x), y: Math.round(point.y) };
}

/** Collects steps, and performs them when awaited. */
class Pointer {
  #steps = [];
  #state;
  isDown = false;

  constructor(device, finger = 0) {
    this.#state = { device, finger, x: 0, y: 0, button: 'left' };
  }

  #step(phase) {
    this.#steps.push(['pointer', { ...this.#state, phase }]);
    return this;
  }

  /** Goes to an element or a point. */
  to(place) {
    Object.assign(this.#state, place.nodeType ? middleOf(place) : place);
    return this.#state.device === 'touch' && !this.isDown ? this : this.#step('move');
  }

  down(place?, button = 'left') {
    if (place) this.to(place);
    this.#state.button = button;
    this.isDown = true;
    return this.#step('down');
  }

  by(dx, dy = 0, { steps = 6, pause = 0 } = {}) {
    const { x, y } = this.#state;
    for (let step = 1; step <= steps; step++) {
      this.to({ x: Math.round(x + (dx * step) / steps), y: Math.round(y + (dy * step) / steps) });
      if (pause) this.wait(pause);
    }
    return this;
  }

  wait(ms) {
    this.#steps.push(['wait', ms]);
    return this;
  }

  up(button = this.#state.button) {
    this.#state.button = button;
    this.isDown = false;
    return this.#step('up');
  }

  cancel() {
    this.isDown = false;
    return this.#step('cancel');
  }

  tap(place) {
    return this.down(place).up();
  }

  /** Comes to rest before it lifts, so that the page is not left in a fling that would eat the next tap. */
  swipe(place, dx, dy = 0) {
    return this.down(place)
      .by(dx, dy)
      .wait(this.#state.device === 'touch' ? 120 : 0)
      .up();
  }

  then(resolve, reject) {
    // The frames let the compositor learn of new elements first, and the page hear the last event.
    return frames()
      .then(() => drive(...this.#steps.splice(0)))
      .then(() => frames())
      .then(resolve, reject);
  }
}

export const pointers = { mouse: new Pointer('mouse'), touch: new Pointer('touch'), pen: new Pointer('pen') };
export const { mouse, touch, pen } = pointers;
export const secondFinger = new Pointer('touch', 1);

// A test that fails halfway must not leave a button down for the next.
afterEach(async () => {
  for (const pointer of [secondFinger, touch, mouse, pen]) if (pointer.isDown) await pointer.up();
});

const perform = (...steps) => drive(...steps).then(() => frames());

export const keyboard = {
  down: (key) => perform(['key', key, true]),
  up: (key) => perform(['key', key, false]),
  press: (...keys) =>
    perform(
      ...keys.flatMap((key) => [
        ['key', key, true],
        ['key', key, false],
      ]),
    ),
  type: (text) => keyboard.press(...text),
};

export async function setViewport(width, height = 600) {
  await drive(['viewport', width, height]);
  await until(() => innerWidth === width, `a viewport ${width} wide`);
  await frames();
}

/** Offline, the page cannot reach the driver, so the driver watches the page for the end. */
export async function whileOffline(action) {
  window.isDoneOffline = false;
  const backOnline = drive(['offlineUntil', 'window.isDoneOffline']);
  try {
    await until(() => !navigator.onLine);
    await action();
  } finally {
    window.isDoneOffline = true;
    await backOnline;
  }
}

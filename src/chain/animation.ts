import { camelCase } from '../core/camel-case.js';
import { styleOf, windowOf } from '../core/dom.js';
import { report } from '../core/errors.js';
import { toMilliseconds, type Duration } from '../core/units.js';
import type { Chain } from './chain.js';
import { cssName, cssValue, writeStyles, type Styles } from './content.js';

export interface AnimationMethods {
  /** Animates to these styles and keeps them. Each element's animations run in order. */
  animate(duration: Duration, styles: Styles): this;
  fadeIn(duration?: Duration): this;
  /** Fades, then sets `display: none`. */
  fadeOut(duration?: Duration): this;
  /** Resolves when the animations queued so far have ended. */
  settled(): Promise<void>;
}

const FADE = 400;

const queues = new WeakMap<HTMLElement, Promise<void>>();
const displayBeforeFade = new WeakMap<HTMLElement, string>();

function enqueue(chain: Chain, duration: Duration, step: (element: HTMLElement, ms: number) => Promise<void>): void {
  const ms = toMilliseconds(duration);
  for (const element of chain) {
    const isMotionReduced = (): boolean => windowOf(element).matchMedia('(prefers-reduced-motion: reduce)').matches;
    const run = (): Promise<void> => step(element, isMotionReduced() ? 0 : ms);
    const queue = (queues.get(element)?.then(run) ?? run()).catch(report).then(() => {
      if (queues.get(element) === queue) queues.delete(element);
    });
    queues.set(element, queue);
  }
}

/** Resolves also when someone else cancels the animation, so that the queue goes on. */
async function play(element: HTMLElement, duration: number, keyframe: Keyframe): Promise<void> {
  if (duration) await element.animate([keyframe], { duration, easing: 'ease' }).finished.catch(() => {});
}

function toKeyframe(styles: Styles): Keyframe {
  const keyFor = (name: string): string => (name.startsWith('--') ? name : camelCase(cssName(name)));
  return Object.fromEntries(Object.entries(styles).map(([name, value]) => [keyFor(name), cssValue(name, value)]));
}

function isHidden(element: HTMLElement): boolean {
  return styleOf(element).display === 'none';
}

export const animation = {
  animate(this: Chain, duration: Duration, styles: Styles): void {
    enqueue(this, duration, async (element, ms) => {
      await play(element, ms, toKeyframe(styles));
      writeStyles(element, styles);
    });
  },
  fadeIn(this: Chain, duration: Duration = FADE): void {
    enqueue(this, duration, async (element, ms) => {
      const { style } = element;
      if (!isHidden(element) && styleOf(element).opacity !== '0') return;
      element.hidden = false;
      if (style.display === 'none') style.display = displayBeforeFade.get(element) ?? '';
      if (isHidden(element)) style.display = 'revert';
      if (styleOf(element).opacity === '0') style.opacity = '1';
      await play(element, ms, { opacity: 0, offset: 0 });
    });
  },
  fadeOut(this: Chain, duration: Duration = FADE): void {
    enqueue(this, duration, async (element, ms) => {
      if (isHidden(element)) return;
      await play(element, ms, { opacity: 0 });
      displayBeforeFade.set(element, element.style.display);
      element.style.display = 'none';
    });
  },
  async settled(this: Chain): Promise<void> {
    await Promise.all([...this].flatMap((element) => queues.get(element) ?? []));
  },
};

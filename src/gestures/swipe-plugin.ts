import type { EventDefinition } from '../core/listeners/types.js';
import type { Plugin } from '../core/plugins/types.js';
import { toPixels } from '../core/units.js';
import type { SwipeDirection } from './directions.js';
import { contenderFor } from './press.js';
import { recognizeSwipes } from './recognize-swipes.js';
import type { SwipeDetail, SwipeObserver, SwipeOptions } from './swipe.js';

declare module '../core/listeners/types.js' {
  interface CustomEventTypes {
    swipe: CustomEvent<SwipeDetail>;
    swipeLeft: CustomEvent<SwipeDetail>;
    swipeRight: CustomEvent<SwipeDetail>;
    swipeUp: CustomEvent<SwipeDetail>;
    swipeDown: CustomEvent<SwipeDetail>;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ListenerOptions extends SwipeOptions {}
}

function swipeType(direction?: SwipeDirection): EventDefinition {
  return {
    on(target, fire, options) {
      // Throws for a bad value now, rather than under someone's finger.
      toPixels(options.distance ?? 0);
      toPixels(options.movement ?? 0);
      const observer: SwipeObserver = (phase, detail, element) => {
        if (phase === 'swipe') fire(detail, element);
      };
      const own = { ...options, directions: direction ?? options.directions };
      const stop = recognizeSwipes(target, own, observer, options.selector);
      return () => {
        stop();
        contenderFor(observer)?.cancel('removed');
      };
    },
  };
}

/** Adds the listener types `swipe`, `swipeLeft`, `swipeRight`, `swipeUp` and `swipeDown`. */
export const swipePlugin: Plugin = {
  version: '1.0.0',
  events: {
    swipe: swipeType(),
    swipeLeft: swipeType('left'),
    swipeRight: swipeType('right'),
    swipeUp: swipeType('up'),
    swipeDown: swipeType('down'),
  },
};

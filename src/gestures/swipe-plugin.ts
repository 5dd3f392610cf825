import type { EventDefinition } from '../core/listeners/types.js';
import type { Plugin } from '../core/plugins/types.js';
import { toPixels } from '../core/units.js';
import type { SwipeDirection } from './directions.js';
import { recognizeSwipes } from './recognize-swipes.js';
import { Relay } from './relay.js';
import type { SwipeDetail, SwipeOptions } from './swipe.js';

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
      toPixels(options.edge ?? 0);
      const own = { ...options, directions: direction ?? options.directions };
      const relay = Relay.for(target, fire, own, ['swipe']);
      const stop = recognizeSwipes(target, own, relay.observer, { selector: options.selector });
      return () => {
        stop();
        relay.unbind();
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

import { toMilliseconds } from '../core/units.js';
import type { Plugin } from '../core/plugins/types.js';
import type { HoldDetail, PressHoldOptions } from './hold.js';
import { pointersOf } from './pointers.js';
import { recognizeHolds } from './recognize-holds.js';
import { Relay } from './relay.js';

declare module '../core/listeners/types.js' {
  interface CustomEventTypes {
    pressHold: CustomEvent<HoldDetail>;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ListenerOptions extends PressHoldOptions {}
}

/** Adds the listener type `pressHold`. With `repeat`, the listener is called for each repeat too. */
export const pressHoldPlugin: Plugin = {
  version: '1.0.0',
  events: {
    pressHold: {
      on(target, fire, options) {
        // Throws for a bad value now, rather than under someone's finger.
        toMilliseconds(options.duration ?? 0);
        pointersOf(options);
        const relay = Relay.for(target, fire, options, ['hold', 'repeat']);
        const stop = recognizeHolds(target, options, relay.observer, options.selector);
        return () => {
          stop();
          relay.unbind();
        };
      },
    },
  },
};

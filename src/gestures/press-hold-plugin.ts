import { toMilliseconds, toPixels } from '../core/units.js';
import type { Plugin } from '../core/plugins/types.js';
import { recognizeHolds, type HoldDetail, type PressHoldOptions } from './hold.js';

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
        toPixels(options.tolerance ?? 0);
        return recognizeHolds(
          target,
          options,
          (phase, detail, element) => {
            if (phase === 'hold' || phase === 'repeat') fire(detail, element);
          },
          options.selector,
        );
      },
    },
  },
};

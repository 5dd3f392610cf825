import { toMilliseconds } from '../core/units.js';
import type { Plugin } from '../core/plugins/types.js';
import type { HoldDetail, HoldObserver, PressHoldOptions } from './hold.js';
import { pointersOf } from './pointers.js';
import { contenderFor } from './press.js';
import { recognizeHolds } from './recognize-holds.js';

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
        const observer: HoldObserver = (phase, detail, element) => {
          if (phase === 'hold' || phase === 'repeat') fire(detail, element);
        };
        const stop = recognizeHolds(target, options, observer, options.selector);
        return () => {
          stop();
          contenderFor(observer)?.cancel('removed');
        };
      },
    },
  },
};

import EventEmitter from 'eventemitter3';
import mitt from 'mitt';
import { createNanoEvents } from 'nanoevents';
import { Emitter } from 'sinew-elements';

const EMITS = 1_000_000;

/** Each contestant brings its own loop, so that the engine's notes on one do not slow another. */
const emitWith = (create, loop) => () => {
  const emitter = create();
  let sum = 0;
  emitter.on('tick', (n) => void (sum += n));
  emitter.on('tick', (n) => void (sum += n * 2));
  emitter.on('tick', (n) => void (sum += n * 3));
  return { run: () => loop(emitter), verify: () => sum === EMITS * 6 };
};

export const emitting = {
  title: '1,000,000 emits to 3 listeners',
  target: { ratio: 1, of: ['nanoevents', 'eventemitter3', 'mitt'] },
  contestants: {
    Sinew: emitWith(
      () => new Emitter(),
      (emitter) => {
        for (let count = 0; count < EMITS; count++) emitter.emit('tick', 1);
      },
    ),
    nanoevents: emitWith(createNanoEvents, (emitter) => {
      for (let count = 0; count < EMITS; count++) emitter.emit('tick', 1);
    }),
    eventemitter3: emitWith(
      () => new EventEmitter(),
      (emitter) => {
        for (let count = 0; count < EMITS; count++) emitter.emit('tick', 1);
      },
    ),
    mitt: emitWith(mitt, (emitter) => {
      for (let count = 0; count < EMITS; count++) emitter.emit('tick', 1);
    }),
    floor: emitWith(
      () => ({
        handlers: [],
        on(_, handler) {
          this.handlers.push(handler);
        },
      }),
      ({ handlers }) => {
        for (let count = 0; count < EMITS; count++) for (const handler of handlers) handler(1);
      },
    ),
  },
};

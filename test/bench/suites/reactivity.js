// The candidates for the library behind `store`, on the work that a store gives it.
import * as preact from '@preact/signals-core';
import * as vue from '@vue/reactivity';
import * as alien from 'alien-signals';
import { range } from '../harness.js';

const FIELDS = range(10_000);

const watchWith =
  ({ create, read, write, watch }) =>
  () => {
    let runs = 0;
    return {
      run() {
        const fields = FIELDS.map(() => create(0));
        const stops = fields.map((field) => watch(() => void (runs += read(field) + 1)));
        for (const field of fields) write(field, 1);
        for (const stop of stops) stop();
      },
      verify: () => runs === 3 * FIELDS.length,
    };
  };

const byValue = { read: (field) => field.value, write: (field, value) => (field.value = value) };

export const reactivity = {
  title: 'Watch, change and release 10,000 fields',
  contestants: {
    'alien-signals': watchWith({
      create: alien.signal,
      read: (field) => field(),
      write: (field, value) => field(value),
      watch: alien.effect,
    }),
    '@preact/signals-core': watchWith({ ...byValue, create: preact.signal, watch: preact.effect }),
    '@vue/reactivity': watchWith({
      ...byValue,
      create: vue.shallowRef,
      watch: (body) => vue.stop.bind(null, vue.effect(body)),
    }),
  },
};

import * as delegated from 'delegated-events';
import jQuery from 'jquery';
import { off, on } from 'sinew-elements';
import 'unpoly/unpoly.js';
import { range, stage } from '../harness.js';

const { up } = window;

/** `bind` gets the elements and a handler, and gives how to unbind. One click between the two shows that it was bound. */
const bindAndUnbind = (bind) => () => {
  const root = stage('<p></p>'.repeat(10_000));
  const elements = [...root.children];
  let calls = 0;
  return {
    run() {
      const unbind = bind(elements, () => void calls++);
      elements.at(-1).click();
      unbind();
    },
    verify() {
      for (const element of elements) element.click();
      return calls === 1;
    },
    cleanUp: () => root.remove(),
  };
};

export const binding = {
  title: 'Bind, then unbind, a namespaced listener on 10,000 elements',
  target: { ratio: 0.8, of: ['jQuery'] },
  contestants: {
    Sinew: bindAndUnbind((elements, handler) => {
      for (const element of elements) on(element, 'click.bench', handler);
      return () => elements.forEach((element) => off(element, '.bench'));
    }),
    jQuery: bindAndUnbind((elements, handler) => {
      for (const element of elements) jQuery(element).on('click.bench', handler);
      return () => elements.forEach((element) => jQuery(element).off('.bench'));
    }),
    Unpoly: bindAndUnbind((elements, handler) => {
      const removers = elements.map((element) => up.on(element, 'click', { beforeBoot: true }, handler));
      return () => removers.forEach((remove) => remove());
    }),
    floor: bindAndUnbind((elements, handler) => {
      for (const element of elements) element.addEventListener('click', handler);
      return () => elements.forEach((element) => element.removeEventListener('click', handler));
    }),
  },
};

export const bindingAtOnce = {
  title: 'The same, with one call for all the elements',
  target: { ratio: 0.8, of: ['jQuery'] },
  contestants: {
    Sinew: bindAndUnbind((elements, handler) => {
      on(elements, 'click.bench', handler);
      return () => off('.bench');
    }),
    jQuery: bindAndUnbind((elements, handler) => {
      const selection = jQuery(elements).on('click.bench', handler);
      return () => selection.off('.bench');
    }),
    floor: binding.contestants.floor,
  },
};

const CLASSES = range(200).map((index) => `action-${index}`);

/** Every level has a class, and two of the twelve have one that is listened for. Each contestant has its own event type. */
const delegate = (type, bind) => () => {
  const root = stage(
    range(12)
      .map((level) => `<div class="level-${level} ${{ 3: CLASSES[7], 11: CLASSES[150] }[level] ?? ''}">`)
      .join(''),
  );
  const leaf = root.querySelector('.level-11');
  let calls = 0;
  const unbind = bind(type, () => void calls++);
  return {
    run() {
      for (let count = 0; count < 2000; count++) leaf.dispatchEvent(new Event(type, { bubbles: true }));
    },
    verify: () => calls === 4000,
    cleanUp: () => [unbind(), root.remove()],
  };
};

export const delegation = {
  title: '2,000 events from 12 levels deep, 200 delegated class selectors',
  target: { ratio: 0.8, of: ['delegated-events'] },
  contestants: {
    Sinew: delegate('a', (type, handler) => {
      for (const name of CLASSES) on(document, type, `.${name}`, handler);
      return () => off(document, type);
    }),
    'delegated-events': delegate('b', (type, handler) => {
      for (const name of CLASSES) delegated.on(type, `.${name}`, handler);
      return () => CLASSES.forEach((name) => delegated.off(type, `.${name}`, handler));
    }),
    floor: delegate('c', (type, handler) => {
      const handlers = new Map(CLASSES.map((name) => [name, handler]));
      const listener = (event) => {
        for (let node = event.target; node; node = node.parentElement) {
          for (const name of node.className.split(' ')) handlers.get(name)?.(event);
        }
      };
      document.addEventListener(type, listener);
      return () => document.removeEventListener(type, listener);
    }),
  },
};

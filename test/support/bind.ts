import { fixtureSync } from '@open-wc/testing';
import 'sinew-elements/define';
import { mount, settled } from './dom.js';

/** A `sinew-bind` with this template, showing this data. */
export async function bind(template, data, attributes = '') {
  const element = await mount(`<sinew-bind ${attributes}><template>${template}</template></sinew-bind>`);
  return assign(element, data);
}

/** A `sinew-bind` that enhances this markup, with ways to look into it. `wrap` may make a store of the data. */
export async function enhance(markup, data?, wrap = (plain) => plain) {
  const element = fixtureSync(`<sinew-bind enhance>${markup}</sinew-bind>`);
  await assign(element, data && wrap(data));
  return {
    element,
    data: element.data,
    $: (selector) => element.querySelector(selector),
    $$: (selector) => [...element.querySelectorAll(selector)],
  };
}

export async function assign(element, data) {
  element.data = data;
  await element.updateComplete;
  await settled(element);
  return element;
}

/** What it has rendered, without the markers. */
export const htmlOf = (element) =>
  element.innerHTML.replace(/^<template>.*<\/template>/s, '').replaceAll('<!---->', '');

/** The DOM changes inside an element from now on. */
export function watchChanges(element) {
  const records = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
  return () => [...records, ...observer.takeRecords()];
}

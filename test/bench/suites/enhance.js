// Starting on rows that a server has sent. The markup is parsed beforehand, and nothing is laid out.
import Alpine from 'alpinejs';
import 'sinew-elements/define/bind';
import { range, stage } from '../harness.js';

const ROWS = 1000;

const sinewCells = (test, action) =>
  `<button on.click="${action}" attr.aria-expanded="${test}" class.open="${test}">More</button><p ?hidden="!(${test})">Details</p>`;

const alpineCells = (test, action) =>
  `<button @click="${action}" :aria-expanded="${test}" :class="{ open: ${test} }">More</button><p :hidden="!(${test})">Details</p>`;

/** Every row has been rendered, with one of them open, and the last one listens. */
function isStarted(root, isLastOpen) {
  const counts = ['.open', '[aria-expanded=false]', 'p[hidden]'].map((each) => root.querySelectorAll(each).length);
  root.querySelectorAll('button')[ROWS - 1].click();
  return counts.join() === [1, ROWS - 1, ROWS - 1].join() && isLastOpen();
}

/** Gives a function that puts the markup in the page, which is timed, since that is when a tag is made. */
function parsed(html, root) {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: html });
  const nodes = [...content.children].map((child) => document.adoptNode(child));
  return () => root.append(...nodes);
}

function alpineOn(html, isLastOpen) {
  const root = stage();
  const insert = parsed(html, root);
  return {
    run() {
      insert();
      Alpine.initTree(root);
    },
    verify: () => isStarted(root, () => isLastOpen(Alpine.$data([...root.querySelectorAll('[x-data]')].at(-1)))),
    cleanUp() {
      Alpine.destroyTree(root);
      root.remove();
    },
  };
}

function sinewOn(html, isLastOpen) {
  const root = stage();
  const insert = parsed(html, root);
  const tags = () => [...root.querySelectorAll('sinew-bind')];
  return {
    async run() {
      insert();
      await Promise.all(tags().map((tag) => tag.updateComplete));
    },
    verify: () => isStarted(root, () => isLastOpen(tags().at(-1).data)),
    cleanUp: () => root.remove(),
  };
}

const list = (row) =>
  `<ul>${range(ROWS)
    .map((index) => `<li>Row ${index} ${row(index)}</li>`)
    .join('')}</ul>`;

/** The ids are new in each round, since a page that has just loaded has no expression in any cache. */
let nextId = 0;

function numbered(cells, start, wrap) {
  const first = (nextId += ROWS);
  const rows = list((index) => cells(`open === ${first + index}`, `open = ${first + index}`));
  return start(wrap(`{"open": ${first}}`, rows), ({ open }) => open === first + ROWS - 1);
}

const inSinew = (data, content) => `<sinew-bind enhance data='${data}'>${content}</sinew-bind>`;
const inAlpine = (data, content) => `<div x-data='${data}'>${content}</div>`;

const target = { ratio: 0.33, of: ['Alpine'] };

export const enhancing = {
  title: 'Start 1,000 enhanced rows, each with its id in a handler and three bound attributes',
  target,
  contestants: {
    Sinew: () => numbered(sinewCells, sinewOn, inSinew),
    Alpine: () => numbered(alpineCells, alpineOn, inAlpine),
  },
};

function apart(cells, start, wrap) {
  return start(
    list((index) => wrap(`{"open": ${index === 0}}`, cells('open', 'open = !open'))),
    ({ open }) => open,
  );
}

export const enhancingApart = {
  title: 'The same, with a tag and data of its own in each row',
  target,
  contestants: {
    Sinew: () => apart(sinewCells, sinewOn, inSinew),
    Alpine: () => apart(alpineCells, alpineOn, inAlpine),
  },
};

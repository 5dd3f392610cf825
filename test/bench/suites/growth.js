// Sinew against itself, at one size and at ten times that.
import { bindFormat, BindingError, off, on, request, store } from 'sinew-elements';
import 'sinew-elements/define/frame';
import { range, stage } from '../harness.js';
import { makeRows, showsRows, TABLES } from '../tables.js';

function atTwoSizes(title, size, setUp) {
  const sized = (count) => [count.toLocaleString('en'), () => setUp(count)];
  return { title, isGrowth: true, rounds: 9, contestants: Object.fromEntries([sized(size), sized(size * 10)]) };
}

function listenOn(targets, count) {
  let calls = 0;
  return {
    run() {
      for (let index = 0; index < count; index++) on(targets[index % targets.length], 'x.growth', () => void calls++);
      for (const target of targets) target.dispatchEvent(new Event('x'));
    },
    verify: () => calls === count,
    cleanUp: () => off('.growth'),
  };
}

export const targets = atTwoSizes('Listeners, each on its own element', 5000, (count) =>
  listenOn(
    range(count).map(() => document.createElement('p')),
    count,
  ),
);

export const oneTarget = atTwoSizes('Listeners, all on one element', 5000, (count) =>
  listenOn([document.createElement('p')], count),
);

export const removal = atTwoSizes('Remove 2,000 by name, among unrelated listeners', 5000, (count) => {
  const target = document.createElement('p');
  for (let index = 0; index < count; index++) on(target, `x#other${index}.growth`, () => {});
  const names = range(2000).map((index) => `#named${index}`);
  for (const name of names) on(target, `x${name}`, () => {});
  let removed = 0;
  return {
    run: () => names.forEach((name) => (removed += off(name))),
    verify: () => removed === names.length,
    cleanUp: () => off('.growth'),
  };
});

/** Texts that would have a scanner go back over what it has read. Each ends in an error. */
const AWKWARD = ["{\\'}", '{"}{\\"}', '{a?', '{a ? b : c}'];
let variant = 0;

export const awkwardFormats = atTwoSizes('Pieces of a format with stray quotes and braces', 10_000, (count) => {
  // Each is new, or the cache would answer.
  const formats = AWKWARD.map((piece) => `${variant++}${piece.repeat(count)}{`);
  const errors = [];
  return {
    run() {
      for (const format of formats) {
        try {
          bindFormat(format, {});
        } catch (error) {
          errors.push(error);
        }
      }
    },
    verify: () => errors.filter((error) => error instanceof BindingError).length === formats.length,
  };
});

const rowsAfter = (change, startsFull) => async (count) => {
  const root = stage();
  const show = TABLES.Sinew(root);
  const rows = makeRows(count);
  await show(startsFull ? rows : []);
  const next = change(rows);
  return { run: () => show(next), verify: () => showsRows(root, next), cleanUp: () => root.remove() };
};

export const rows = atTwoSizes(
  'Rows, created',
  2000,
  rowsAfter((list) => list, false),
);

export const reversed = atTwoSizes(
  'Rows, reversed',
  2000,
  rowsAfter((list) => list.toReversed(), true),
);

// 7,919 is prime, so this visits every row once.
export const shuffled = atTwoSizes(
  'Rows, shuffled',
  2000,
  rowsAfter((list) => list.map((_, index) => list[(index * 7919) % list.length]), true),
);

export const response = atTwoSizes('Records in a JSON response', 20_000, (count) => {
  let result;
  return {
    run: async () => (result = await request.get(`rows-${count}.json`)),
    verify: () => result.body.length === count,
  };
});

export const shifting = atTwoSizes("A store's list that is on show, emptied with `shift`", 1000, async (count) => {
  const root = stage();
  const rows = store(makeRows(count));
  await TABLES.Sinew(root)(rows);
  return {
    async run() {
      while (rows.length) rows.shift();
      await undefined;
    },
    verify: () => showsRows(root, []),
    cleanUp: () => root.remove(),
  };
});

export const radios = atTwoSizes('Rows that each have a form with radios, reloaded', 300, async (count) => {
  const choices = ['yes', 'no'].map((value) => `<input type="radio" name="answer" value="${value}">`).join('');
  const row = (id, token) =>
    `<li id="row-${id}"><form method="post" action="/${id}"><input type="hidden" name="_token" value="${token}">${choices}</form></li>`;
  const publishRows = (token) =>
    window.publish(
      'radios.html',
      `<ul>${range(count)
        .map((id) => row(id, token))
        .join('')}</ul>`,
    );
  const root = stage();
  const frame = Object.assign(document.createElement('sinew-frame'), { src: 'radios.html', trigger: 'manual' });
  await publishRows('old');
  await root.appendChild(frame).reload();
  frame.querySelector('[type=radio]').checked = true;
  await publishRows('new');
  return {
    run: () => frame.reload(),
    verify: () => frame.querySelectorAll('[value=new]').length === count && frame.querySelector('[type=radio]').checked,
    cleanUp: () => root.remove(),
  };
});

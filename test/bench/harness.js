// Runs in the page. A suite is `{ title, contestants, rounds? }`, and a contestant is a function that sets a round
// up and gives `{ run, verify, cleanUp? }`. Only `run` is timed, and `verify` says whether the work was done.
const WARM_UP_ROUNDS = 4;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timeOnce(name, setUp) {
  const { run, verify, cleanUp } = await setUp();
  globalThis.gc();
  await new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  await run();
  const time = performance.now() - start;
  if (!verify()) throw new Error(`${name} did not do the work.`);
  await cleanUp?.();
  return time;
}

/** The median milliseconds of each contestant. They take turns, and each round starts with the next one. */
export async function measure({ contestants, rounds = 21 }) {
  const entries = Object.entries(contestants);
  const times = new Map(entries.map(([name]) => [name, []]));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, setUp] = entries[(round + turn) % entries.length];
      const time = await timeOnce(name, setUp);
      if (round >= WARM_UP_ROUNDS) times.get(name).push(time);
    }
  }
  return Object.fromEntries([...times].map(([name, values]) => [name, median(values)]));
}

/** An element in the page that is never laid out. */
export function stage(html = '') {
  return document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true, innerHTML: html }));
}

export const range = (length) => Array.from({ length }, (_, index) => index);

async function heapSize() {
  await new Promise((resolve) => setTimeout(resolve, 20));
  await globalThis.gc({ type: 'major', execution: 'async' });
  return performance.memory.usedJSHeapSize;
}

/** The bytes of script memory that each contestant's work leaves in use. */
export async function weigh({ contestants }) {
  const weights = {};
  for (const [name, setUp] of Object.entries(contestants)) {
    const samples = [];
    for (let round = 0; round < 3; round++) samples.push(await weighOnce(setUp));
    weights[name] = median(samples);
  }
  return weights;
}

async function weighOnce(setUp) {
  const { run, verify, cleanUp } = await setUp();
  await heapSize();
  const before = await heapSize();
  await run();
  const after = await heapSize();
  verify();
  await cleanUp?.();
  return after - before;
}

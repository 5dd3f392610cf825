import { gzippedSize, kilobytes } from '../../scripts/bundle-size.mjs';

const figure = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en');

function printTable(headings, rows) {
  if (!rows.length) return;
  for (const cells of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

const against = (target, ratio) => `${target} ×: ${ratio <= target ? 'met' : 'MISSED'}`;

function verdict({ target, times }) {
  if (!target) return ['', ''];
  const peer = target.of.toSorted((a, b) => times[a] - times[b])[0];
  const ratio = times.Sinew / times[peer];
  return [`${ratio.toFixed(2)} × ${peer}`, target.ratio ? against(target.ratio, ratio) : ''];
}

export function printSpeed(results) {
  const medians = ({ times }) =>
    Object.entries(times)
      .map(([name, time]) => `${name} ${figure(time)}`)
      .join(', ');
  printTable(
    ['Work', 'Ratio', 'Target', 'Medians, ms'],
    results.map((result) => [result.title, ...verdict(result), medians(result)]),
  );
}

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function printComparison({ title, peer, targets }, results) {
  const names = Object.keys(results[0].times);
  const means = names.map((name) => geometricMean(results.map(({ times }) => times[name] / times[peer])));
  printTable(
    [title, ...names],
    [
      ...results.map((result) => [result.title, ...names.map((name) => figure(result.times[name]))]),
      [`Geometric mean, × ${peer}`, ...means.map((mean) => mean.toFixed(2))],
      ['Target', ...names.map((name, index) => (targets[name] ? against(targets[name], means[index]) : ''))],
    ],
  );
}

/** Suites that share a `comparison` make one table, and are judged together against its peer. */
export function printComparisons(results) {
  for (const title of new Set(results.map(({ comparison }) => comparison.title))) {
    const members = results.filter(({ comparison }) => comparison.title === title);
    printComparison(members[0].comparison, members);
  }
}

export function printGrowth(results) {
  const growth = (values, scale) => {
    const [small, large] = Object.values(values).map((value) => value / scale);
    return `${figure(small)} → ${figure(large)} (${figure(large / small)} ×)`;
  };
  // Work that only moves or frees things keeps too little for a ratio to mean anything.
  const memory = (bytes) => (Object.values(bytes)[0] > 100_000 ? growth(bytes, 1e6) : '');
  printTable(
    ['Work', 'Count', 'Time, ms', 'Memory kept, MB'],
    results.map(({ title, times, bytes }) => [title, Object.keys(times).join(' → '), growth(times, 1), memory(bytes)]),
  );
}

const PEER_IMPORTS = {
  'delegated-events': "export { on, off } from 'delegated-events';",
  jQuery: "export { default } from 'jquery';",
  Hammer: "export { default } from 'hammerjs';",
  Turbo: "export * from '@hotwired/turbo';",
  htmx: "export { default } from 'htmx.org';",
  Alpine: "export { default } from 'alpinejs';",
  'htmx, Alpine, Hammer and enquire': ['htmx.org', 'alpinejs', 'hammerjs', 'enquire.js']
    .map((name, index) => `export { default as peer${index} } from '${name}';`)
    .join(''),
  'alien-signals': "export { signal, effect, getActiveSub, setActiveSub } from 'alien-signals';",
  '@preact/signals-core': "export { signal, effect, untracked } from '@preact/signals-core';",
  '@vue/reactivity': "export { reactive, effect, stop } from '@vue/reactivity';",
};

export async function printPeerSizes() {
  const rows = Object.entries(PEER_IMPORTS).map(async ([name, code]) => [
    name,
    kilobytes(await gzippedSize(code, import.meta.dirname)),
  ]);
  printTable(['Peer', 'Minified and gzipped, kB'], await Promise.all(rows));
}

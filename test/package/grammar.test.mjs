// The expression language beside its earlier releases, which are built from the repository's history.
import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { build } from 'esbuild';
import fc from 'fast-check';
import { ROOT, run, scratchFolder } from '../support/server/package.mjs';

const RELEASES = ['2b5fbbe', 'e0c3486', '02a7cf7'];
const SEED = 20_261_220;

async function load(root, name) {
  const outfile = join(scratchFolder(), `${name}.mjs`);
  await build({
    stdin: { contents: "export { evalBind, bindFormat, BindingError } from './src/index.ts';", resolveDir: root },
    nodePaths: [join(ROOT, 'node_modules')],
    tsconfig: join(ROOT, 'tsconfig.json'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
    outfile,
  });
  return import(pathToFileURL(outfile));
}

function isInHistory(commit) {
  try {
    run(`git cat-file -e ${commit}`);
    return true;
  } catch {
    return false;
  }
}

function loadRelease(commit) {
  const folder = scratchFolder();
  run(`git archive ${commit} src | tar -x -C "${folder}"`);
  return load(folder, commit);
}

const DATA = { a: { a: 0, b: [1, [2, 3], 'x'], 0: 'zero' }, b: 'Text', n: -1.5, none: null, 0: [4, 5], '-1': 'minus' };
const OPTIONS = { locale: 'en', globals: { g: { Text: 'mapped', a: 7 } } };

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) =>
  fc
    .tuple(fc.constantFrom('', '', ' '), ...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map(([space, ...texts]) => texts.join(space));

/** What the earlier grammar allows. */
const { test } = fc.letrec((tie) => ({
  test: fc.oneof(
    { maxDepth: 3 },
    tie('chain'),
    joined('!', tie('chain')),
    joined(tie('chain'), oneOf('== != < <= > >='), tie('chain')),
    joined(tie('test'), oneOf('&& ||'), tie('test')),
  ),
  chain: fc.oneof(
    { maxDepth: 3 },
    oneOf(`a b n none in 0 1 -1 0.1 -1.5 $5 $-2 $true null 'x?' "a:}" '1+1' *g #item #v #root.n`),
    joined(tie('chain'), oneOf('.a .b .0 .1 .length .*g .#v ->v @g |upper |json |number(1)')),
    joined(tie('chain'), '[', tie('test'), ']'),
    joined(tie('chain'), oneOf('.slice( .includes( .*String.Format('), tie('test'), ')'),
    joined('(', tie('test'), ')'),
  ),
}));

const PIECES = `a b n 0 1 -1 1.5 . , ( ) [ ] { } | || && ! == < > -> # * @ $ : ' " \\ upper g - + / % ? = ; ++ => in`;
const soup = fc.array(fc.oneof(oneOf(PIECES), fc.constant(' ')), { maxLength: 8 }).map((parts) => parts.join(''));
const expression = fc.oneof(test, joined(test, ':', soup), soup);
const format = fc
  .array(fc.oneof(joined('{', expression, '}'), oneOf("{{ }} } ? : it's")), { maxLength: 4 })
  .map((parts) => parts.join(''));

// Started first, as only code that is compiled afterwards is counted block by block.
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const current = await load(ROOT, 'current');

describe('an expression that an earlier release accepts', () => {
  for (const commit of RELEASES) {
    it(`gives what it gave in ${commit}`, { skip: !isInHistory(commit) && 'it needs the whole history' }, async () => {
      const release = await loadRelease(commit);
      for (const [name, sources] of [
        ['evalBind', expression],
        ['bindFormat', format],
      ]) {
        let accepted = 0;
        const agrees = (source) => {
          let expected;
          try {
            expected = release[name](source, DATA, OPTIONS);
          } catch {
            return;
          }
          accepted++;
          // As text, since each build has built-in functions of its own.
          assert.equal(inspect(current[name](source, DATA, OPTIONS)), inspect(expected));
        };
        fc.assert(fc.property(sources, agrees), { seed: SEED, numRuns: 6000 });
        assert.ok(accepted > 2000, `${name} accepted only ${accepted}`);
      }
    });
  }
});

describe('any text', () => {
  function tryOut(name, source) {
    try {
      current[name](source, {}, OPTIONS);
    } catch (error) {
      assert.ok(error instanceof current.BindingError, error);
      assert.ok(error.column >= 1 && error.column <= error.expression.length + 1, error.message);
    }
  }

  /** How many blocks of the library's code ran. Unlike a time, that is the same on every machine. */
  async function stepsOf(name, source) {
    await session.post('Profiler.takePreciseCoverage');
    tryOut(name, source);
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const functions = result.find(({ url }) => url.endsWith('current.mjs')).functions;
    return functions.flatMap(({ ranges }) => ranges).reduce((sum, { count }) => sum + count, 0);
  }

  const names = oneOf('evalBind bindFormat');

  it('either parses or gives an error with its position', () => {
    const texts = fc.oneof(soup, joined(test, soup, test), joined('{', soup, soup, '}'), fc.string({ unit: 'binary' }));
    fc.assert(fc.property(names, texts, tryOut), { seed: SEED, numRuns: 10_000 });
  });

  it('takes steps in proportion to its length', async () => {
    const units = fc.oneof(soup, oneOf(`a+ a*-b- a?b: a[0]. a==b&& {a} {'} {\\'} {"'} {a?} ? ( ' -`));
    const isLinear = async (name, start, unit) => {
      const source = start + unit.repeat(8000 / (unit.length || 1));
      const steps = await stepsOf(name, source);
      assert.ok(steps < 200 * source.length + 1000, `${steps} steps for ${source.length} characters`);
    };
    await fc.assert(fc.asyncProperty(names, oneOf('a { ( a+'), units, isLinear), { seed: SEED, numRuns: 150 });
  });
});

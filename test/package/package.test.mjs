import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { bundled } from '../../scripts/bundle-size.mjs';
import { publicApi } from '../../scripts/public-api.mjs';
import { packedTarball, ROOT, run, scratchFolder } from '../support/server/package.mjs';

// `npm run test:package` has built it. The install from a git URL shows that `prepare` builds it too.
const tarball = packedTarball({ isBuilt: true });

const USE_IN_NODE = `
  const sinew = await import('sinew-elements');
  const registered = () => ['press-hold', 'swipe', 'breakpoint', 'text', 'bind', 'request', 'frame'].filter((name) => customElements.get('sinew-' + name)).length;
  const counts = [registered()];
  for (const path of ['press-hold', 'swipe', 'breakpoint', 'text', 'bind', 'request', 'frame', '']) {
    await import(('sinew-elements/define/' + path).replace(/\\/$/, ''));
    counts.push(registered());
  }
  console.log(counts.join(''), sinew.bindFormat('{n|number}', { n: 1000 }, { locale: 'de' }), sinew.breakpoints.name(), sinew.plugins.has('sinew-swipe'));`;

function installAndUse(specifier) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'use.js'), USE_IN_NODE);
  run(`npm install --prefer-offline "${specifier}"`, folder);
  assert.equal(run('node use.js', folder), '012345677 1.000 mobile true\n');
  for (const file of ['cdn/sinew.js', 'custom-elements.json', 'vscode.html-data.json', 'types/react.d.ts']) {
    assert.ok(existsSync(join(folder, 'node_modules/sinew-elements/dist', file)), file);
  }
}

describe('the package', () => {
  it('installs from its tarball, and every entry point imports in Node', () => installAndUse(tarball));

  it('installs from a git URL', () => {
    // A repository of the working tree, so that what is tested is not only what is committed.
    const repository = scratchFolder();
    for (const path of ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json', '.gitignore']) {
      cpSync(join(ROOT, path), join(repository, path), { recursive: true });
    }
    run('git init -q && git add . && git -c user.name=Test -c user.email=test@example.com commit -qm Test', repository);
    installAndUse(`git+file://${repository}`);
  });

  it('is clean for publint and for are-the-types-wrong', () => {
    assert.match(run(`npx --no -- publint run "${tarball}" --strict`), /All good/);
    // It fails the command for any problem.
    assert.match(run(`npx --no -- attw "${tarball}" --profile esm-only`), /sinew-elements\/define\/swipe/);
  });

  it('has the public API that is committed', () => {
    assert.equal(
      publicApi(),
      readFileSync(join(ROOT, 'test/package/public-api.txt'), 'utf8'),
      'If the change is meant, run `npm run api`.',
    );
  });

  it('has declarations that accept right uses, refuse wrong ones, and never say any', () => {
    run('npx --no -- tsc -p test/types');
    const files = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((file) => file.endsWith('.d.ts'));
    const code = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8').replace(/\/\*.*?\*\//gs, '');
    assert.ok(files.length > 50);
    assert.deepEqual(
      files.filter((file) => /\bany\b/.test(code(file))),
      [],
    );
  });

  it('leaves out of a bundle what is not imported', async () => {
    const MARKS = {
      Lit: 'reactiveElementVersions',
      chain: 'fadeOut',
      formatters: 'RelativeTimeFormat',
      store: 'takes a plain object',
      client: 'retry-after',
    };
    const partsIn = async (code) => {
      const bundle = await bundled(code, ROOT);
      return Object.keys(MARKS).filter((part) => bundle.includes(MARKS[part]));
    };
    assert.deepEqual(await partsIn("export * from 'sinew-elements';"), Object.keys(MARKS));
    assert.deepEqual(await partsIn("export { on, off, plugins, Emitter } from 'sinew-elements';"), []);
    assert.deepEqual(await partsIn("export { request } from 'sinew-elements';"), ['client']);
    assert.deepEqual(await partsIn("import 'sinew-elements/define/bind';"), ['Lit', 'formatters']);
    assert.deepEqual(await partsIn("import 'sinew-elements/define/frame';"), ['Lit', 'client']);
    assert.doesNotMatch(await bundled("import 'sinew-elements/define/frame';", ROOT), /dompurify|BindingError/);
  });

  it('has its built-in plugins working in a bundle without the registry, and guarded in one with only defineEvent', async () => {
    const outputOf = async (code) => {
      const file = join(scratchFolder(), 'bundle.mjs');
      writeFileSync(file, await bundled(code, ROOT, 'node'));
      return run(`node "${file}"`).trim();
    };
    const imports = (names) => `import 'sinew-elements/define/swipe'; import { ${names} } from 'sinew-elements';`;
    const useBuiltIns =
      "const t = new EventTarget(); on(t, 'swipeLeft', () => {}); console.log(bound(t).length, evalBind('0|upper', 'a'));";
    assert.equal(await outputOf(imports('bound, evalBind, on') + useBuiltIns), '4 A');
    const takeName = "try { defineEvent('swipe', { on() {} }); } catch (error) { console.log(error.name); }";
    assert.equal(await outputOf(imports('defineEvent') + takeName), 'AlreadyRegistered');
  });

  it('names no registry in a lock file', () => {
    for (const folder of ['.', 'test/consumers', 'test/bench']) {
      assert.doesNotMatch(readFileSync(join(ROOT, folder, 'package-lock.json'), 'utf8'), /"resolved"/, folder);
    }
  });
});

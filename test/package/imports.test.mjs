import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { ROOT } from '../support/server/package.mjs';

const SOURCE = join(ROOT, 'src');
const FILES = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));

function importsOf(file, withTypes) {
  const statements = readFileSync(join(SOURCE, file), 'utf8').matchAll(
    /^(?:import|export) (type )?[^;]*?'(\.[^']*)\.js';/gm,
  );
  return [...statements]
    .filter(([, isType]) => withTypes || !isType)
    .map(([, , path]) => join(dirname(file), `${path}.ts`));
}

function circlesAmong(files, withTypes) {
  const circles = [];
  const seen = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (seen.has(file) || !files.includes(file)) return;
    seen.add(file);
    for (const next of importsOf(file, withTypes)) visit(next, [...path, file]);
  };
  for (const file of files) visit(file, []);
  return circles;
}

it('no module imports itself by way of others', () => {
  assert.ok(importsOf('index.ts').length > 20);
  assert.deepEqual(circlesAmong(FILES, false), []);
});

it('the modules behind updates do not do so even for a type', () => {
  const files = FILES.filter((file) => /^(dom|fields|copies|morph|loading|frame|request)\b/.test(file));
  assert.deepEqual(circlesAmong(files, true), []);
});

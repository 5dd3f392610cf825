// Builds dist/: the modules with their declarations, the script-tag files, and what comes from the manifest.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildCdn } from './cdn/build.mjs';
import { createManifest, elementsOf } from './manifest/analyze.mjs';
import { editorData } from './manifest/editor-data.mjs';
import { frameworkTypes } from './manifest/framework-types.mjs';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { stdio: 'inherit' });
// It exports the class itself, which TypeScript cannot tell from a constant. Users could not name or augment its type.
writeFileSync('dist/breakpoints/with-templates.d.ts', "export { SinewBreakpoint } from './breakpoint-element.js';\n");

await buildCdn();
// It works only as dist/cdn/auto.js.
rmSync('dist/auto', { recursive: true });

const manifest = createManifest();
const elements = elementsOf(manifest);
writeFileSync('dist/custom-elements.json', JSON.stringify(manifest, null, 2));
writeFileSync('dist/vscode.html-data.json', JSON.stringify(editorData(elements), null, 2));

mkdirSync('dist/types');
for (const [framework, declarations] of Object.entries(frameworkTypes(elements))) {
  writeFileSync(`dist/types/${framework}.d.ts`, declarations);
  writeFileSync(`dist/types/${framework}.js`, 'export {};\n');
}
// For compilers that check an import which only has an effect.
writeFileSync('dist/types/css.d.ts', 'export {};\n');

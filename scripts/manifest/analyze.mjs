import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const ROOT = new URL('../../', import.meta.url);

/** In the order that the manual presents them. */
const TAGS = ['press-hold', 'swipe', 'breakpoint', 'text', 'bind', 'request', 'frame'].map((name) => `sinew-${name}`);

/** Lit's lifecycle is no part of the API. */
const LIFECYCLE = /^(styles|properties|attributeChangedCallback|(dis)?connectedCallback)$/;

/** Teaches the analyzer the `@attribute(reader, name)` decorator. */
function attributeDecorator() {
  return {
    name: 'sinew-attributes',
    analyzePhase({ node, moduleDoc }) {
      if (!ts.isClassDeclaration(node)) return;
      const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
      const declared = node.members.flatMap((member) => {
        const call = member.modifiers?.find(
          ({ expression }) => expression?.expression?.getText() === 'attribute',
        )?.expression;
        if (!call) return [];
        const field = declaration.members.find(({ name }) => name === member.name.getText());
        field.attribute = call.arguments[1]?.text ?? field.name.toLowerCase();
        return {
          name: field.attribute,
          fieldName: field.name,
          type: field.type,
          default: field.default,
          description: field.description,
        };
      });
      declaration.attributes = [...declared, ...(declaration.attributes ?? [])];
    },
  };
}

/** Puts the value of a constant, such as `HOLD_DURATION`, in place of its name. */
function resolveDefault(item, sources) {
  const definition = /^[A-Z_]+$/.test(item.default) && RegExp(`export const ${item.default} =\\s+(.+);`).exec(sources);
  if (definition) item.default = definition[1].replace(/(?<=\d)_/g, '');
  if (item.default === 'undefined') delete item.default;
}

/** The Custom Elements Manifest, made from the source. Its paths are those in the package. */
export function createManifest() {
  const paths = readdirSync(new URL('src', ROOT), { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  const files = paths
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => [path, readFileSync(new URL(`src/${path}`, ROOT), 'utf8')]);
  const modules = files
    .filter(([path]) => path.endsWith('-element.ts'))
    .map(([path, text]) =>
      ts.createSourceFile(`dist/${path.replace(/ts$/, 'js')}`, text, ts.ScriptTarget.ES2022, true, ts.ScriptKind.TS),
    );
  const manifest = create({ modules, plugins: [attributeDecorator()] });

  const sources = files.map(([, text]) => text).join('\n');
  for (const declaration of manifest.modules.flatMap(({ declarations }) => declarations)) {
    declaration.members &&= declaration.members.filter(
      ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#') && !LIFECYCLE.test(name),
    );
    for (const item of [...(declaration.members ?? []), ...(declaration.attributes ?? [])])
      resolveDefault(item, sources);
  }
  // Importing a class does not register it: its `define` module does.
  for (const module of manifest.modules) module.exports = module.exports.filter(({ kind }) => kind === 'js');
  for (const { name, tagName } of elementsOf(manifest)) {
    const module = manifest.modules.find(({ declarations }) => declarations.some((each) => each.name === name)).path;
    const definition = { kind: 'custom-element-definition', name: tagName, declaration: { name, module } };
    manifest.modules.push({
      kind: 'javascript-module',
      path: `dist/define/${tagName.replace('sinew-', '')}.js`,
      declarations: [],
      exports: [definition],
    });
  }
  return manifest;
}

export function elementsOf(manifest) {
  const declarations = manifest.modules.flatMap((module) => module.declarations);
  return TAGS.map((tag) => declarations.find(({ tagName }) => tagName === tag));
}

/** The fields that a page may set. */
export function writableFields({ members }) {
  return members.filter((member) => member.kind === 'field' && !member.static && !member.readonly);
}

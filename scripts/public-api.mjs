// Lists what the built package makes public. `npm run api` writes the list that a test compares with.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { elementsOf } from './manifest/analyze.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const isOwn = (declaration) =>
  !declaration.getSourceFile().fileName.includes('node_modules') &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Protected);

/** Each export, and each member that this package declares on it. */
function declaredNames(entry) {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const isValue = symbol.flags & ts.SymbolFlags.Value;
    const types = [
      symbol.flags & ts.SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol),
      isValue && checker.getTypeOfSymbol(symbol),
    ];
    const members = types
      .flatMap((type) => (type ? type.getProperties() : []))
      .filter(({ name, declarations }) => declarations?.some(isOwn) && !/^(#|__)/.test(name));
    return [
      `${isValue ? 'value' : 'type'} ${alias.name}`,
      ...members.map(({ name }) => `member ${alias.name}.${name}`),
    ];
  });
}

function markupNames({ tagName, attributes, events, slots, cssStates, cssProperties, cssParts }) {
  const kinds = {
    attribute: attributes,
    event: events,
    slot: slots,
    state: cssStates,
    'css-property': cssProperties,
    part: cssParts,
  };
  return [
    `tag ${tagName}`,
    ...Object.entries(kinds).flatMap(([kind, items = []]) =>
      items.map(({ name }) => `${kind} ${tagName} ${name || '(default)'}`),
    ),
  ];
}

export function publicApi() {
  const lines = [
    ...Object.keys(readJson('package.json').exports).map((path) => `import ${path.replace('.', 'sinew-elements')}`),
    ...elementsOf(readJson('dist/custom-elements.json')).flatMap(markupNames),
    ...declaredNames('dist/index.d.ts'),
  ];
  return `${[...new Set(lines)].sort().join('\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('test/package/public-api.txt', publicApi());

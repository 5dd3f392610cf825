// Looks up in MDN's compatibility data each platform member that the source uses, against the README's oldest browsers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { ROOT } from '../support/server/package.mjs';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The source asks whether these are there before it uses them, or reads them only from an event that has them. */
const OPTIONAL =
  /^api\.(CommandEvent|Touch|ViewTransition)|\.(requestClose|startViewTransition|getCoalescedEvents)$|ToggleEvent\.source/;

/** What types cannot show: selectors, arguments and syntax. */
const UNTYPED = [
  'api.FormData.FormData.submitter',
  'api.CSSStyleSheet.CSSStyleSheet',
  'css.selectors.popover-open',
  'css.selectors.modal',
  'css.selectors.is',
  'javascript.classes.private_class_methods',
  'javascript.classes.static.initialization_blocks',
  'javascript.regular_expressions.lookbehind_assertion',
];

const featureAt = (path) => path.split('.').reduce((node, key) => node?.[key], data)?.__compat;

function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const own = type.getSymbol()?.name.replace(/^Readonly|Constructor$/g, '');
  return [own, ...((type.target ?? type).getBaseTypes?.() ?? []).flatMap(namesOf)];
}

function pathsFor(owners, member) {
  return owners.flatMap((name) => [
    `api.${name}.${member}`,
    `api.${name}.${member}_static`,
    `javascript.builtins.${name}.${member}`,
  ]);
}

function usedFeatures() {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const isPlatform = (symbol) =>
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const used = new Set(UNTYPED);
  const note = (paths) => used.add(paths.find(featureAt));

  const noteMember = (owner, member, written) => {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(owner)));
    const asInterface = /^[A-Z]/.test(member) ? [`api.${member}`] : [];
    if (isPlatform(type.getProperty(member))) note([...pathsFor([...namesOf(type), written], member), ...asInterface]);
  };
  const visit = (node) => {
    if (ts.isTypeNode(node)) return;
    if (ts.isPropertyAccessExpression(node)) noteMember(node.expression, node.name.text, node.expression.getText());
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      noteMember(node.parent, (node.propertyName ?? node.name).getText());
    if (ts.isIdentifier(node) && node.parent.name !== node && isPlatform(checker.getSymbolAtLocation(node)))
      note([`api.${node.text}`, `javascript.builtins.${node.text}`]);
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  return [...used].filter(Boolean);
}

function firstVersion(path, browser) {
  const statements = [featureAt(path).support[browser]]
    .flat()
    .filter(({ flags, prefix, alternative_name }) => !flags && !prefix && !alternative_name);
  return Math.min(
    ...statements.map(({ version_added }) => parseFloat(String(version_added).replace('≤', '')) || Infinity),
  );
}

it('uses nothing that the oldest browsers in the README lack', () => {
  const [, chrome, firefox, safari] = /Chrome (\d+), Firefox (\d+) or Safari ([\d.]*\d)/.exec(
    readFileSync(join(ROOT, 'README.md'), 'utf8'),
  );
  const used = usedFeatures();
  assert.deepEqual(
    ['api.AbortSignal.any_static', 'javascript.builtins.Array.toSorted'].filter((path) => !used.includes(path)),
    [],
  );
  const lacking = used
    .filter((path) => !OPTIONAL.test(path))
    .flatMap((path) =>
      Object.entries({ chrome, firefox, safari })
        .filter(([browser, oldest]) => firstVersion(path, browser) > Number(oldest))
        .map(([browser]) => `${path} needs ${browser} ${firstVersion(path, browser)}`),
    );
  assert.deepEqual(lacking, []);
});

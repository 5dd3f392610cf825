import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import, so that imports point one way. */
const ALLOWED_IMPORTS = {
  core: [],
  auto: ['core'],
  chain: ['core'],
  dom: ['core'],
  http: ['core'],
  elements: ['core'],
  gestures: ['core', 'elements'],
  fields: ['core', 'dom'],
  copies: ['core', 'dom', 'elements', 'fields'],
  morph: ['core', 'dom', 'fields', 'copies'],
  binding: ['core', 'dom', 'elements', 'fields', 'copies'],
  breakpoints: ['core', 'dom', 'elements', 'copies', 'binding'],
  loading: ['core', 'dom', 'elements', 'fields', 'copies', 'morph', 'http'],
  request: ['core', 'dom', 'elements', 'fields', 'copies', 'morph', 'http', 'loading', 'binding'],
  frame: ['core', 'dom', 'elements', 'fields', 'copies', 'morph', 'http', 'loading'],
};

function restrictImports([folder, allowed]) {
  const others = [...Object.keys(ALLOWED_IMPORTS), 'define'].filter(
    (name) => name !== folder && !allowed.includes(name),
  );
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(${others.join('|')})/` }] }] },
  };
}

/**
 * A page's own `var origin` or `let history` would take the place of a bare name, and a tag in an iframe or a
 * picture-in-picture window needs that window's.
 */
const SAFE_BARE_NAMES =
  /^([A-Z]|(window|document|console|customElements|(set|clear)Timeout|queueMicrotask|structuredClone)$)/;
const WINDOW_NAMES = Object.keys(globals.browser)
  .filter((name) => !SAFE_BARE_NAMES.test(name))
  .map((name) => ({ name, message: 'Read it from windowOf(element), or from globalThis.' }));

/** A `var` of the page's overwrites these on the window too. */
const OVERWRITTEN = {
  selector:
    'MemberExpression[object.name=/^(window|globalThis|view)$/][property.name=/^(origin|self|event|innerHeight|scroll[XY])$/]',
  message: "A page's own variable may have overwritten it. For the origin, use pageOrigin().",
};

export default defineConfig(
  { ignores: ['**/dist/', '**/node_modules/', 'site/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Values from users' data are shown as the language would show them.
      '@typescript-eslint/no-base-to-string': 'off',
      '@typescript-eslint/unbound-method': 'off',
      'no-eval': 'error',
      'no-restricted-globals': ['error', ...WINDOW_NAMES],
      'no-restricted-syntax': ['error', OVERWRITTEN],
    },
  },
  ...Object.entries(ALLOWED_IMPORTS).map(restrictImports),
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters, and type tests are expressions that only need to compile.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);

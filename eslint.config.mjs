import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ must not import, so that imports point one way. */
const FORBIDDEN_IMPORTS = {
  core: ['chain', 'elements', 'gestures', 'breakpoints', 'binding', 'request', 'define'],
  chain: ['elements', 'gestures', 'breakpoints', 'binding', 'request', 'define'],
  elements: ['chain', 'gestures', 'breakpoints', 'binding', 'request', 'define'],
  gestures: ['chain', 'breakpoints', 'binding', 'request', 'define'],
  binding: ['chain', 'gestures', 'breakpoints', 'request', 'define'],
  breakpoints: ['chain', 'gestures', 'request', 'define'],
  request: ['chain', 'gestures', 'breakpoints', 'define'],
};

export default defineConfig(
  { ignores: ['**/dist/', '**/node_modules/'] },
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
    },
  },
  ...Object.entries(FORBIDDEN_IMPORTS).map(([folder, others]) => ({
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(${others.join('|')})/` }] }] },
  })),
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters, and type tests are expressions that only need to compile.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);

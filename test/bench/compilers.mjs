// An esbuild plugin that compiles the peers' components for production, each with its own compiler.
import { readFile } from 'node:fs/promises';
import { transformAsync } from '@babel/core';
import solid from 'babel-preset-solid';
import * as svelte from 'svelte/compiler';
import * as vue from 'vue/compiler-sfc';

const COMPILERS = {
  jsx: async (source, filename) => (await transformAsync(source, { filename, presets: [solid] })).code,
  svelte: (source, filename) => svelte.compile(source, { filename }).js.code,
  vue(source, filename) {
    const { descriptor } = vue.parse(source, { filename });
    return vue.compileScript(descriptor, { id: filename, inlineTemplate: true, isProd: true }).content;
  },
};

export const compilers = {
  name: 'compilers',
  setup(build) {
    for (const [extension, compile] of Object.entries(COMPILERS)) {
      build.onLoad({ filter: RegExp(`\\.${extension}$`) }, async ({ path }) => ({
        contents: await compile(await readFile(path, 'utf8'), path),
      }));
    }
  },
};

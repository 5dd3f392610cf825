import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';

const PACKAGE_IMPORT = /^sinew-elements(\/define)?(?:\/(.+))?$/;

/** Lets stories and tests import the package by name, and get its source. */
const packageFromSource = {
  name: 'package-from-source',
  resolveImport({ source }) {
    const match = PACKAGE_IMPORT.exec(source);
    return match ? `/src${match[1] ?? ''}/${match[2] ?? 'index'}.ts` : undefined;
  },
};

/** The settings that the dev server and the test runner share. */
export const sourceServer = {
  rootDir: fileURLToPath(new URL('..', import.meta.url)),
  hostname: '127.0.0.1',
  // Lit's development build writes to the console, which must stay quiet.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [
    packageFromSource,
    esbuildPlugin({
      ts: true,
      // JavaScript is served as it is. Compiling it again would only add a large source map to each file.
      loaders: { '.js': undefined },
      target: 'es2022',
      tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    }),
  ],
};

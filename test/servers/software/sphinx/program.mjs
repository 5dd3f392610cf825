import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../../../support/server/package.mjs';
import { programThatRuns } from '../../support/sites.mjs';

export const program = {
  title: 'a Sphinx site',
  home: '/index.html',
  looks: ['body', 'h1', '.sphinxsidebar', '.highlight .kn', '.highlighted', 'ul.search li', ':target'],

  start({ port }) {
    const python = programThatRuns(['python3', '/usr/bin/python3'], ['-c', 'import sphinx'], 'python3-sphinx');
    const built = scratchFolder();
    execFileSync(python, ['-B', '-m', 'sphinx', '-q', '-W', join(import.meta.dirname, 'source'), built]);
    return spawn(python, ['-m', 'http.server', '--bind', '127.0.0.1', '--directory', built, port]);
  },

  stored: () => ({}),
};

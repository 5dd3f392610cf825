// Installs the dependencies of the project, or of the folder given, unless they match its lock file already.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';

function packagesIn(lockFile) {
  const path = join(folder, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version;

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  console.log(`Installing dependencies${folder === '.' ? '' : ` in ${folder}`}…`);
  // No dependency needs its install script, and the project's own build can wait until it is asked for.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit', shell: true });
  process.exit(status ?? 1);
}

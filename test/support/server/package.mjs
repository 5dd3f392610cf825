import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');

/** Gives what a command prints. If it fails, the error has all of that. */
export function run(command, cwd = ROOT, env = process.env) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

let scratchRoot;

/** A folder outside the checkout, which goes when the process ends. */
export function scratchFolder() {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(join(tmpdir(), 'sinew-'));
    process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratchRoot, 'scratch-'));
}

/** Packs the package as it would be published. Packing builds it, unless it `isBuilt` already. */
export function packedTarball({ isBuilt = false } = {}) {
  const folder = scratchFolder();
  run(`npm pack --pack-destination "${folder}"${isBuilt ? ' --ignore-scripts' : ''}`);
  return join(folder, readdirSync(folder)[0]);
}

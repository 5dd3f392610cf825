// Runs the browser tests, then the package's. `--browsers=firefox,webkit` chooses engines, and paths choose browser tests.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { browsers: { type: 'string' } }, allowPositionals: true });
const env = { ...process.env, ...(values.browsers && { BROWSERS: values.browsers }) };
if (positionals.length) env.TEST_FILES = positionals.join(' ');

function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { env, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

runNode('node_modules/@web/test-runner/dist/bin.js');
if (!positionals.length) {
  const files = readdirSync('test/package').filter((file) => file.endsWith('.test.mjs'));
  // One at a time, as they build into the same dist/.
  runNode('--test', '--test-concurrency=1', '--test-reporter=spec', ...files.map((file) => `test/package/${file}`));
}

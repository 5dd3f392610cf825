// Runs the browser tests. `--browsers=firefox,webkit` chooses engines, and paths choose tests.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { browsers: { type: 'string' } }, allowPositionals: true });
const env = { ...process.env, ...(values.browsers && { BROWSERS: values.browsers }) };
if (positionals.length) env.TEST_FILES = positionals.join(' ');

const { status } = spawnSync(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], {
  env,
  stdio: 'inherit',
});
process.exit(status ?? 1);

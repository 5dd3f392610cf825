import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { it } from 'node:test';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, run } from '../support/server/package.mjs';

it('npm start takes another port when its own is busy, and serves the gallery and the API', async (test) => {
  const busy = await serveFolder(ROOT);
  const child = spawn(process.execPath, ['scripts/start.mjs'], {
    cwd: ROOT,
    env: { ...process.env, PORT: new URL(busy.url).port },
  });
  test.after(() => [child.kill(), busy.close()]);

  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(child.stdout, 'data'));
  assert.notEqual(address, busy.url);
  assert.match(await (await fetch(address)).text(), /<story-gallery>/);
  assert.equal((await (await fetch(`${address}api/messages`)).json()).messages.length, 8);
});

it('the test runner says what to install when a browser is missing', () => {
  const withEnvironment = (env) => () => run(`"${process.execPath}" web-test-runner.config.mjs`, ROOT, env);
  assert.throws(withEnvironment({ BROWSERS: 'webkit', PATH: '' }), /install webkit2gtk-driver/);
  assert.throws(withEnvironment({ CHROME_PATH: '/no/such/browser' }), /CHROME_PATH .* does not exist/);
});

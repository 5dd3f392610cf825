// Starts one of the programs, and puts it back to the same state before each run.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../../../scripts/free-port.mjs';
import { scratchFolder } from '../../../support/server/package.mjs';
import { waitFor } from '../../support/sites.mjs';
import { startProxy } from './proxy.mjs';
import { User } from './user.mjs';

/**
 * A program has:
 * - `start({ port, data })`, which gives the server's process. All that the server writes goes in the folder `data`;
 * - `stored(data)`, which reads it;
 * - `home`, the path that a flow starts from, and `signIn`, the steps that lead there for a stranger;
 * - `looks`, selectors of the elements whose computed style is compared;
 * - `varying`, patterns of what differs from run to run by itself;
 * - `staysFramed`, if its scripts are all in its layout.
 */
export async function startProgram(browser, program) {
  const [data, saved, port] = [scratchFolder(), scratchFolder(), await freePort()];
  const server = program.start({ port, data });
  process.on('exit', () => server.kill());
  await waitFor(port, server);
  const proxy = await startProxy(port);
  const site = {
    ...program,
    url: proxy.url,
    stored: () => program.stored(data),
    reset({ addsSinew }) {
      proxy.addsSinew = addsSinew;
      for (const name of readdirSync(data)) rmSync(join(data, name), { recursive: true, maxRetries: 3 });
      cpSync(saved, data, { recursive: true, preserveTimestamps: true });
    },
    stop() {
      proxy.stop();
      server.kill();
    },
  };
  try {
    // The session is saved with the data, so that one sign-in serves every run.
    site.cookies = await signIn(browser, site);
    cpSync(data, saved, { recursive: true, preserveTimestamps: true });
  } catch (error) {
    site.stop();
    throw error;
  }
  return site;
}

async function signIn(browser, site) {
  const user = await User.arrive(browser, site);
  try {
    await user.go(site.home);
    for (const step of site.signIn ?? []) await step.act(user);
    return await user.context.cookies();
  } finally {
    await user.leave();
  }
}

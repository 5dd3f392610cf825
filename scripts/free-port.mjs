import { once } from 'node:events';
import { createServer } from 'node:net';

/** The wanted loopback port or, if that is busy, any free one. */
export async function freePort(wanted = 0) {
  const probe = createServer().listen(wanted, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (wanted === 0) throw error;
    return freePort();
  }
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

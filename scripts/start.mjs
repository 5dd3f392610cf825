// Serves the gallery on loopback, on PORT or 8000 or, if that is busy, on any free port.
import { startDevServer } from '@web/dev-server';
import config from '../web-dev-server.config.mjs';
import { freePort } from './free-port.mjs';

const port = await freePort(Number(process.env.PORT ?? 8000));
// A browser is opened only for someone who is there to see it.
const open = Boolean(process.stdout.isTTY) && !process.env.CI;
await startDevServer({
  config: { ...config, port, open },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});

const address = `http://${config.hostname}:${port}`;
console.log(`Gallery: ${address}/stories/\nInbox:   ${address}/stories/inbox/`);

// What the request stories talk to.
import { setTimeout as sleep } from 'node:timers/promises';
import { readForm } from './http.mjs';
import { ZONES } from './zones.mjs';

const PAGE_SIZE = 5;
/** Bytes a millisecond: slow enough to watch a progress bar on loopback. */
const UPLOAD_SPEED = 8000;

export function exampleRoutes() {
  let requestCount = 0;
  return {
    'GET /api/cities': ({ URL: { searchParams } }) => {
      const query = (searchParams.get('q') ?? '').trim().toLowerCase();
      return [200, ZONES.filter(({ city }) => city.toLowerCase().includes(query)).slice(0, 8)];
    },

    'GET /api/cities/pages': ({ query }) => {
      const page = Math.max(Number(query.page) || 1, 1);
      const cities = ZONES.filter(({ region }) => region === 'Australia');
      const next = page * PAGE_SIZE < cities.length ? page + 1 : null;
      return [200, { cities: cities.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), next }];
    },

    'GET /api/status': () => [
      200,
      { now: new Date(), requests: ++requestCount, memory: process.memoryUsage.rss() / 2 ** 20 },
    ],

    'POST /api/upload': async ({ req }) => {
      let bytes = 0;
      for await (const chunk of req) {
        bytes += chunk.length;
        await sleep(chunk.length / UPLOAD_SPEED);
      }
      return [200, { bytes }];
    },

    'POST /api/accounts': async (context) => {
      const { name, email } = await readForm(context, 'name', 'email');
      const errors = [];
      if (name.length < 3) errors.push('A user name has at least three characters.');
      if (name.toLowerCase() === 'admin') errors.push('That user name is taken.');
      if (!/^\S+@\S+$/.test(email)) errors.push('An e-mail address has an @ in it.');
      return errors.length ? [422, { errors }] : [201, { name }];
    },
  };
}

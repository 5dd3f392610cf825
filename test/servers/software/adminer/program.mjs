import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fill, press } from '../support/steps.mjs';
import { runSql, servePhp, tablesIn, unpack } from '../support/tools.mjs';

const SEED = `
  create table fruit (id integer primary key, name text not null unique, price integer);
  insert into fruit (name, price) values ('Apple', 3), ('Cherry', 9), ('Banana', 2);
  create table scraps (id integer primary key, note text);
  insert into scraps (note) values ('Peel');`;

export const program = {
  title: 'Adminer',
  // With the driver in the address, the sign-in form offers SQLite and no server on the network.
  home: '/?sqlite=&username=&db=shop.db',
  signIn: [fill({ 'auth[password]': 'secret' }), press('Login')],
  looks: ['body', '#menu', '#content', 'h2', 'thead th', '.message', '.error', '.footer', 'tr.checked td'],
  varying: [/\d+\.\d{3} s/g, /\d\d:\d\d:\d\d/g],

  start({ port, data }) {
    const code = join(unpack(['adminer']), 'usr/share/adminer');
    copyFileSync(join(import.meta.dirname, 'index.php'), join(code, 'index.php'));
    runSql(join(data, 'shop.db'), SEED);
    return servePhp(code, { port, data });
  },

  stored: (data) => tablesIn(join(data, 'shop.db')),
};

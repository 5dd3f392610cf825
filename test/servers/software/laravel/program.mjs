import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { programThatRuns } from '../../support/sites.mjs';
import { fill, press } from '../support/steps.mjs';
import { filesIn, php, runSql, servePhp, tablesIn } from '../support/tools.mjs';

const seed = (hash) => `
  create table users (id integer primary key, name text, password text, remember_token text);
  insert into users (name, password) values ('keeper', '${hash}');
  create table notes (id integer primary key, title text, body text, attachment text);
  insert into notes (title) values ('Apples'), ('Bread'), ('Cheese'), ('Dates'), ('Eggs');`;

export const program = {
  title: 'a Laravel app',
  home: '/notes',
  signIn: [fill({ name: 'keeper', password: 'secret' }), press('Sign in')],
  looks: ['body', 'h1', 'textarea', '.errors'],
  staysFramed: true,

  start({ port, data }) {
    programThatRuns([php()], ['-r', 'require "Illuminate/autoload.php";'], 'php-laravel-framework');
    const hash = execFileSync('php', ['-r', 'echo password_hash("secret", PASSWORD_BCRYPT);']);
    runSql(join(data, 'db.sqlite3'), seed(hash));
    for (const name of ['sessions', 'views']) mkdirSync(join(data, name));
    return servePhp(join(import.meta.dirname, 'app/public'), { port, data });
  },

  stored: (data) => ({ notes: tablesIn(join(data, 'db.sqlite3')).notes, uploads: filesIn(join(data, 'uploads')) }),
};

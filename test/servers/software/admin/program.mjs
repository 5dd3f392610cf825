import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { python } from '../../support/sites.mjs';
import { fill, press } from '../support/steps.mjs';
import { tablesIn } from '../support/tools.mjs';

export const program = {
  title: "Django's admin",
  home: '/admin/',
  signIn: [fill({ username: 'keeper', password: 'secret' }), press('Log in')],
  looks: ['body', '#header', '#content', '#content h1', '#changelist-filter', '.form-row', '.submit-row', '.errornote'],
  varying: [/\w+\.? \d+, \d{4}, (\d+(:\d+)? [ap]\.m\.|noon|midnight)/g],

  start({ port, data }) {
    const env = { ...process.env, DATA_FOLDER: data, DJANGO_SETTINGS_MODULE: 'settings', PYTHONDONTWRITEBYTECODE: '1' };
    const options = { cwd: join(import.meta.dirname, 'project'), env };
    const interpreter = python();
    execFileSync(interpreter, ['seed.py'], options);
    return spawn(interpreter, ['-m', 'django', 'runserver', '--noreload', '--insecure', `127.0.0.1:${port}`], options);
  },

  stored(data) {
    const tables = tablesIn(join(data, 'db.sqlite3'));
    return {
      authors: tables.library_author,
      books: tables.library_book,
      chapters: tables.library_chapter,
      genres: tables.library_genre,
      bookGenres: tables.library_book_genres,
      log: tables.django_admin_log.map((entry) => [entry.object_repr, entry.action_flag, entry.change_message]),
      sessions: tables.django_session.length,
    };
  },
};

// What it takes to set up Debian's programs, and to read what they have stored without asking them.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../support/server/package.mjs';
import { programThatRuns } from '../../support/sites.mjs';

const PHP_EXTENSIONS = ['pdo_sqlite', 'sqlite3', 'mbstring', 'xml', 'intl', 'gd'];

/** Gives the root of these packages' files. To install them would bring in a web server, and start it. */
export function unpack(packages) {
  const cwd = scratchFolder();
  execFileSync('apt-get', ['download', ...packages], { cwd, stdio: 'pipe' });
  for (const name of readdirSync(cwd)) execFileSync('dpkg', ['-x', name, 'root'], { cwd });
  return join(cwd, 'root');
}

export function php() {
  const check = PHP_EXTENSIONS.map((name) => `extension_loaded('${name}')`).join(' && ');
  const packages = 'php-cli, php-sqlite3, php-mbstring, php-xml, php-intl and php-gd';
  return programThatRuns(['php'], ['-r', `exit(${check} ? 0 : 1);`], packages);
}

export function servePhp(root, { port, data }) {
  const temporary = join(data, 'php');
  mkdirSync(temporary);
  const settings = [
    // So that nothing calls out.
    'allow_url_fopen=0',
    'disable_functions=fsockopen,pfsockopen,stream_socket_client,mail',
    `session.save_path=${temporary}`,
    `sys_temp_dir=${temporary}`,
  ];
  const args = [...settings.flatMap((setting) => ['-d', setting]), '-S', `127.0.0.1:${port}`, '-t', root];
  return spawn(php(), args, { env: { ...process.env, DATA_FOLDER: data } });
}

export function runSql(database, script) {
  execFileSync('php', ['-r', '(new PDO("sqlite:$argv[1]"))->exec($argv[2]);', '--', database, `\n${script}`]);
}

/** The rows of each table, and of `sqlite_master`, which has their definitions. */
export function tablesIn(database) {
  const code = `$db = new PDO("sqlite:$argv[1]");
    $names = $db->query("select name from sqlite_master where type = 'table'")->fetchAll(PDO::FETCH_COLUMN);
    foreach (['sqlite_master', ...$names] as $name)
      $tables[$name] = $db->query("select * from [$name]")->fetchAll(PDO::FETCH_ASSOC);
    echo json_encode($tables, JSON_INVALID_UTF8_SUBSTITUTE);`;
  return JSON.parse(execFileSync('php', ['-r', code, '--', database]));
}

/** The text of each file, by its path in the folder. */
export function filesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }).sort() : [];
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

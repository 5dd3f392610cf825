import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fill, press } from '../support/steps.mjs';
import { filesIn, php, servePhp, unpack } from '../support/tools.mjs';

const PACKAGES = [
  'dokuwiki',
  'libjs-jquery',
  'libjs-jquery-cookie',
  'libjs-jquery-ui',
  'libphp-simplepie',
  'php-geshi',
  'php-phpseclib',
  'php-random-compat',
];
const LINKS = {
  'usr/share/dokuwiki/lib/tpl': 'var/lib/dokuwiki/lib/tpl',
  'usr/share/dokuwiki/lib/plugins': 'var/lib/dokuwiki/lib/plugins',
  'var/lib/dokuwiki/inc': 'usr/share/dokuwiki/inc',
  'etc/dokuwiki/acl.auth.php': 'var/lib/dokuwiki/acl/acl.auth.php',
  'etc/dokuwiki/users.auth.php': 'var/lib/dokuwiki/acl/users.auth.php',
};
const CALLING_OUT = ['lib/plugins/popularity', 'lib/plugins/extension', 'data/pages'];
const DEBIAN_PATH = '/(usr/share|etc/dokuwiki|var/lib/dokuwiki)';
/** An edit within a second of the last one makes DokuWiki wait. */
const LONG_AGO = new Date('2020-01-01');

/** Debian has written its own absolute paths into the code. */
function relocate(root) {
  const files = execFileSync('grep', ['-rlE', '--include=*.php', DEBIAN_PATH, root], { encoding: 'utf8' });
  for (const file of files.trim().split('\n')) {
    const code = readFileSync(file, 'latin1').replace(new RegExp(`(?<=['"])(?=${DEBIAN_PATH})`, 'g'), root);
    writeFileSync(file, code, 'latin1');
  }
  for (const [link, target] of Object.entries(LINKS)) {
    rmSync(join(root, link));
    symlinkSync(join(root, target), join(root, link));
  }
}

function configure(root, data) {
  const settings = { savedir: data, title: 'Wiki', useacl: 1, superuser: 'keeper', updatecheck: 0, dnslookups: 0 };
  const lines = Object.entries(settings).map(([name, value]) => `$conf['${name}'] = ${JSON.stringify(value)};`);
  const hash = createHash('md5').update('secret').digest('hex');
  const write = (name, text) => writeFileSync(join(root, 'etc/dokuwiki', name), text);
  write('local.php', `<?php\n${lines.join('\n')}\n`);
  write('acl.auth.php', '* @ALL 1\n* @user 16\n');
  write('users.auth.php', `keeper:${hash}:Keeper:keeper@example.invalid:user\n`);
}

export const program = {
  title: 'DokuWiki',
  home: '/doku.php?id=start',
  signIn: [press('Log In'), fill({ u: 'keeper', p: 'secret' }), press({ css: '#dw__login button' })],
  looks: ['body', '#dokuwiki__header', '.page', '.page h1', '#tool__bar', '.preview', '.search_hit', '.diff-addedline'],
  varying: [/\d{4}\/\d\d\/\d\d \d\d:\d\d/g, /\b\d{10}\b/g, /(?<=sectok=)\w+/g, /\d+ (seconds?|minutes?) ago/g],

  start({ port, data }) {
    const root = unpack(PACKAGES);
    const [code, state] = [join(root, 'usr/share/dokuwiki'), join(root, 'var/lib/dokuwiki')];
    relocate(root);
    for (const path of CALLING_OUT) rmSync(join(state, path), { recursive: true });
    cpSync(join(state, 'data'), data, { recursive: true });
    cpSync(join(import.meta.dirname, 'pages'), join(data, 'pages'), { recursive: true });
    for (const name of Object.keys(filesIn(join(data, 'pages'))))
      utimesSync(join(data, 'pages', name), LONG_AGO, LONG_AGO);
    configure(root, data);
    execFileSync(php(), ['-d', 'allow_url_fopen=0', join(code, 'bin/indexer.php'), '-q'], { stdio: 'pipe' });
    return servePhp(code, { port, data });
  },

  stored(data) {
    const log = filesIn(join(data, 'meta'))['_dokuwiki.changes'] ?? '';
    // Each line starts with the time and the address.
    const changes = log.split('\n').map((line) => line.split('\t').slice(2).join(' '));
    return { pages: filesIn(join(data, 'pages')), changes };
  },
};

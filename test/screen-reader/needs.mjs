import { existsSync } from 'node:fs';
import { findProgram } from '../../scripts/browsers/find.mjs';

/** Each program, with the Debian package that has it. */
const PROGRAMS = {
  orca: 'orca',
  'dbus-daemon': 'dbus',
  'speech-dispatcher': 'speech-dispatcher',
  Xvfb: 'xvfb',
  xdotool: 'xdotool',
  openbox: 'openbox',
  script: 'bsdutils',
  pgrep: 'procps',
};

export const ACCESSIBILITY_SERVICE = '/usr/share/dbus-1/services/org.a11y.Bus.service';

/** Other distributions keep their voices elsewhere. */
const DEBIAN_VOICE = '/usr/lib/speech-dispatcher-modules/sd_espeak-ng';

/** It must have a window, which the Chromium that the other tests can fall back on has not. */
export const chromium = findProgram('CHROME_PATH', ['chromium', 'chromium-browser', 'google-chrome']);

/** What to tell someone whose machine cannot run these tests, or nothing if it can. */
export function whatIsMissing() {
  if (process.platform !== 'linux') return 'The screen reader tests use Orca, which runs only on Linux.';
  const packages = [
    ...Object.entries(PROGRAMS).flatMap(([program, from]) => (findProgram('', [program]) ? [] : from)),
    ...(existsSync(ACCESSIBILITY_SERVICE) ? [] : ['at-spi2-core']),
    ...(existsSync('/etc/debian_version') && !existsSync(DEBIAN_VOICE) ? ['speech-dispatcher-espeak-ng'] : []),
    ...(chromium ? [] : ['chromium']),
  ];
  if (!packages.length) return undefined;
  return `The screen reader tests need more programs. On Debian:\n  apt-get install --no-install-recommends ${packages.join(' ')}`;
}

// A private Linux desktop, with its own display, message bus and home, so that a run touches nothing of the person's.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ACCESSIBILITY_SERVICE } from './needs.mjs';

/** A bus that starts only the accessibility service. The usual one starts portals too, which mount things in the home. */
const BUS_SETTINGS = `<busconfig>
  <type>session</type>
  <listen>unix:tmpdir=${tmpdir()}</listen>
  <servicedir>services</servicedir>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

/** Orca refuses to run as root. */
function ordinaryUser() {
  if (process.getuid() !== 0) return {};
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

async function firstLineOf(child) {
  for await (const line of createInterface({ input: child.stdout })) return line;
  throw new Error(`${child.spawnfile} did not start.`);
}

function signalGroup({ pid }, signal) {
  try {
    process.kill(-pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'sinew-desktop-'));
  #user = ordinaryUser();
  #running = new Set();
  #env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    SHELL: '/bin/sh',
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'memory',
  };

  async open() {
    this.#handOver(this.home);
    // Each program has a process group of its own, which Ctrl+C does not reach.
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => this.close().then(() => process.exit(1)));
    const display = this.start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'], 'pipe');
    this.#env.DISPLAY = `:${await firstLineOf(display)}`;
    this.write('bus/services/org.a11y.Bus.service', readFileSync(ACCESSIBILITY_SERVICE));
    this.write('bus/session.conf', BUS_SETTINGS);
    const bus = this.start('dbus-daemon', ['--config-file=bus/session.conf', '--nofork', '--print-address'], 'pipe');
    this.#env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    // With no window manager no window is active, and Orca reads only the active one.
    this.start('openbox', []);
  }

  /** `path` is below the home folder. */
  write(path, text) {
    const file = join(this.home, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    for (let made = file; made !== this.home; made = dirname(made)) this.#handOver(made);
  }

  start(program, args, output = 'ignore') {
    const child = spawn(program, args, { ...this.#options, detached: true, stdio: ['pipe', output, 'ignore'] });
    this.#running.add(child);
    return child;
  }

  /** Real key presses, in xdotool's words. Orca does not hear those that a browser's driver makes. */
  async input(...args) {
    const [code] = await once(spawn('xdotool', args, { ...this.#options, stdio: 'inherit' }), 'exit');
    if (code !== 0) throw new Error(`xdotool ${args.join(' ')} failed.`);
  }

  /** Ends a program, and whatever it has started. */
  async stop(child) {
    if (!this.#running.delete(child)) return;
    const hasEnded = child.exitCode !== null || child.signalCode !== null;
    signalGroup(child, 'SIGTERM');
    if (!hasEnded) await Promise.race([once(child, 'exit'), sleep(5000, undefined, { ref: false })]);
    signalGroup(child, 'SIGKILL');
  }

  async close() {
    for (const child of [...this.#running].reverse()) await this.stop(child);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  get #options() {
    return { ...this.#user, env: this.#env, cwd: this.home };
  }

  #handOver(path) {
    if (this.#user.uid) chownSync(path, this.#user.uid, this.#user.gid);
  }
}

// Runs Orca on a desktop, and reads what it says from its debug log.
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

const UTTERANCE = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?\[?\{/;
const PATIENCE = 40_000;
/** A log that has been still for so long has nothing more coming. */
const QUIET = 1200;

const SETTINGS = {
  // While it reads a whole page aloud, Orca treats the focus and live regions differently.
  general: { sayAllOnLoad: false, enableKeyEcho: false, enableBraille: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

export class Orca {
  #utterances = [];
  #lastLine = '';
  #lastActive = 0;
  #process;

  async start(desktop) {
    desktop.write('.local/share/orca/user-settings.conf', JSON.stringify(SETTINGS));
    // The voice goes nowhere, so the machine needs no sound card.
    desktop.write('.config/speech-dispatcher/speechd.conf', 'AudioOutputMethod "libao"\n');
    desktop.write('.libao', 'default_driver=null\n');
    desktop.start('speech-dispatcher', ['--run-single', '--timeout', '0']);
    // Orca writes its log line by line only to a terminal, and `script` is one.
    const command = 'exec orca --disable braille --debug-file /dev/tty';
    this.#process = desktop.start('script', ['--quiet', '--flush', '--command', command, '/dev/null'], 'pipe');
    createInterface({ input: this.#process.stdout }).on('line', (line) => this.#read(line));
    const greeting = await this.hear(/Screen reader on/);
    if (!greeting) throw new Error(`Orca did not start, as when another is running. It ended on: ${this.#lastLine}`);
  }

  /** All that it has said since the last call, once `awaited` is among that and it has fallen silent, or time is up. */
  async hear(awaited) {
    const deadline = Date.now() + PATIENCE;
    const speech = () => this.#utterances.join(' | ');
    const isOver = () => awaited.test(speech()) && Date.now() - this.#lastActive > QUIET;
    while (!isOver() && Date.now() < deadline && this.#process.exitCode === null) await sleep(100);
    const heard = speech();
    this.#utterances = [];
    return heard;
  }

  #read(line) {
    this.#lastActive = Date.now();
    this.#lastLine = line.trim() || this.#lastLine;
    const words = UTTERANCE.exec(line)?.[1].trim();
    if (words) this.#utterances.push(words);
  }
}

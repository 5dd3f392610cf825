import { hasExtra, loadExtra } from '../core/extras.js';
import { runWhenAllowed } from './activation.js';
import { currentPress } from './press.js';

/** Runs the command of a finished gesture, if it has one. */
export function runGestureCommand(source: HTMLElement, id?: string, command?: string): void {
  if (!id || !command) return;
  const run = (): void => runWhenAllowed(source, id, command, currentPress());
  if (hasExtra('commands')) run();
  else void loadExtra('commands').then(run);
}

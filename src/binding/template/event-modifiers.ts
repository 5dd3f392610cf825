// Reads the name of an `on.…` attribute: the event's type, and then its modifiers.
import { isNativeType } from '../../core/listeners/native-types.js';
import { toMilliseconds } from '../../core/units.js';
import { isKeyName, isSystemKey } from './keys.js';

const FLAGS = ['prevent', 'stop', 'once', 'self', 'capture', 'passive', 'window', 'document', 'outside'] as const;
const PACES = ['debounce', 'throttle'] as const;
const DEFAULT_WAIT = 250;

type Flag = (typeof FLAGS)[number];
type Pace = (typeof PACES)[number];

export interface Trigger {
  readonly type: string;
  readonly flags: ReadonlySet<Flag>;
  /** Any one of them will do. */
  readonly keys: readonly string[];
  /** All must be held. */
  readonly systemKeys: readonly string[];
  readonly pace?: { kind: Pace; wait: number };
}

export interface TriggerReading {
  /** Left out if it must not listen at all. */
  trigger?: Trigger;
  problem?: string;
}

/** Alpine's and Vue's names for what has another here. */
const RENAMED = new Map([
  ['away', 'outside'],
  ['esc', 'escape'],
  ['cmd', 'meta'],
  ['super', 'meta'],
  ...['up', 'down', 'left', 'right'].map((side) => [side, `arrow-${side}`] as const),
]);

const CONFLICTS: [string, string][] = [
  ['prevent', 'passive'],
  ['debounce', 'throttle'],
  ['window', 'document'],
  ['self', 'outside'],
];

const isFlag = (word: string): word is Flag => FLAGS.includes(word as Flag);
const isPace = (word: string): word is Pace => PACES.includes(word as Pace);
const isKeyEvent = (type: string): boolean => /^key(down|up|press)$/.test(type);

/**
 * An event's own name may have dots, as Bootstrap's `shown.bs.modal` has, so it runs up to the first modifier. A key
 * counts as one only after an event that can have a key.
 */
function lengthOfType(words: string[]): number {
  const [first, second = ''] = words as [string, string?];
  if (isKeyEvent(first) || (isSystemKey(second) && isNativeType(first))) return 1;
  const end = words.findIndex((word, index) => index > 0 && (isFlag(word) || isPace(word) || word === 'away'));
  return end < 0 ? words.length : end;
}

function unknown(word: string, type: string): string {
  const renamed = RENAMED.get(word);
  const isKey = isKeyName(renamed ?? word);
  if (isKey && !isKeyEvent(type)) return `Unknown modifier "${word}": only keydown and keyup take a key,`;
  return `Unknown modifier "${word}"${renamed ? `. Write "${renamed}"` : ''}`;
}

export function readTrigger(name: string): TriggerReading {
  const words = name.split('.');
  const typeWords = words.splice(0, lengthOfType(words));
  const type = typeWords.join('.');
  const conflict = CONFLICTS.find((pair) => pair.every((word) => words.includes(word)));
  if (conflict) return { problem: `The modifiers ${conflict.join(' and ')} do not go together` };

  const [flags, keys, systemKeys] = [new Set<Flag>(), [] as string[], [] as string[]];
  let pace: Trigger['pace'];
  for (const [index, word] of words.entries()) {
    const isWait = isPace(words[index - 1] ?? '') && /^\d+(ms|s)?$/.test(word);
    if (isWait) pace!.wait = toMilliseconds(word);
    else if (isPace(word)) pace = { kind: word, wait: DEFAULT_WAIT };
    else if (isFlag(word)) flags.add(word);
    else if (isSystemKey(word)) systemKeys.push(word);
    else if (isKeyName(word) && isKeyEvent(type)) keys.push(word);
    else return { problem: unknown(word, type) };
  }

  // `click.prevnt` is surely a slip, and `close.bs.alert` is not. It listens all the same, in case it is a name.
  const isSlip = typeWords.length === 2 && isNativeType(typeWords[0]!);
  return {
    trigger: { type, flags, keys, systemKeys, pace },
    problem: isSlip ? unknown(typeWords[1]!, typeWords[0]!) : undefined,
  };
}

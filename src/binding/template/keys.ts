// The keys that an `on.…` can name.

/** An attribute's name cannot hold some of these. */
const SYMBOLS = new Map([
  ['space', ' '],
  ['slash', '/'],
  ['period', '.'],
  ['comma', ','],
  ['equal', '='],
  ['plus', '+'],
  ['minus', '-'],
]);

const NAMED =
  /^(.|enter|escape|tab|backspace|delete|insert|home|end|caps-lock|context-menu|page-(up|down)|arrow-(up|down|left|right)|f\d\d?)$/u;

const SYSTEM_KEYS = new Map([
  ['ctrl', 'Control'],
  ['shift', 'Shift'],
  ['alt', 'Alt'],
  ['meta', 'Meta'],
]);

export const isKeyName = (word: string): boolean => SYMBOLS.has(word) || NAMED.test(word);

export const isSystemKey = (word: string): boolean => SYSTEM_KEYS.has(word);

/** The key's own `keyup` counts too, though it is no longer held by then. */
export function holdsSystemKey(event: Event, name: string): boolean {
  return Reflect.get(event, `${name}Key`) === true || (event as KeyboardEvent).key === SYSTEM_KEYS.get(name);
}

export function isForKey(event: KeyboardEvent, name: string): boolean {
  // Autofill sends key events with no key. Safari tells of the Enter that ends a composition only by its code.
  if (!event.key || event.isComposing || event.keyCode === 229) return false;
  if (event.key.toLowerCase() === (SYMBOLS.get(name) ?? name.replace(/\b-/, ''))) return true;
  // With a Cyrillic layout, or with Alt on a Mac, the K of a shortcut gives another character.
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return isShortcut && /[^ -~]/.test(event.key) && event.code.toLowerCase() === `key${name}`;
}

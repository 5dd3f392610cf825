// Finds the values that an attribute can have. The manifest types most of them as `string`, because they are read as
// people type them, so the element itself is asked: when it refuses a value, it lists those that it takes.
import 'sinew-elements/define';
import type { Entry } from '../catalog.js';

export interface Choices {
  options: string[];
  /** Whether there are other good values: several of the options at once, or a name of one's own. */
  isOpen: boolean;
}

/** What a new element tells the console when it is given this value, if anything. */
function warningFor(tag: string, attribute: string, value: string): string | undefined {
  const { warn } = console;
  let warning: string | undefined;
  console.warn = (message: string): void => void (warning = message);
  try {
    document.createElement(tag).setAttribute(attribute, value);
  } finally {
    console.warn = warn;
  }
  return warning;
}

function askElement(tag: string, attribute: string): Choices | undefined {
  const expected = /expected (?:one of )?(.+), not "/.exec(warningFor(tag, attribute, '?') ?? '')?.[1];
  const listed = expected?.split(/, | or /) ?? [];
  const options = listed.filter((word) => /^[a-z][a-z-]*$/.test(word));
  if (options.length < 2) return undefined;
  const takesSeveral = !warningFor(tag, attribute, options.slice(0, 2).join(' '));
  return { options, isOpen: takesSeveral || options.length < listed.length };
}

/** Undefined for an attribute that takes free text. */
export function choicesOf({ component, argTypes }: Entry, attribute: string): Choices | undefined {
  const options = argTypes?.[attribute]?.options;
  return options ? { options, isOpen: true } : askElement(component!, attribute);
}

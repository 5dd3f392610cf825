// The page's translations. The English of each message stays where it is used, so a page ships only those it needs.

/** Every built-in text that a person sees or hears. One that is left out is English. */
export interface Messages {
  /** "Press and hold to activate." */
  hold?: string;
  /** "Loaded." */
  loaded?: string;
  /** "Try again" */
  retry?: string;
  /** "You are offline." */
  offline?: string;
  /** "The server could not be reached." */
  unreachable?: string;
  /** "The server did not answer within {seconds} s." */
  timeout?: string;
  /** "The server answered with status {status}." */
  status?: string;
  /** "The server's answer is not valid JSON: …" */
  unreadable?: string;
  /** "The server's answer is longer than {bytes} bytes." */
  tooLarge?: string;
  /** "The answer has no {target} to show." */
  missing?: string;
  /** "The server did not accept what was sent." */
  refused?: string;
  /** "You are signed out. Sign in, and try again." */
  signedOut?: string;
}

/** What fills the holes of a message. */
export type MessageValues = Record<string, string | number>;

export const translations: { current: Messages } = { current: {} };

/** What shows a built-in message, for as long as it is in the page. */
export const messageReaders = new Set<{ requestUpdate(): void }>();

export function translated(key: keyof Messages, english: string, values: MessageValues = {}): string {
  return (
    translations.current[key]?.replace(/{(\w+)}/g, (hole, name: string) => String(values[name] ?? hole)) ?? english
  );
}

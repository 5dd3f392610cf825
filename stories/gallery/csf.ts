// The part of Storybook's Component Story Format that the gallery reads.

/** Attribute values by attribute name. */
export type Args = Record<string, string | boolean>;

/** A file of the project to show with a story. */
export interface SourceFile {
  /** From the project's root. */
  path: string;
  /** Text on the first line that matters to the story. The listing opens there. */
  startsAt?: string;
}

export interface Parameters {
  /** A sentence or two on what the story shows. Backticks mark code. */
  description?: string;
  /** Its page under docs/, with or without a heading, such as `swipe.md#scrolling`. */
  manual?: string;
  /** A whole page to show, in place of `render`. */
  page?: string;
  /** The path of a module that defines the story's own tags. It is loaded first, and is the first source shown. */
  module?: string;
  /** The other files that make the story work. */
  files?: SourceFile[];
}

export interface Story {
  name?: string;
  args?: Args;
  /** Gives the story's HTML. */
  render?: (args: Args) => string;
  /** The story's script, which runs once its HTML is in the page. */
  play?: (context: { canvasElement: HTMLElement }) => void;
  /** Values to offer for an attribute whose choices depend on the story. Any other can still be typed. */
  argTypes?: Record<string, { options: string[] }>;
  parameters?: Parameters;
}

export interface Meta {
  title: string;
  /** The tag whose attributes get controls. */
  component?: string;
  /** The defaults for its stories. */
  parameters?: Parameters;
}

/** Writes args as attributes. */
export function attributes(args: Args): string {
  const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return Object.entries(args)
    .filter(([, value]) => value !== '' && value !== false)
    .map(([name, value]) => (value === true ? name : `${name}="${escape(String(value))}"`))
    .join(' ');
}

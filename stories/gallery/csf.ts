// The part of Storybook's Component Story Format that the gallery reads.

/** Attribute values by attribute name. */
export type Args = Record<string, string | boolean>;

export interface Story {
  name?: string;
  args?: Args;
  /** Gives the story's HTML. */
  render?: (args: Args) => string;
  /** The story's script, which runs once its HTML is in the page. */
  play?: (context: { canvasElement: HTMLElement }) => void;
  parameters?: {
    description?: string;
    /** A whole page to show, in place of `render`. */
    page?: string;
  };
}

export interface Meta {
  title: string;
  /** The tag whose attributes get controls. */
  component?: string;
}

/** Writes args as attributes. */
export function attributes(args: Args): string {
  const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return Object.entries(args)
    .filter(([, value]) => value !== '' && value !== false)
    .map(([name, value]) => (value === true ? name : `${name}="${escape(String(value))}"`))
    .join(' ');
}

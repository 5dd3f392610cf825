// What the platform's own event types are, and how they travel.

const MEDIA =
  'play|playing|pause|ended|seeking|seeked|waiting|stalled|suspend|emptied|progress|timeupdate|encrypted|waitingforkey|' +
  'canplay(through)?|load(start|eddata|edmetadata)|(duration|rate|volume|cue)change';

/** A delegate has to hear these on their way down. */
export const DOES_NOT_BUBBLE = /^(focus|blur|(mouse|pointer)(enter|leave)|scroll|load|error|toggle|close|invalid)$/;

/** The browser's do not bubble either, but a page's own events often have these names, and do. */
export const MAY_NOT_BUBBLE = /* @__PURE__ */ RegExp(`^(${MEDIA}|scrollend|abort|resize|beforetoggle|cancel|command)$`);

/** Whether the window has a handler for it. A page's own `function onsave` is no accessor, and so does not count. */
export function isWindowType(type: string): boolean {
  // Touch and focus events lack their `on…` property in some browsers.
  const isListed = /^(touch(start|move|end|cancel)|focus(in|out))$/.test(type);
  return isListed || Object.getOwnPropertyDescriptor(globalThis, `on${type}`)?.get !== undefined;
}

export function isNativeType(type: string): boolean {
  const hasHandler = (Class?: { prototype: object }): boolean => Boolean(Class && `on${type}` in Class.prototype);
  return (
    isWindowType(type) ||
    [globalThis.HTMLVideoElement, globalThis.Document].some(hasHandler) ||
    /^composition(start|update|end)$/.test(type)
  );
}

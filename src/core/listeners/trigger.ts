import { isNativeType } from './custom-types.js';
import { DOES_NOT_BUBBLE } from './bind.js';
import { resolveTargets } from './targets.js';
import { parseTypes } from './type-list.js';
import type { Target } from './types.js';

const EVENT_CLASSES: [types: RegExp, className: string][] = [
  [/^(pointer|(aux)?click$|contextmenu$)|pointercapture$/, 'PointerEvent'],
  [/^(mouse|dblclick$)/, 'MouseEvent'],
  [/^key/, 'KeyboardEvent'],
  [/^(focus|blur)/, 'FocusEvent'],
  [/^(before)?input$/, 'InputEvent'],
  [/^wheel$/, 'WheelEvent'],
  [/^touch/, 'TouchEvent'],
  [/^(drag|drop$)/, 'DragEvent'],
  [/^(copy|cut|paste)$/, 'ClipboardEvent'],
  [/^submit$/, 'SubmitEvent'],
  [/^animation/, 'AnimationEvent'],
  [/^transition/, 'TransitionEvent'],
];

function createEvent(type: string): Event {
  const init = { bubbles: !DOES_NOT_BUBBLE.test(type), cancelable: true, composed: true };
  if (!isNativeType(type)) return new CustomEvent(type, init);
  const className = EVENT_CLASSES.find(([types]) => types.test(type))?.[1] ?? 'Event';
  // Desktop browsers may have no `TouchEvent`.
  const EventClass = (Reflect.get(globalThis, className) as typeof Event | undefined) ?? Event;
  return new EventClass(type, init);
}

/** Fires a real event of the right class on each target. Listeners of a custom type hear it too. */
export function trigger(target: Target, types: string): void {
  for (const each of resolveTargets(target)) {
    for (const { type } of parseTypes(types)) each.dispatchEvent(createEvent(type));
  }
}

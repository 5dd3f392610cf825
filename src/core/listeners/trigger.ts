import { calls } from './invoke.js';
import { DOES_NOT_BUBBLE, isNativeType } from './native-types.js';
import { resolveTargets } from './targets.js';
import { fitsSpec, parseTypes, type TypeSpec } from './type-list.js';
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
  [/^composition/, 'CompositionEvent'],
  [/^(before)?toggle$/, 'ToggleEvent'],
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
  // A handler of these reads its data without asking whether there is any.
  const data = /^(Clipboard|Drag)Event$/.test(className) ? new DataTransfer() : undefined;
  return new EventClass(type, { ...init, clipboardData: data, dataTransfer: data } as EventInit);
}

function fire(target: EventTarget, spec: TypeSpec): void {
  const event = createEvent(spec.type);
  const outer = calls.isMeantFor;
  calls.isMeantFor = (heard, listener) => heard !== event || fitsSpec(listener, { ...spec, type: '' });
  try {
    target.dispatchEvent(event);
  } finally {
    calls.isMeantFor = outer;
  }
}

/**
 * Fires a real event of the right class on each target. Listeners of a custom type hear it too.
 * With a `.namespace` or a `#name`, the listeners of the registry that lack it are passed over.
 */
export function trigger(target: Target, types: string): void {
  for (const each of resolveTargets(target)) {
    for (const spec of parseTypes(types)) fire(each, spec);
  }
}

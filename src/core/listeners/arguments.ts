// Reads the argument shapes that `on`, `off` and `bound` share.
import { UsageError } from '../errors.js';
import { customTypes } from './custom-types.js';
import { isNativeType } from './native-types.js';
import { toSelector } from './targets.js';
import { parseTypes } from './type-list.js';
import type { Handler, ListenerOptions, Target } from './types.js';

export interface Clause {
  /** Null in a filter means everywhere. */
  target?: Target | null;
  types?: string;
  selector?: string;
  handler?: Handler;
}

export const STARTS_AS_TARGET = /^([.#[]|ref:)/;

function isMap(value: unknown): value is Record<string, unknown> {
  return (value as object | undefined)?.constructor === Object;
}

function isHandlerMap(value: unknown): value is Record<string, Handler> {
  const handlers = isMap(value) ? Object.values(value) : [];
  return handlers.length > 0 && handlers.every((handler) => typeof handler === 'function');
}

function isEventType(types: string): boolean {
  const { type } = parseTypes(types)[0]!;
  return isNativeType(type) || customTypes.members.has(type);
}

function refuseTagAsTarget(first: string, second: string): void {
  if (!isEventType(second) || isEventType(first)) return;
  // These are events and tags alike, so `on('saved', 'input', fn)` may be just what was meant.
  if (/^(input|select|progress|search)\b/.test(second) && !globalThis.document?.getElementsByTagName(first).length)
    return;
  throw new UsageError(`"${first}" is read as an event type here. Write $('${first}').on('${second}', …).`);
}

function clausesOf(target: Target, handlers: object, selector: string | undefined, options: ListenerOptions): Clause[] {
  if (options.delegate && typeof target === 'string') [target, selector] = [options.delegate, target];
  selector &&= toSelector(selector);
  return Object.entries(handlers).map(([types, handler]) => ({ target, types, selector, handler: handler as Handler }));
}

/** The forms in which a map takes the place of the types and the handler. A selector and options may follow it. */
function readMaps(args: unknown[], defaultTarget: EventTarget): [Clause[], ListenerOptions] {
  const [first, second] = args;
  const rest = args.slice(isMap(first) ? 1 : 2);
  const selector = rest.find((arg) => typeof arg === 'string');
  const options: ListenerOptions = rest.find(isMap) ?? {};
  let maps: [Target, unknown][] = [[first as Target, second]];
  if (isMap(first)) maps = isHandlerMap(first) ? [[defaultTarget, first]] : Object.entries(first);
  return [maps.flatMap(([target, handlers]) => clausesOf(target, handlers as object, selector, options)), options];
}

export function readArguments(
  args: unknown[],
  defaultTarget: EventTarget = globalThis.document,
): [Clause[], ListenerOptions] {
  const [first, second] = args;
  if (isMap(first) || isHandlerMap(second)) return readMaps(args, defaultTarget);

  const rest = args.slice(1);
  const options: ListenerOptions = rest.find(isMap) ?? {};
  const handler = rest.find((arg) => typeof arg === 'function') as Handler | undefined;
  let [types, selector] = rest.filter((arg) => typeof arg === 'string' || arg == null).map((arg) => arg ?? undefined);
  let target = first as Target | null | undefined;

  if (options.delegate) {
    [target, selector] = [options.delegate, first as string];
  } else if (typeof first === 'string' && selector === undefined && !STARTS_AS_TARGET.test(first)) {
    if (types) refuseTagAsTarget(first, types);
    [target, types, selector] = [defaultTarget, first, types];
  }
  return [[{ target, types, selector: selector && toSelector(selector), handler }], options];
}

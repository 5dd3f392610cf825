import { isForm } from '../core/dom.js';
import { off, type OffOptions, type SomeHandler } from '../core/listeners/off.js';
import { on } from '../core/listeners/on.js';
import { trigger } from '../core/listeners/trigger.js';
import type { EventFor, Handler, HandlerMap, ListenerOptions } from '../core/listeners/types.js';
import type { Chain } from './chain.js';

const SHORTHANDS = [
  'click',
  'dblclick',
  'contextmenu',
  'mouseenter',
  'mouseleave',
  'pointerdown',
  'pointerup',
  'keydown',
  'keyup',
  'focus',
  'blur',
  'input',
  'change',
  'submit',
  'scroll',
] as const;

interface ChainOn {
  <Types extends string>(types: Types, handler: Handler<EventFor<Types>>, options?: ListenerOptions): Chain;
  <Types extends string>(
    types: Types,
    selector: string,
    handler: Handler<EventFor<Types>>,
    options?: ListenerOptions,
  ): Chain;
  <Types extends string>(handlers: HandlerMap<Types>, options?: ListenerOptions): Chain;
  <Types extends string>(handlers: HandlerMap<Types>, selector: string, options?: ListenerOptions): Chain;
}

/** With a handler, each listens. Without one, it does the action, or else triggers the event. */
type Shorthands = {
  [Type in (typeof SHORTHANDS)[number]]: (handler?: Handler<EventFor<Type>>, options?: ListenerOptions) => Chain;
};

export interface EventMethods extends Shorthands {
  on: ChainOn;
  bind: ChainOn;
  off(...filters: (string | SomeHandler | OffOptions | Record<string, SomeHandler>)[]): this;
  trigger(types: string): this;
}

function listenToAll(this: Chain, ...args: unknown[]): void {
  Reflect.apply(on, undefined, [[...this], ...args]);
}

function shorthand(type: string) {
  return function (this: Chain, handler?: Handler, options?: ListenerOptions): void {
    if (handler) return listenToAll.call(this, type, handler, options);
    for (const element of this) {
      if (type === 'focus' || type === 'blur' || type === 'click') element[type]();
      else if (type === 'submit' && isForm(element)) HTMLFormElement.prototype.requestSubmit.call(element);
      else trigger(element, type);
    }
  };
}

export const events = {
  on: listenToAll,
  bind: listenToAll,
  off(this: Chain, ...filters: unknown[]): void {
    Reflect.apply(off, undefined, [[...this], ...filters]);
  },
  trigger(this: Chain, types: string): void {
    trigger(this, types);
  },
  ...Object.fromEntries(SHORTHANDS.map((type) => [type, shorthand(type)])),
};

// Compiled against the built declarations, and never run.
import { $, emit, Emitter, off, on, plugins, STOP, type SwipeDirection } from 'sinew-elements';
import { typeOf } from './expect-type.js';

declare const el: HTMLInputElement;

on(el, 'keydown#x.ns', (e, element) => [typeOf(e.key).is<string>(true), typeOf(element).is<HTMLInputElement>(true)]);
on(el, 'sinew-swipe', (e) => typeOf(e.detail.direction).is<SwipeDirection>(true));
on(el, 'keydown.a mousedown#b', (e) => typeOf(e).is<KeyboardEvent | MouseEvent>(true));
on('keyup', 'input', (e) => typeOf(e).is<KeyboardEvent>(true));
on('.list', 'onkeyup', (e) => typeOf(e).is<KeyboardEvent>(true));
on('li', 'keyup', (e) => typeOf(e).is<KeyboardEvent>(true), { delegate: '.list' });
on('.list', 'click', 'li', (_event, _item, data: { id: number }) => data.id);
on(el, { keydown: (e) => typeOf(e).is<KeyboardEvent>(true) });
on(el, 'pressHold', (e) => typeOf(e.detail.elapsed).is<number>(true), { duration: '1s' });
on(el, 'swipeLeft', (e) => typeOf(e.detail.dx).is<number>(true), { distance: 80 });
el.addEventListener('sinew-hold-cancel', (e) => e.detail.reason === 'escape');
typeOf(off(el, 'keydown', (e: KeyboardEvent) => e.key)).is<number>(true);
typeOf(emit(el, 'saved', { id: 1 }).detail).is<{ id: number }>(true);

// @ts-expect-error: a key event has no position.
on(el, 'keydown#x.ns', (e) => e.clientX);
// @ts-expect-error: not in the detail.
on(el, 'sinew-swipe', (e) => e.detail.elapsed);
// @ts-expect-error: the handler takes another event.
on(el, 'keydown', (e: MouseEvent) => e.button);
// @ts-expect-error: no such option.
on(el, 'click', () => {}, { onec: true });

const emitter = new Emitter<{ save: [id: number] }>();
emitter.on('save', (id) => [typeOf(id).is<number>(true), STOP]).emit('save', 1);
emitter.on('save', (id, extra: string) => id + extra, { args: ['extra'] }).off('#name');
// @ts-expect-error: the wrong argument.
emitter.emit('save', 'one');
// @ts-expect-error: a missing argument.
emitter.emit('save');
// @ts-expect-error: the listener takes the wrong argument.
emitter.on('save', (id: string) => id);
// @ts-expect-error: no such event.
emitter.on('load', () => {});

declare module 'sinew-elements' {
  interface Chain {
    highlight(color: string): this;
  }
  interface PluginApi {
    clear(): number;
  }
  interface CustomEventTypes {
    tripleClick: MouseEvent;
  }
  interface ListenerOptions {
    within?: number;
  }
}

plugins.register('highlight', {
  version: '1.0.0',
  chain: {
    highlight(color: string) {
      return this.css({ background: color });
    },
  },
  api: { clear: () => 0 },
  events: { tripleClick: { on: (element, fire, { within }) => on(element, 'click', () => fire(within)) } },
  formatters: { shout: (text: string) => `${text}!` },
  middleware: [async (req, next) => next(req)],
  setup: ({ on: listen }) => void listen('click', (e) => e.button),
});
$('p').find('b').highlight('gold').fadeIn().highlight('red');
typeOf(plugins.api.clear()).is<number>(true);
on(el, 'tripleClick', (e) => typeOf(e).is<MouseEvent>(true), { within: 500 });

// @ts-expect-error: the wrong argument.
$('p').highlight(5);
// @ts-expect-error: no such method.
$('p').lowlight();
// @ts-expect-error: a plugin needs a version.
plugins.register('bare', {});
// @ts-expect-error: no such kind.
plugins.register('typo', { version: '1.0.0', formaters: {} });

// Compiled against the built declarations, and never run.
import type { LitElement } from 'lit';
import {
  BreakpointController,
  changes,
  request,
  RequestController,
  store,
  type DefaultBreakpoint,
  type SinewSwipe,
} from 'sinew-elements';
import { typeOf } from './expect-type.js';

declare const host: LitElement;

declare module 'sinew-elements' {
  interface SinewBreakpoint {
    added?: boolean;
  }
}
typeOf(document.createElement('sinew-breakpoint').added).is<boolean | undefined>(true);

typeOf(document.createElement('sinew-swipe')).is<SinewSwipe>(true);
// @ts-expect-error: the state is read-only.
document.createElement('sinew-request').state = 'idle';

typeOf(new BreakpointController(host, { min: 'tablet' }).name).is<DefaultBreakpoint>(true);
const screen = new BreakpointController(host, { breakpoints: { sm: 0, lg: '64em' }, min: 'lg' });
typeOf(screen.name).is<'sm' | 'lg'>(true);
// @ts-expect-error: not in its scale.
screen.atLeast('tablet');

const pets = new RequestController<string[]>(host, { args: () => [host.id], src: ([id]) => `/pets/${String(id)}` });
pets.render({ success: (data) => typeOf(data).is<string[]>(true), error: (error) => typeOf(error).is<Error>(true) });
typeOf((await request.get<{ id: number }>('/').timeout('5s')).body.id).is<number>(true);
typeOf((await request.get('/')).body).is<unknown>(true);

changes(store({ list: [1] }).list).on('add', ({ value }) => typeOf(value).is<number>(true));

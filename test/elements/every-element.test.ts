import { expect } from '@open-wc/testing';
import {
  SinewBind,
  SinewBreakpoint,
  SinewFrame,
  SinewPressHold,
  SinewRequest,
  SinewSwipe,
  SinewText,
} from 'sinew-elements';
import 'sinew-elements/define';
import { textOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { openPage, STRICT_POLICY } from '../support/page.js';
import { endpoint, json, markup } from '../support/server.js';
import { until } from '../support/wait.js';
import { elementSuite } from './element-suite.js';

const server = await endpoint(json({ n: 1 }));
let count = 0;

elementSuite(SinewPressHold, {
  properties: () => ({ duration: 20 }),
  children: '<button><b>Hold</b></button>',
  act: async (element) => {
    element.querySelector('button').focus();
    await keyboard.down('Enter');
    await until(() => getComputedStyle(element).getPropertyValue('--sinew-hold-progress') === '1');
    await keyboard.up('Enter');
  },
  event: 'sinew-hold',
  isCancelable: true,
  readings: [
    ['duration', 'duration', '700', 700],
    ['duration', 'duration', ' 700MS ', 700],
    ['duration', 'duration', '1.5 s', 1500],
    ['repeat', 'repeat', '2m', 120_000],
    ['repeat', 'repeat', 'Off', undefined],
    ['tolerance', 'tolerance', '50Px', 50],
    ['release', 'release', '', true],
    ['pointers', 'pointers', 'Touch, PEN', 'touch pen'],
    ['disabled', 'disabled', 'False', false],
    ['commandfor', 'commandFor', ' menu ', 'menu'],
  ],
  nonsense: [
    ['duration', 'duration', 'long'],
    ['duration', 'duration', '-5'],
    ['duration', 'duration', '1,5s'],
    ['tolerance', 'tolerance', '2em'],
    ['command', 'command', 'reload'],
  ],
});

elementSuite(SinewSwipe, {
  properties: () => ({ distance: 20 }),
  children: '<p style="height: 60px"><b>Swipe</b></p>',
  act: (element) => mouse.swipe(element, 30),
  event: 'sinew-swipe-right',
  isCancelable: false,
  readings: [
    ['directions', 'directions', ' Up,DOWN  start ', 'up down start'],
    ['angle', 'angle', '30°', 30],
    ['velocity', 'velocity', '.5 px/ms', 0.5],
    ['command-left', 'commandLeft', 'CLOSE', 'close'],
  ],
  nonsense: [
    ['directions', 'directions', 'left, sideways'],
    ['distance', 'distance', 'far'],
    ['angle', 'angle', 'steep'],
    ['pointers', 'pointers', 'finger'],
  ],
});

elementSuite(SinewBreakpoint, {
  properties: () => ({ container: true, breakpoints: 'odd:0 even:200' }),
  children: '<template><b>Shown</b></template>',
  act: (element) => (element.style.width = element.current === 'odd' ? '300px' : '100px'),
  event: 'sinew-breakpoint-change',
  isCancelable: false,
  readings: [
    ['min', 'min', ' 3 ', 3],
    ['max', 'max', ' tablet ', 'tablet'],
    ['container', 'container', '', true],
    ['query', 'query', ' hover: hover ', '(hover: hover)'],
  ],
  nonsense: [
    ['breakpoints', 'breakpoints', 'small big'],
    ['breakpoints', 'breakpoints', 'a:10 b:10'],
    ['container', 'container', '>>'],
    ['query', 'query', '!!'],
  ],
});

elementSuite(SinewText, {
  properties: () => ({ expr: 'n' }),
  children: '<b>Fallback</b>',
  act: (element) => (element.data = { n: ++count }),
  event: 'sinew-text-change',
  isCancelable: false,
  readings: [
    ['from', 'from', ' cart ', 'cart'],
    ['format', 'format', ' {n} ', ' {n} '],
  ],
  nonsense: [],
});

elementSuite(SinewBind, {
  properties: () => ({}),
  children: '<template><b>{n}</b></template>',
  act: (element) => (element.data = { n: ++count }),
  event: 'sinew-rendered',
  isCancelable: false,
  readings: [['data', 'data', ' {"a": [1]} ', { a: [1] }]],
  nonsense: [],
});

elementSuite(SinewRequest, {
  properties: () => ({ src: server.url, poll: 60_000 }),
  children: '<template><b>{n}</b></template>',
  act: (element) => element.reload(),
  event: 'sinew-render',
  isCancelable: true,
  readings: [
    ['method', 'method', ' put', 'PUT'],
    ['trigger', 'trigger', 'Load, INPUT', 'load input'],
    ['poll', 'poll', '30S', 30_000],
    ['retry', 'retry', ' 2', 2],
    ['headers', 'headers', '{"X-A": "1"}', { 'X-A': '1' }],
    ['trusted', 'trusted', 'off', false],
    ['swap', 'swap', 'Append', 'append'],
    ['allow', 'allow', 'x-a,x-b', 'x-a x-b'],
  ],
  nonsense: [
    ['method', 'method', 'fetch'],
    ['trigger', 'trigger', 'click'],
    ['poll', 'poll', 'often'],
    ['as', 'as', 'xml'],
    ['credentials', 'credentials', 'yes'],
    ['retry', 'retry', 'always'],
    ['trusted', 'trusted', 'maybe'],
  ],
});

const fragment = await endpoint(markup('<b>Fetched</b>'));

elementSuite(SinewFrame, {
  properties: () => ({ src: fragment.url, poll: 60_000 }),
  // Its other children are the server's, and are the one thing of an author's that a tag replaces.
  children: '<p slot="loading">Loading</p>',
  act: (element) => element.reload(),
  event: 'sinew-rendered',
  isCancelable: false,
  readings: [
    ['trigger', 'trigger', ' Visible', 'visible'],
    ['history', 'history', '', true],
    ['transition', 'transition', 'Off', false],
    ['select', 'select', ' main > * ', 'main > *'],
    ['invalid', 'invalid', 'None', 'off'],
    ['timeout', 'timeout', '5 s', 5000],
  ],
  nonsense: [
    ['trigger', 'trigger', 'input'],
    ['select', 'select', '..a'],
    ['poll', 'poll', 'often'],
  ],
});

describe('the tags together', () => {
  it('work under the strict policy with no violation', async () => {
    const page = await openPage(
      `<sinew-breakpoint min="mobile"><template>
      <sinew-request id="panel" src="${server.url}"><sinew-text expr="n"></sinew-text></sinew-request>
      <sinew-swipe><sinew-press-hold duration="20" commandfor="panel" command="--clear"><button>Hold</button></sinew-press-hold></sinew-swipe>
      <sinew-bind data="[2]"><template>{0}</template></sinew-bind></template></sinew-breakpoint>`,
      { policy: STRICT_POLICY },
    );
    await until(() => textOf(page.$('body')) === '1 Hold 2');
    await mouse.swipe(page.$('sinew-swipe'), 60).down(page.$('button'));
    await until(() => textOf(page.$('body')) === 'Hold 2');
    expect([...page.window.violations]).to.eql([]);
  });

  it("wait with their first request and render for the page's later scripts", async () => {
    const data = await endpoint(json('a'));
    const headers = { 'content-type': 'text/javascript' };
    const app = await endpoint({
      headers,
      body: `sinew.plugins.register('late', { version: '1.0.0', formatters: { shout: (text) => text + '!' },
      middleware: [(req, next) => (req.headers.set('x-late', '1'), next(req))] });`,
    });
    const page = await openPage(
      `<script type="module" src="${app.url}"></script><sinew-bind data='["b"]'><template>{0|shout}</template></sinew-bind><sinew-request src="${data.url}"></sinew-request>`,
    );
    expect([textOf(page.$('sinew-bind')), (await data.request()).headers['x-late']]).to.eql(['b!', '1']);
  });

  it('keep their first definition when they are defined again', () => {
    class Impostor extends SinewText {}
    Impostor.define();
    expect(customElements.get('sinew-text')).to.equal(SinewText);
  });
});

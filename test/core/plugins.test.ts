import { expect } from '@open-wc/testing';
import {
  $,
  BindingError,
  bound,
  emit,
  evalBind,
  on,
  plugins,
  request,
  reset,
  SinewError,
  UsageError,
} from 'sinew-elements';
import { registerBuiltIn } from '../../src/core/plugins/built-in.js';
import { satisfies } from '../../src/core/plugins/version.js';
import { mount, reportedErrors, spy } from '../support/dom.js';
import { endpoint } from '../support/server.js';
import { rejection } from '../support/wait.js';

const names = () => plugins.list().map(({ name }) => name);
const builtIn = names();
const version = '1.0.0';

afterEach(() => {
  for (const name of names().reverse()) if (!builtIn.includes(name)) plugins.remove(name);
  reset();
});

describe('plugins', () => {
  it("are how the toolkit's own chain methods and formatters arrive", () => {
    expect(plugins.get('sinew-chain').contributes.chain).to.include.members(['css', 'on', 'fadeIn']);
    expect(plugins.get('sinew-formatters').contributes.formatters).to.include('currency');
  });

  it('leave no trace after every kind of contribution has been used', async () => {
    const element = await mount('<p></p>');
    const server = await endpoint();
    const chain = $(element);
    const [heard, cleanUp] = [spy(), spy()];
    let signal;
    plugins.register('all', {
      version,
      chain: {
        mark(text) {
          this.text(text);
        },
      },
      api: { double: (n) => n * 2 },
      events: { knock: { on: (target, fire) => on(target, 'click', fire) } },
      formatters: { shout: (text) => `${text}!` },
      middleware: [(req, next) => (req.headers.set('x-plugin', 'yes'), next(req))],
      setup(context) {
        signal = context.signal;
        context.on('ping', heard);
        return cleanUp;
      },
    });
    on(element, 'knock', heard);
    element.click();
    emit('ping');
    await request.get(server.url);
    expect([
      chain.mark('hi').text(),
      plugins.api.double(2),
      plugins.api['all:double'](3),
      evalBind('a|shout', { a: 'x' }),
    ]).to.eql(['hi', 4, 6, 'x!']);
    expect(heard.calls).to.have.length(2);

    plugins.remove('all');
    await request.get(server.url);
    expect([bound(), 'mark' in chain, Object.keys(plugins.api), names()]).to.eql([[], false, [], builtIn]);
    expect(() => evalBind('a|shout', { a: 'x' })).to.throw(BindingError, 'shout');
    expect((await server.requests()).map(({ headers }) => headers['x-plugin'])).to.eql(['yes', undefined]);
    expect([signal.aborted, cleanUp.calls.length]).to.eql([true, 1]);
  });

  it('register all or nothing', () => {
    const api = { fresh() {} };
    const broken = (context) => [context.on('x', spy()), JSON.parse('{')];
    expect(() => plugins.register('p', { version, api, chain: { css() {} } })).to.throw(
      plugins.AlreadyRegistered,
      'sinew-chain',
    );
    expect(() => plugins.register('p', { version, api, formatters: { date() {} } })).to.throw(
      plugins.AlreadyRegistered,
      'date',
    );
    expect(() => plugins.register('p', { version, api, chain: { length() {} } })).to.throw(
      plugins.AlreadyRegistered,
      'built in',
    );
    expect(() => plugins.register('p', { version, api, setup: broken })).to.throw(SyntaxError);
    expect(() => plugins.register('p', { api })).to.throw(UsageError, 'version');
    expect(() => plugins.register('p', { version: 'new', api })).to.throw(UsageError, 'new');
    expect([plugins.has('p'), plugins.api.fresh, bound()]).to.eql([false, undefined, []]);
    plugins.register('p', { version });
    expect(() => plugins.register('p', { version })).to.throw(plugins.AlreadyRegistered, 'override');
  });

  it('check what they require, and keep it while it is needed', () => {
    const dependent = { version, requires: { theme: '^2.0.0' } };
    expect(() => plugins.register('p', dependent)).to.throw(plugins.MissingDependency, 'theme');
    plugins.register('theme', { version });
    expect(() => plugins.register('p', dependent)).to.throw(plugins.MissingDependency, '1.0.0 is registered');
    plugins.override('theme', { version: '2.3.0' });
    plugins.register('p', dependent);
    expect(() => plugins.remove('theme')).to.throw(plugins.InUse, '"p"');
    expect(() => plugins.override('theme', { version: '3.0.0' })).to.throw(plugins.InUse);
    expect(() => plugins.remove('absent')).to.throw(plugins.NotFound, 'absent');
  });

  it('read ranges as npm does', () => {
    const RANGES = [
      ['1.2.3', ['1.2.3'], ['1.2.4', '1.2.3-beta']],
      ['^1.2.3', ['1.2.3', '1.10.0'], ['1.2.2', '2.0.0', '2.0.0-rc.1']],
      ['^0.2.3', ['0.2.9'], ['0.3.0']],
      ['^0.0.3', ['0.0.3'], ['0.0.4']],
      ['~1.2.3', ['1.2.10'], ['1.3.0', '1.2.2']],
      ['~1', ['1.9.0'], ['2.0.0']],
      [' >= v1.9.0 ', ['1.10.0', '10.0.0'], ['1.8.9']],
      ['*', ['0.0.1'], []],
    ];
    for (const [range, inside, outside] of RANGES) {
      expect(
        [...inside, ...outside].filter((each) => satisfies(each, range)),
        range,
      ).to.eql(inside);
    }
  });

  it('keep the old one working when an override is broken', async () => {
    const element = await mount('<p></p>');
    const heard = spy();
    const events = { knock: { on: (target, fire) => on(target, 'click', fire) } };
    plugins.register('p', {
      version,
      api: { who: () => 'old' },
      events,
      setup: ({ on }) => void on('ping#named', heard),
    });
    on(element, 'knock', heard);
    expect(() => plugins.override('p', { version, api: { who: () => 'new' }, setup: () => JSON.parse('{') })).to.throw(
      SyntaxError,
    );
    expect(() => plugins.override('p', { version, chain: { css() {} } })).to.throw(plugins.AlreadyRegistered);
    emit('ping');
    element.click();
    expect([plugins.api.who(), heard.calls.length]).to.eql(['old', 2]);
  });

  it("move a type's listeners to its override", async () => {
    const element = await mount('<p></p>');
    const knockOn = (type) => ({
      version,
      events: { knock: { on: (target, fire) => on(target, type, () => fire(type)) } },
    });
    const handler = spy();
    plugins.register('p', knockOn('a'));
    on(element, 'knock', handler);
    plugins.override('p', knockOn('b'));
    emit(element, 'a');
    emit(element, 'b');
    expect(handler.calls.map(([{ detail }]) => detail)).to.eql(['b']);
  });

  it("protect the registry's methods, and plugins' members", () => {
    plugins.register('p', { version, api: { clear() {} } });
    const attempts = [
      () => plugins.remove('register'),
      () => plugins.register('remove', { version }),
      () => plugins.register('q', { version, api: { register() {} } }),
      () => (plugins.register = spy()),
      () => delete plugins.remove,
      () => Object.defineProperty(plugins, 'has', { value: 1 }),
      () => (plugins.api.clear = spy()),
      () => ($('p').css = spy()),
    ];
    for (const attempt of attempts) expect(attempt, String(attempt)).to.throw(plugins.Protected);
    expect(new plugins.Protected()).to.be.instanceOf(SinewError).and.include({ name: 'Protected' });
  });

  it('reflect on metadata without handing it out', () => {
    const metadata = { version, description: 'd', author: 'a', licenses: ['MIT'], requires: {} };
    plugins.register('p', { ...metadata, api: { a() {} } });
    plugins.get('p').licenses.push('changed');
    expect(plugins.get('p')).to.eql({ name: 'p', ...metadata, licenses: ['MIT'], contributes: { api: ['a'] } });
    expect([plugins.get('constructor'), plugins.has('constructor')]).to.eql([undefined, false]);
  });

  it('lose a name that turns out to be built in, whichever came first', () => {
    const errors = reportedErrors();
    plugins.register('early', { version, api: { late: () => 'stranger' } });
    registerBuiltIn('sinew-late', { version, api: { late: () => 'built in' } });
    expect([plugins.api.late(), plugins.has('early')]).to.eql(['built in', false]);
    expect(errors[0]).to.be.instanceOf(plugins.AlreadyRegistered);
  });

  it('are hooked, present and future, until the hook is removed', () => {
    const seen = [];
    const unhook = plugins.hook({
      before: ({ plugin, method, args }) => seen.push([plugin, method, args]),
      after: (_, result) => seen.push(result),
    });
    plugins.register('p', { version, api: { double: (n) => n * 2 } });
    plugins.api.double(2);
    $([]).css('color');
    unhook();
    plugins.api.double(3);
    expect(seen).to.eql([['p', 'double', [2]], 4, ['sinew-chain', 'css', ['color']], null]);
  });
});

describe('lazy plugins', () => {
  const loader = (requires?) => spy(async () => ({ default: { version, requires } }));

  it('load on demand, once, dependencies first', async () => {
    const base = loader();
    plugins.lazy('base', base);
    plugins.lazy('left', loader({ base: '*' }));
    plugins.lazy('top', loader({ left: '*', base: '*' }));
    expect(base.calls).to.eql([]);
    await Promise.all([plugins.load('top'), plugins.load('top')]);
    expect(names().slice(builtIn.length)).to.eql(['base', 'left', 'top']);
    expect(base.calls).to.have.length(1);
  });

  it('report a cycle, and a name that was never declared', async () => {
    plugins.lazy('hen', loader({ egg: '*' }));
    plugins.lazy('egg', loader({ hen: '*' }));
    expect(String(await rejection(plugins.load('hen')))).to.match(/^CircularDependency.*hen → egg → hen/);
    expect(await rejection(plugins.load('unknown'))).to.be.instanceOf(plugins.NotFound);
  });

  it('try again after a failure', async () => {
    let attempts = 0;
    plugins.lazy('flaky', async () => (attempts++ ? { version } : JSON.parse('{')));
    await rejection(plugins.load('flaky'));
    await plugins.load('flaky');
    expect(plugins.has('flaky')).to.equal(true);
  });
});

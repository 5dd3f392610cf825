import { expect } from '@open-wc/testing';
import { $, bound, Emitter, off, on, plugins, reset, trigger, UsageError } from 'sinew-elements';
import 'sinew-elements/define';
import { satisfies } from '../../src/core/plugins/version.js';
import { afterTest, mount, record, replace, spy } from '../support/dom.js';
import { mouse } from '../support/input.js';
import { until } from '../support/wait.js';

afterEach(reset);

describe('a careless off', () => {
  const CALLS = [
    [null, 'click .ns'],
    ['.'],
    ['#'],
    ['.#'],
    [''],
    ['.ns click'],
    ['.list li'],
    [null, 'click.'],
    [null],
  ];
  for (const args of CALLS) {
    it(`throws for ${JSON.stringify(args)}, and removes nothing`, async () => {
      const element = await mount('<p></p>');
      on(element, 'click keyup.ns li', () => {});
      on('click', () => {});
      expect(() => off(...args)).to.throw(UsageError);
      expect(bound()).to.have.length(4);
    });
  }

  it('throws for a label with no name on one element too', async () => {
    const element = await mount('<p></p>');
    on(element, 'click', () => {});
    expect(() => off(element, '.')).to.throw(UsageError, 'after "."');
    expect(off(element)).to.equal(1);
  });

  it("leaves a tag's own listeners, whatever the target and the type", async () => {
    const hold = await mount('<sinew-press-hold duration="50"><button>Hold</button></sinew-press-hold>');
    const holds = record(hold, 'sinew-hold');
    on(hold, 'pointerdown', () => {});
    expect([off(hold, 'keydown'), off(hold), off(window), off(document)]).to.eql([0, 1, 0, 0]);
    $(hold).off();
    await mouse.down(hold);
    await until(() => holds.length);
    await mouse.up();
    expect(off(hold, '.sinew')).to.be.above(0);
  });
});

describe('an emitter that is given undefined', () => {
  it('throws as Node does, and keeps its listeners', () => {
    const emitter = new Emitter().on('a', () => {});
    for (const method of ['removeListener', 'off'])
      for (const handler of [undefined, null, 'f']) expect(() => emitter[method]('a', handler)).to.throw(UsageError);
    expect(() => emitter.removeListener('a')).to.throw(UsageError);
    emitter.removeAllListeners(undefined);
    expect([emitter.listenerCount('a'), emitter.listenerCount(undefined)]).to.eql([1, 0]);
  });
});

describe('trigger', () => {
  it('passes over the listeners that lack its namespaces or its name, but not in what they trigger', async () => {
    const list = await mount('<ul><li></li></ul>');
    const heard = [];
    for (const types of ['ping', 'ping.a', 'ping.a.b', 'ping#c', 'pong.z'])
      on(list, types, 'li', () => void heard.push(types));
    on(list, 'ping.b', () => trigger(list.firstChild, 'pong'));
    const after = (types) => ($(list).find('li').trigger(types), heard.splice(0));
    expect(after('ping.a')).to.eql(['ping.a', 'ping.a.b']);
    expect(after('ping.b.a')).to.eql(['ping.a.b']);
    expect(after('ping#c')).to.eql(['ping#c']);
    expect(after('ping.b')).to.eql(['ping.a.b', 'pong.z']);
    expect(after('ping')).to.have.length(5);
  });

  it('gives each native type its class, and the type of a global function none', async () => {
    const element = await mount('<p></p>');
    replace(window, 'onsave', () => {});
    const types = 'paste copy cut drop compositionend fullscreenchange save';
    const events = record(element, types);
    trigger(element, types);
    expect(events.map((event) => event.constructor.name).join(' ')).to.equal(
      'ClipboardEvent ClipboardEvent ClipboardEvent DragEvent CompositionEvent Event CustomEvent',
    );
    expect(events[0].clipboardData.getData('text')).to.equal('');
  });
});

describe('a map of handlers', () => {
  it('is delegated by a selector or by the delegate option, and removed by it', async () => {
    const list = await mount('<ul><li>One</li></ul>');
    const click = spy();
    $(list).on({ click }, 'li');
    on('li', { keyup: click }, { delegate: list });
    trigger(list, 'click keyup');
    trigger(list.firstChild, 'click keyup');
    expect(click.calls.map(([, element]) => element.localName)).to.eql(['li', 'li']);
    expect([off(list, { click }, 'p'), off(list, { click }, 'li')]).to.eql([0, 1]);
  });
});

describe('a delegate', () => {
  it("hears a dialog's cancel and the events of media", async () => {
    const root = await mount('<div><dialog></dialog><audio></audio></div>');
    const heard = [];
    on(root, 'cancel volumechange ratechange', 'dialog, audio', ({ type }) => void heard.push(type));
    Object.assign(root.lastChild, { volume: 0.5, playbackRate: 2 });
    root.firstChild.dispatchEvent(new Event('cancel'));
    await until(() => heard.length === 3);
    expect(heard.sort()).to.eql(['cancel', 'ratechange', 'volumechange']);
  });

  it("hears a page's own events of those names on their way up, and leaves the browser's to no other listener", async () => {
    const root = await mount('<div><p><b></b></p></div>');
    const [paragraph, heard] = [root.firstChild, []];
    const unbind = on(root, 'cancel', 'p', () => void heard.push('delegate'));
    on(root, 'cancel', () => void heard.push('own'));
    on(paragraph, 'cancel', () => void heard.push('inner'));
    const heardOf = (fire) => (fire(), heard.splice(0).join(' '));
    expect(heardOf(() => trigger(paragraph, 'cancel'))).to.equal('inner delegate own');
    expect(heardOf(() => paragraph.dispatchEvent(new Event('cancel')))).to.equal('delegate inner');
    on(paragraph.firstChild, 'cancel', (event) => event.stopPropagation());
    expect(heardOf(() => trigger(paragraph.firstChild, 'cancel'))).to.equal('');
    unbind();
    expect(heardOf(() => paragraph.dispatchEvent(new Event('cancel')))).to.equal('inner');
  });
});

describe('a range with a prerelease', () => {
  // What npm's semver answers.
  const ANSWERS = [
    ['1.0.0-beta.2', '^1.0.0-beta.1', true],
    ['1.0.0-beta.10', '~1.0.0-beta.2', true],
    ['1.0.0-rc.1', '>=1.0.0-beta.9', true],
    ['1.0.0-beta.1', '^1.0.0-beta', true],
    ['1.0.0-beta.x', '^1.0.0-beta.9', true],
    ['1.2.0', '^1.0.0-beta.1', true],
    ['1.0.0-beta', '^1.0.0-beta.1', false],
    ['1.0.0-alpha.5', '^1.0.0-beta.1', false],
    ['1.0.1-beta.2', '^1.0.0-beta.1', false],
    ['1.0.0-beta.2', '1.0.0-beta.1', false],
    ['1.0.0-beta.2', '^1.0.0', false],
  ];
  it('takes what npm takes', () => {
    expect(ANSWERS.map(([version, range]) => [version, range, satisfies(version, range)])).to.eql(ANSWERS);
  });

  it('lets a plugin be registered on a later beta', () => {
    plugins.register('base', { version: '1.0.0-beta.2' });
    afterTest(() => plugins.remove('base'));
    plugins.register('top', { version: '1.0.0', requires: { base: '^1.0.0-beta.1' } });
    afterTest(() => plugins.remove('top'));
    expect(plugins.has('top')).to.equal(true);
  });
});

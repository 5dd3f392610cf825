import { expect } from '@open-wc/testing';
import { Emitter, SinewError, STOP, UsageError } from 'sinew-elements';
import { spy } from '../support/dom.js';

describe('Emitter', () => {
  let emitter;
  beforeEach(() => (emitter = new Emitter()));

  it('calls listeners in order, on the emitter, and says whether there were any', () => {
    const order = [];
    expect(emitter.emit('a')).to.equal(false);
    emitter
      .addListener('a', (...args) => order.push(args))
      .prependListener('a', function () {
        order.push(this);
      })
      .on('a', () => order.push('indexed'), { index: 1 });
    expect(emitter.emit('a', 1, 2, 3, 4)).to.equal(true);
    expect(order).to.eql([emitter, 'indexed', [1, 2, 3, 4]]);
  });

  it('passes exactly the arguments that were given', () => {
    const handler = spy();
    emitter.on('a', handler);
    const given = [[], [undefined], [1, 2], [1, 2, 3], [1, 2, 3, 4, 5]];
    for (const args of given) emitter.emit('a', ...args);
    expect(handler.calls).to.eql(given);
  });

  it('leaves nothing after once and then off', () => {
    const handler = spy();
    emitter.once('a', handler).off('a', handler);
    expect([emitter.emit('a'), emitter.eventNames(), emitter.bound()]).to.eql([false, [], []]);
  });

  it('calls a once listener once, also under a nested emit', () => {
    const handler = spy();
    emitter.once('a', () => emitter.emit('a')).once('a', handler);
    emitter.emit('a');
    expect(handler.calls).to.have.length(1);
  });

  it('removes only the latest of a handler that was added twice', () => {
    const [twice, other] = [spy(), spy()];
    emitter.on('a', twice).on('a', other).on('a', twice);
    expect(emitter.listenerCount('a', twice)).to.equal(2);
    expect(emitter.removeListener('a', twice).listeners('a')).to.eql([twice, other]);
  });

  it('finishes an emit with the listeners that it began with, as Node does', () => {
    const [removed, added] = [spy(), spy()];
    emitter.on('a', () => emitter.off('a', removed).on('a', added)).on('a', removed);
    emitter.emit('a');
    expect([removed.calls.length, added.calls.length]).to.eql([1, 0]);
  });

  it('throws an error that nobody hears', () => {
    const error = new RangeError();
    expect(() => emitter.emit('error', error)).to.throw(error);
    expect(() => emitter.emit('error', 'text')).to.throw(SinewError, 'text');
    expect(emitter.on('error', spy()).emit('error', error)).to.equal(true);
  });

  it('takes any string or symbol as a name', () => {
    const names = ['constructor', '__proto__', 'toString', '', '#hash', Symbol('s')];
    const handler = spy();
    for (const name of names) expect(emitter.emit(name)).to.equal(false);
    for (const name of names) emitter.on(name, handler).emit(name, name);
    expect(handler.calls.flat()).to.eql(names);
    expect(emitter.eventNames()).to.eql(names);
    expect(emitter.removeAllListeners('').eventNames()).to.have.length(5);
    expect(emitter.removeAllListeners().eventNames()).to.eql([]);
  });

  it('replaces and removes by name, and ends with a signal', () => {
    const lifetime = new AbortController();
    emitter.on('a', spy(), { name: 'n' }).on('b', spy(), { name: 'n' }).on('c', spy(), { signal: lifetime.signal });
    expect(emitter.eventNames()).to.eql(['b', 'c']);
    lifetime.abort();
    expect(emitter.off('#n').eventNames()).to.eql([]);
  });

  it('has live records, and takes args and a scope', () => {
    const seen = [];
    emitter.on(
      'a',
      function (...args) {
        seen.push([this, ...args]);
      },
      { scope: Math, args: ['extra'] },
    );
    const [record] = emitter.bound('a');
    emitter.emit('a', 1);
    record.enabled = false;
    emitter.emit('a', 2);
    Object.assign(record, { enabled: true, args: [], scope: undefined });
    emitter.emit('a', 3);
    record.handler = () => seen.push('new');
    emitter.emit('a');
    expect(seen).to.eql([[Math, 1, 'extra'], [emitter, 3], 'new']);
  });

  it('skips a listener that is disabled during the emit', () => {
    const later = spy();
    emitter.on('a', () => (emitter.bound('a')[1].enabled = false)).on('a', later);
    emitter.emit('a');
    expect(later.calls).to.eql([]);
  });

  it('skips the rest after STOP', () => {
    const later = spy();
    emitter
      .on('a', () => STOP)
      .on('a', later)
      .emit('a');
    expect(later.calls).to.eql([]);
  });

  it('refuses a listener that is not a function', () => {
    expect(() => emitter.on('a')).to.throw(UsageError, '"a"');
  });
});

import { expect } from '@open-wc/testing';
import { bound, off, on, reset } from 'sinew-elements';
import { check, fc } from '../support/property.js';

afterEach(reset);

const HANDLERS = 5;
const slot = fc.record({ id: fc.nat(HANDLERS - 1), capture: fc.boolean() });
const add = fc.record({ kind: fc.constant('add'), slot, once: fc.boolean(), passive: fc.boolean() });
const remove = fc.record({ kind: fc.constant('remove'), slot });
const simple = (...kinds) => fc.record({ kind: fc.constantFrom(...kinds) });
const inHandler = fc.oneof(
  add,
  remove,
  simple('preventDefault', 'stopPropagation', 'stopImmediatePropagation', 'dispatch'),
);

/** Runs a program, where each handler has steps of its own, and gives all that can be seen of it. */
function run(program, bodies, { listen, unlisten }) {
  const target = new EventTarget();
  const log = [];
  let depth = 0;
  const perform = ({ kind, slot, once, passive }, event) => {
    if (kind === 'add') listen(target, handlers[slot.id], { capture: slot.capture, once, passive });
    else if (kind === 'remove') unlisten(target, handlers[slot.id], { capture: slot.capture });
    else if (kind !== 'dispatch') event[kind]();
    else if (depth < 2) {
      depth++;
      log.push(target.dispatchEvent(new Event('x', { cancelable: true })));
      depth--;
    }
  };
  const handlers = bodies.map((body, id) => (event) => {
    log.push(id);
    for (const step of body) perform(step, event);
  });
  for (const step of program) perform(step);
  return log;
}

describe('listeners during a dispatch', () => {
  it('behave as those of a plain EventTarget do, for any sequence of steps', () => {
    const programs = fc.array(fc.oneof(add, add, remove, simple('dispatch')), { minLength: 8, maxLength: 25 });
    const bodies = fc.array(fc.array(inHandler, { maxLength: 3 }), { minLength: HANDLERS, maxLength: HANDLERS });
    check(
      fc.property(programs, bodies, fc.boolean(), (program, body, capture) => {
        // One phase for each run: engines disagree on the order of phases at a target that is not a node.
        for (const step of [...program, ...body.flat()]) if (step.slot) step.slot.capture = capture;
        const native = run(program, body, {
          listen: (target, handler, options) => target.addEventListener('x', handler, options),
          unlisten: (target, handler, options) => target.removeEventListener('x', handler, options),
        });
        const sinew = run(program, body, {
          listen: (target, handler, options) => on(target, 'x', handler, options),
          unlisten: (target, handler, options) => off(target, 'x', handler, options),
        });
        expect(sinew).to.eql(native);
      }),
      1000,
    );
  });

  it('skip one that an earlier handler disables, and run one that it enables', () => {
    const target = new EventTarget();
    const order = [];
    on(target, 'x', () =>
      bound(target)
        .slice(1)
        .forEach((record) => (record.enabled = !record.enabled)),
    );
    on(target, 'x', () => order.push('was enabled'));
    on(target, 'x#paused', () => order.push('was disabled'));
    bound('#paused')[0].enabled = false;
    target.dispatchEvent(new Event('x'));
    expect(order).to.eql(['was disabled']);
  });
});

import { expect } from '@open-wc/testing';
import 'sinew-elements/define';
import { consoleOutput, mount, record, replace } from '../support/dom.js';
import { itWith, mouse, pointers } from '../support/input.js';
import { until } from '../support/wait.js';

async function setUp(command, target) {
  const root = await mount(
    `<div><sinew-press-hold duration="80" commandfor="target" command="${command}"><button>Hold</button></sinew-press-hold>${target}</div>`,
  );
  return { hold: root.firstChild, target: root.querySelector('#target') };
}

describe('commands', () => {
  it('open and close a dialog', async () => {
    const { hold, target } = await setUp(' Show-Modal ', '<dialog id="target"></dialog>');
    hold.hold();
    expect(target.matches(':modal')).to.equal(true);
    hold.command = 'close';
    hold.hold();
    expect(target.open).to.equal(false);
  });

  for (const device of ['mouse', 'touch']) {
    itWith(device)(`leave a popover open after the ${device} that opened it has lifted`, async () => {
      const { hold, target } = await setUp('toggle-popover', '<p id="target" popover>Menu</p>');
      await pointers[device].down(hold);
      await until(() => target.matches(':popover-open'));
      await pointers[device].up().wait(100);
      expect(target.matches(':popover-open')).to.equal(true);
      await mouse.tap({ x: 700, y: 500 });
      expect(target.matches(':popover-open')).to.equal(false);
    });
  }

  it('leave a popover open after the swipe that opened it', async () => {
    const root = await mount(
      '<div><sinew-swipe commandfor="menu" command="show-popover" style="height: 80px"></sinew-swipe><p id="menu" popover>Menu</p></div>',
    );
    await mouse.swipe(root.firstChild, 100);
    expect(root.lastChild.matches(':popover-open')).to.equal(true);
  });

  it('submit a form, or through a button of it, with validation', async () => {
    const { hold, target } = await setUp(
      'submit',
      '<form id="target" onsubmit="return false"><input name="requestSubmit" required><button id="go"></button></form>',
    );
    const events = record(target, 'submit');
    hold.hold();
    target.elements[0].value = 'filled';
    hold.hold();
    hold.commandFor = 'go';
    hold.hold();
    expect(events.map(({ submitter }) => submitter?.id)).to.eql([undefined, 'go']);
  });

  it('click, though the click of the gesture itself is swallowed', async () => {
    const { hold, target } = await setUp('click', '<input id="target" type="checkbox">');
    hold.release = true;
    await mouse.down(hold).wait(300).up();
    expect(target.checked).to.equal(true);
  });

  for (const hasClass of [true, false]) {
    it(`send a custom one as a command event, ${hasClass ? 'as the browser is' : 'without CommandEvent'}`, async () => {
      if (!hasClass) replace(window, 'CommandEvent', undefined);
      const { hold, target } = await setUp('--myAction', '<p id="target"></p>');
      const events = record(target, 'command');
      hold.hold();
      expect(events.map(({ command, source }) => [command, source])).to.eql([['--myAction', hold]]);
    });
  }

  it('are stopped by cancelling the gesture or the command event', async () => {
    const { hold, target } = await setUp('show-modal', '<dialog id="target"></dialog>');
    hold.addEventListener('sinew-hold', (event) => event.preventDefault(), { once: true });
    target.addEventListener('command', (event) => event.preventDefault());
    expect([hold.hold(), hold.hold(), target.open]).to.eql([false, true, false]);
  });

  it('can differ for each direction of a swipe', async () => {
    const root = await mount(
      `<div><sinew-swipe commandfor="a" command="--any" command-left="--left" commandfor-up="b"></sinew-swipe><p id="a"></p><p id="b"></p></div>`,
    );
    const seen = [];
    root.addEventListener('command', ({ target, command }) => seen.push(`${target.id} ${command}`), true);
    for (const direction of ['left', 'right', 'up']) root.firstChild.swipe(direction);
    expect(seen).to.eql(['a --left', 'a --any', 'b --any']);
  });

  it('warn of a target that is missing or of the wrong kind', async () => {
    const warnings = consoleOutput('warn');
    const { hold } = await setUp('show-modal', '<p id="target"></p>');
    hold.hold();
    hold.commandFor = 'nowhere';
    hold.hold();
    expect(warnings.join('\n')).to.match(/does not apply to <p>.*\n.*"nowhere"/);
  });
});

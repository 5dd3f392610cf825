import { expect } from '@open-wc/testing';
import { entries } from '../../stories/gallery/catalog.js';
import { expectAccessible } from '../support/axe.js';
import { textOf, textsOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { until } from '../support/wait.js';
import { openStory } from './open.js';

const { press, type } = keyboard;

/** Each begins with the focus on the story's first control. */
const USES = {
  async 'dropdown-menu'({ $, focused }) {
    const state = () => [$('#actions').getAttribute('aria-expanded'), textOf(focused())];
    await press('Enter');
    expect(state()).to.eql(['true', 'Rename']);
    await expectAccessible($('#canvas'));
    await press('ArrowUp', 'ArrowDown', 'ArrowDown', 'Enter');
    expect([state(), textOf($('output'))]).to.eql([['false', 'Actions'], 'Chosen: Duplicate']);
    await press('ArrowUp');
    expect(state()).to.eql(['true', 'Archive']);
    await press('Home', 'Escape');
    expect(state()).to.eql(['false', 'Actions']);
    await press('ArrowDown');
    await mouse.tap($('h1'));
    expect($('#menu').hidden).to.equal(true);
  },
  async tabs({ $, focused }) {
    const state = () => [focused(), $('[aria-selected=true]'), $('[role=tab][tabindex="0"]')].map(({ id }) => id);
    await press('ArrowLeft');
    expect(state()).to.eql(Array(3).fill('serve'));
    await press('Home', 'ArrowRight');
    expect(state()).to.eql(Array(3).fill('store'));
    await press('Tab');
    expect([focused().id, textsOf($('#canvas'), '[role=tabpanel]').filter(Boolean).length]).to.eql(['store-panel', 1]);
  },
  async accordion({ $ }) {
    const open = () => [$('[aria-expanded=true]')?.getAttribute('aria-controls'), $('section p:not([hidden])')?.id];
    await press('Tab', 'Enter');
    expect(open()).to.eql(['returns', 'returns']);
    await press(' ');
    expect(open()).to.eql([undefined, undefined]);
  },
  async modal({ $, focused }) {
    await press('Enter');
    expect([$('dialog').matches(':modal'), focused().value]).to.eql([true, 'Holiday photos']);
    await expectAccessible($('dialog'));
    await press('x', 'Escape');
    expect([$('dialog').open, textOf($('b')), textOf(focused())]).to.eql([false, 'Holiday photos', 'Rename']);
    await press('Enter', 'End', ...' 2', 'Enter');
    expect([$('dialog').open, textOf($('b')), textOf(focused())]).to.eql([false, 'Holiday photos 2', 'Rename']);
  },
  async counter({ $, focused }) {
    const state = () => [textOf($('output')), focused().getAttribute('aria-disabled')];
    await press('Enter', 'Enter');
    expect(state()).to.eql(['1 guest', 'true']);
    await press('Tab', ...Array(7).fill('Enter'));
    expect([state(), textOf($('.muted'))]).to.eql([['6 guests', 'true'], 'The table is full.']);
  },
  async 'order-form'({ $ }) {
    await press('ArrowUp', 'Tab', 'Backspace');
    expect(textOf($('output'))).to.equal('Total: €20.40');
    await press('2', 'Tab', ' ', 'Tab', 'Enter');
    expect(textOf($('output'))).to.equal('Total: €48.90 Thank you for your order.');
    await press('Tab', 'Enter');
    await until(() => textOf($('output')) === 'Total: €25.60');
  },
  async 'character-count'({ $ }) {
    const state = () => [textOf($('#count')), $('textarea').getAttribute('aria-invalid')];
    expect(state()).to.eql(['36 of 60 characters.', 'false']);
    await type('x'.repeat(25));
    expect(state()).to.eql(['61 of 60 characters. That is too long.', 'true']);
  },
  async 'filtered-list'({ $ }) {
    await type('dar');
    await press('Tab', ' ');
    expect(textOf($('ul'))).to.equal('No tea matches “dar”.');
  },
  async 'to-do-list'({ $, focused }) {
    await press(...'{Nap} ', 'Enter', ...'{Nap}', 'Enter');
    expect(textOf($('output'))).to.equal('That is on the list already.');
    await press(...Array(5).fill('Backspace'), 'Tab', 'Tab', 'Tab', 'Enter');
    expect([textsOf($('ul'), 'label'), textOf($('output'))]).to.eql([['Water the fig', '{Nap}'], '2 tasks left']);
    expect(focused().getAttribute('aria-label')).to.equal('Remove Water the fig');
    await press('Tab', ' ');
    expect([textOf($('.done')), textOf($('output'))]).to.eql(['{Nap}', '1 task left']);
  },
};

describe('the patterns', () => {
  for (const { id, play, render, parameters } of entries.filter(({ title }) => title === 'Patterns')) {
    it(`${id} works by keyboard, with no script`, async () => {
      expect([play, parameters.module, /<script>|\son\w+=/.exec(render({}))]).to.eql([undefined, undefined, null]);
      const { $, window } = await openStory(id);
      window.focus();
      $('#canvas :is(button, input, textarea)').focus();
      await USES[id.split('--')[1]]({ $, focused: () => window.document.activeElement });
      await expectAccessible(window.document);
      expect([...window.problems]).to.eql([]);
    });
  }
});

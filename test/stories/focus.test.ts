// Uses the buttons and links of every story by keyboard, and checks the manual's rules for the focus after each.
import { expect } from '@open-wc/testing';
import { entries } from '../../stories/gallery/catalog.js';
import { openFrame } from '../support/dom.js';
import { keyboard } from '../support/input.js';
import { frames, until } from '../support/wait.js';

/** Enough to open a form, have it refused and leave it, or to go through a row. */
const STEPS = 5;

const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

/** The rows of a list are alike, so one control of each kind is enough. */
const kindOf = (control) => `${control.localName} ${control.className} ${control.textContent.trim()}`;

function nextControl(page, used) {
  const area = page.querySelector('dialog:modal') ?? page.querySelector('#canvas');
  const controls = [...area.querySelectorAll('button:enabled, a[href^="/site/"]')];
  return controls.find((control) => isShown(control) && !control.closest('[inert]') && !used.has(kindOf(control)));
}

describe('the focus', () => {
  // The inbox's own tests follow its focus step by step.
  for (const { id, parameters } of entries.filter(({ title }) => title !== 'Inbox')) {
    it(`is kept, and goes to autofocus and refused fields, in ${id}`, async () => {
      await fetch('/site/reset', { method: 'POST' });
      const { $, window } = await openFrame(`${parameters?.page ?? '/stories/frame.html'}?story=${id}`);
      const page = window.document;
      const rest = async () => {
        await until(() => $('#canvas > *') && !$('[state=loading], [data-sinew-pending]'));
        await frames();
        // A control that is fading out still counts as shown.
        await until(() => !page.getAnimations().some((animation) => animation instanceof window.CSSTransition));
      };
      await rest();
      window.confirm = () => true;
      window.focus();
      expect(page.activeElement, 'a first load moves no focus').to.equal(page.body);

      const used = new Set();
      for (let control; used.size < STEPS && (control = nextControl(page, used));) {
        used.add(kindOf(control));
        const [hadAutofocus, wasRefused] = [$('[autofocus]'), $('[aria-invalid=true]')];
        control.focus();
        await keyboard.press('Enter');
        await rest();
        const focused = page.activeElement;
        const step = `after ${kindOf(control)}`;
        const wanted = (!wasRefused && $('[aria-invalid=true]')) || (!hadAutofocus && $('[autofocus]'));
        if (wanted) expect(focused, step).to.equal(wanted);
        else expect(focused !== page.body && isShown(focused), step).to.equal(true);
      }
    });
  }
});

import { css, html, LitElement } from 'lit';
import {
  BindingController,
  BreakpointController,
  ListenerController,
  PressHoldController,
  RequestController,
  store,
  SwipeController,
} from 'sinew-elements';

/** Uses every controller, and no tag. */
export class PetCard extends LitElement {
  static styles = css`:host { display: block; padding: 1rem; }`;

  readonly #tally = store({ gestures: 0 });
  readonly #count = new BindingController<string>(this, {
    expr: "gestures|plural('# gesture', '# gestures')",
    data: this.#tally,
  });
  readonly #screen = new BreakpointController(this, { breakpoints: { narrow: 0, wide: 600 }, fallback: 'wide' });
  readonly #pets = new RequestController<{ name: string }[]>(this, { src: 'pets.json', select: 'pets' });

  constructor() {
    super();
    new PressHoldController(this, { duration: 100 });
    new SwipeController(this);
    new ListenerController(this).on('sinew-hold sinew-swipe', () => void this.#tally.gestures++);
  }

  render() {
    const name: 'narrow' | 'wide' = this.#screen.name;
    return html`${name}, ${this.#count.value}, ${this.#pets.render({ idle: () => 'no pet yet', success: (pets) => pets[0].name })}`;
  }
}

customElements.define('pet-card', PetCard);

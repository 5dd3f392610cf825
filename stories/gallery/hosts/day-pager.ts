import { css, html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { SwipeController } from 'sinew-elements';
import { hostStyles } from './styles.js';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export class DayPager extends LitElement {
  readonly gesture = new SwipeController(this, { directions: ['left', 'right'], distance: 60, angle: 35 });
  @state() private day = 0;

  constructor() {
    super();
    this.addEventListener('sinew-swipe-left', () => this.#turn(1));
    this.addEventListener('sinew-swipe-right', () => this.#turn(-1));
  }

  #turn(by: number): void {
    this.day = (this.day + by + DAYS.length) % DAYS.length;
  }

  protected override render(): TemplateResult {
    return html`
      <p class="card ${this.gesture.ready ? 'ready' : ''}" role="status">${DAYS[this.day]}</p>
      <div class="cluster">
        <button @click=${() => this.gesture.swipe('right')}>Previous</button>
        <button @click=${() => this.gesture.swipe('left')}>Next</button>
      </div>`;
  }

  static override styles = [
    hostStyles,
    css`
      .card { margin-bottom: 0.8rem; padding: 3rem 1rem; font-size: 1.6rem; text-align: center; cursor: grab; translate: var(--sinew-swipe-x, 0); }
      .ready { border-color: var(--accent); color: var(--accent); }
      :host { overflow-x: clip; overflow-clip-margin: 4px; }`,
  ];
}

customElements.define('day-pager', DayPager);

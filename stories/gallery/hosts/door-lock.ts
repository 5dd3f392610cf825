import { css, html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { PressHoldController } from 'sinew-elements';
import { hostStyles } from './styles.js';

export class DoorLock extends LitElement {
  readonly gesture = new PressHoldController(this, { duration: '800ms' });
  @state() private isLocked = true;

  constructor() {
    super();
    this.addEventListener('sinew-hold', () => (this.isLocked = !this.isLocked));
  }

  protected override render(): TemplateResult {
    const action = this.isLocked ? 'unlock' : 'lock';
    return html`
      <button>${this.gesture.holding ? 'Keep holding…' : `Hold to ${action}`}</button>
      <p role="status">The door is ${this.isLocked ? 'locked' : 'unlocked'}.</p>`;
  }

  static override styles = [
    hostStyles,
    css`
      :host { width: fit-content; }
      button { width: 11rem; background: linear-gradient(to right, var(--line) calc(var(--sinew-hold-progress, 0) * 100%), var(--surface) 0); }`,
  ];
}

customElements.define('door-lock', DoorLock);

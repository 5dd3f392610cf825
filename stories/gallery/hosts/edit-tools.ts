import { html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { BreakpointController } from 'sinew-elements';
import { hostStyles } from './styles.js';

const TOOLS = ['Cut', 'Copy', 'Paste', 'Undo'];

export class EditTools extends LitElement {
  readonly width = new BreakpointController(this, { container: true, breakpoints: { narrow: 0, wide: '26em' } });
  @state() private chosen = 'nothing';

  protected override render(): TemplateResult {
    const buttons = html`
      <div class="cluster">${TOOLS.map((tool) => html`<button @click=${() => (this.chosen = tool)}>${tool}</button>`)}</div>`;
    return html`
      <div class="card">${this.width.atLeast('wide') ? buttons : html`<details><summary>Edit</summary>${buttons}</details>`}</div>
      <p role="status">The toolbar is ${this.width.name}, and you have chosen ${this.chosen}.</p>`;
  }

  static override styles = hostStyles;
}

customElements.define('edit-tools', EditTools);

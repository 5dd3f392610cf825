import { html, LitElement, type TemplateResult } from 'lit';
import { BindingController } from 'sinew-elements';
import { hostStyles } from './styles.js';

export class OrderTotal extends LitElement {
  // With no `data` of its own, it reads that of the nearest sinew-bind.
  readonly total = new BindingController<string>(this, { expr: "total|currency('EUR')" });

  protected override render(): TemplateResult {
    return html`<p class="card" role="status">You pay <b>${this.total.value}</b></p>`;
  }

  static override styles = hostStyles;
}

customElements.define('order-total', OrderTotal);

import { html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { ListenerController } from 'sinew-elements';
import { hostStyles } from './styles.js';

export class KeyEcho extends LitElement {
  @state() private keys: string[] = [];

  constructor() {
    super();
    // It listens to the document only while the host is in it, so there is nothing to clean up.
    new ListenerController(this).on(document, 'keydown', ({ key }) => (this.keys = [...this.keys.slice(-7), key]));
  }

  protected override render(): TemplateResult {
    return html`<p class="card">Keys heard: <b>${this.keys.join(' ') || 'none yet'}</b></p>`;
  }

  static override styles = hostStyles;
}

customElements.define('key-echo', KeyEcho);

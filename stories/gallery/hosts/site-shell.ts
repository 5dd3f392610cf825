import { html, LitElement, type TemplateResult } from 'lit';
import { FrameController } from 'sinew-elements';
import { hostStyles } from './styles.js';

export class SiteShell extends LitElement {
  // It shows the children of the element in the answer that has the host's id.
  readonly frame = new FrameController(this, { src: '/site/more' });

  protected override render(): TemplateResult {
    return html`
      <p class="card">The frame's state is <b>${this.frame.state}</b>.</p>
      <slot></slot>`;
  }

  static override styles = hostStyles;
}

customElements.define('site-shell', SiteShell);

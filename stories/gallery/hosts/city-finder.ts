import { html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { RequestController } from 'sinew-elements';
import { hostStyles } from './styles.js';

export class CityFinder extends LitElement {
  @state() private query = '';
  readonly cities = new RequestController<{ city: string }[], [string]>(this, {
    args: () => [this.query],
    src: '/api/cities',
    params: ([q]) => ({ q }),
  });

  protected override render(): TemplateResult {
    return html`
      <label class="cluster">City
        <input type="search" @input=${({ target }: { target: HTMLInputElement }) => (this.query = target.value)}>
      </label>
      ${this.cities.render({
        success: (cities) => html`<ul>${cities.map(({ city }) => html`<li>${city}</li>`)}</ul>`,
        empty: () => html`<p>No city matches “${this.query}”.</p>`,
        error: ({ message }) => html`<p role="alert">${message}</p>`,
      })}`;
  }

  static override styles = hostStyles;
}

customElements.define('city-finder', CityFinder);

import { LitElement } from 'lit';

/** Renders into the light DOM, where the shared theme applies. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

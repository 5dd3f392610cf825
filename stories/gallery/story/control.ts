// The field for one attribute, with its description and its warnings.
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { Entry, ManifestAttribute } from '../catalog.js';
import { withInlineCode } from '../code.js';
import { LightElement } from '../light-element.js';
import { choicesOf, type Choices } from './choices.js';

/** The value of the option that opens a text field. No choice has a space in it. */
const OTHER = 'other value';

/** Dispatches `value-change` with the new value. It serves one attribute of one story for as long as it lives. */
class StoryControl extends LightElement {
  @property({ attribute: false }) entry!: Entry;
  @property({ attribute: false }) attribute!: ManifestAttribute;
  @property({ attribute: false }) value: string | boolean = '';
  @property({ attribute: false }) warnings: string[] = [];
  @state() private isOther = false;

  #choices?: Choices;
  #wasEdited = false;

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#choices = choicesOf(this.entry, this.attribute.name);
    const isListed = this.value === '' || this.#choices?.options.includes(String(this.value));
    if (changed.has('value') && !isListed) this.isOther = true;
  }

  protected override render(): TemplateResult {
    const { name, description } = this.attribute;
    return html`
      <label for="control-${name}"><code>${name}</code></label>
      <div class="fields">${this.#fields()}</div>
      <small id="about-${name}">${withInlineCode(description)}</small>
      <div id="warning-${name}" class="warnings" role="alert">${this.warnings.map((text) => html`<p class="notice error">${text}</p>`)}</div>`;
  }

  protected override updated(): void {
    if (!this.#wasEdited || !this.warnings.length) return;
    // A warning that has appeared under the lowest control in view would be missed.
    this.#wasEdited = false;
    this.scrollIntoView({ block: 'nearest' });
  }

  get #fallback(): string {
    return this.attribute.default?.replaceAll("'", '') ?? '';
  }

  get #describedBy(): string {
    return `warning-${this.attribute.name} about-${this.attribute.name}`;
  }

  #fields(): TemplateResult {
    const { name, type } = this.attribute;
    if (type?.text === 'boolean') return this.#checkbox();
    if (!this.#choices) return this.#textField(`control-${name}`);
    return html`${this.#select(this.#choices)}${this.isOther ? this.#textField(`other-${name}`, `Other value of ${name}`) : nothing}`;
  }

  #checkbox(): TemplateResult {
    return html`<input id="control-${this.attribute.name}" type="checkbox" aria-describedby=${this.#describedBy} .checked=${this.value === true}
      @change=${({ target }: { target: HTMLInputElement }) => this.#change(target.checked)}>`;
  }

  #textField(id: string, label?: string): TemplateResult {
    return html`<input id=${id} aria-label=${ifDefined(label)} aria-describedby=${this.#describedBy} aria-invalid=${this.warnings.length > 0}
      placeholder=${this.#fallback} autocapitalize="off" autocomplete="off" spellcheck="false" .value=${String(this.value)}
      @change=${({ target }: { target: HTMLInputElement }) => this.#change(target.value)}>`;
  }

  #select({ options, isOpen }: Choices): TemplateResult {
    const chosen = this.isOther ? OTHER : this.value;
    const option = (value: string, label = value): TemplateResult =>
      html`<option value=${value} .selected=${value === chosen}>${label}</option>`;
    // A link can bring any value, also for an attribute that has no others.
    return html`
      <select id="control-${this.attribute.name}" aria-describedby=${this.#describedBy} @change=${this.#choose}>
        ${option('', this.#fallback ? `Default (${this.#fallback})` : 'Not set')}
        ${options.map((value) => option(value))}
        ${isOpen || this.isOther ? option(OTHER, 'Other…') : nothing}
      </select>`;
  }

  #choose({ target }: { target: HTMLSelectElement }): void {
    this.isOther = target.value === OTHER;
    if (!this.isOther) this.#change(target.value);
  }

  #change(value: string | boolean): void {
    this.#wasEdited = true;
    this.dispatchEvent(new CustomEvent('value-change', { detail: value }));
  }
}

customElements.define('story-control', StoryControl);

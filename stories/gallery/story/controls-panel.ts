// The controls for a story's attributes.
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { ManifestAttribute, StoryLink } from '../catalog.js';
import type { Args } from '../csf.js';
import './control.js';

/** Most warnings start with the attribute's name. The others quote its value, or the start of a long one. */
function attributeAtFault(warning: string, { entry, args }: StoryLink): string | undefined {
  const names = entry.controls.map(({ name }) => name);
  const named = /^<[^>]+> ([\w-]+): /.exec(warning)?.[1];
  if (named && names.includes(named)) return named;
  const quoted = /"…?(.+?)…?"[^"]*$/.exec(warning)?.[1]?.toLowerCase();
  if (!quoted) return undefined;
  const changed = names.filter((name) => args[name] !== entry.args?.[name]);
  return changed.find((name) => String(args[name]).toLowerCase().includes(quoted));
}

export function controlsPanel(link: StoryLink, warnings: string[], onChange: (args: Args) => void): TemplateResult {
  const { entry, args } = link;
  const warningsOf = (name?: string): string[] => warnings.filter((text) => attributeAtFault(text, link) === name);
  const control = (attribute: ManifestAttribute): TemplateResult => html`
    <story-control .entry=${entry} .attribute=${attribute} .value=${args[attribute.name] ?? ''} .warnings=${warningsOf(attribute.name)}
      @value-change=${({ detail }: CustomEvent<string | boolean>) => onChange({ ...args, [attribute.name]: detail })}></story-control>`;
  return html`
    <div class="warnings" role="alert">${warningsOf(undefined).map((text) => html`<p class="notice error">${text}</p>`)}</div>
    ${entry.controls.length ? keyed(entry, html`<div class="controls">${entry.controls.map(control)}</div>`) : html`<p class="muted">This story has no controls.</p>`}`;
}

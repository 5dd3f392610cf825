// The three panels under a story: controls, events and source.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { request } from 'sinew-elements';
import type { Entry, ManifestAttribute } from './catalog.js';
import type { Args } from './csf.js';

export interface LoggedEvent {
  type: string;
  summary: string;
  /** How many of its type came in a row. */
  count: number;
}

const LOG_LENGTH = 100;

type OnChange = (name: string, value: string | boolean) => void;

function control(
  { name, type, description, default: fallback = '' }: ManifestAttribute,
  args: Args,
  onChange: OnChange,
): TemplateResult {
  const isFlag = type?.text === 'boolean';
  const change = ({ target }: { target: HTMLInputElement }): void =>
    onChange(name, isFlag ? target.checked : target.value);
  return html`
    <label for="control-${name}"><code>${name}</code></label>
    <input id="control-${name}" type=${isFlag ? 'checkbox' : 'text'} aria-describedby="about-${name}" placeholder=${fallback.replaceAll("'", '')}
           .checked=${live(args[name] === true)} .value=${isFlag ? 'on' : String(args[name] ?? '')} @change=${change}>
    <small id="about-${name}">${description.split('`').map((text, index) => (index % 2 ? html`<code>${text}</code>` : text))}</small>`;
}

export function controlsPanel({ controls }: Entry, args: Args, onChange: OnChange): TemplateResult {
  if (!controls.length) return html`<p>This story has no controls.</p>`;
  return html`<div class="controls">${controls.map((attribute) => control(attribute, args, onChange))}</div>`;
}

/** By name, not by class: the story's objects come from another window. */
function summarize(key: string, value: unknown): unknown {
  const { method, url, status, message } = Object(value) as Record<string, string>;
  if (key === 'request' && value) return `${method} ${new URL(url!).pathname}${new URL(url!).search}`;
  if (key === 'response' && value) return status;
  if (key === 'form' || key === 'submitter') return undefined;
  if (key === 'error') return message;
  return typeof value === 'number' ? Number(value.toFixed(2)) : value;
}

/** The newest comes first. */
export function withEvent(log: LoggedEvent[], { type, detail }: CustomEvent<unknown>): LoggedEvent[] {
  const repeats = log[0]?.type === type ? log[0].count : 0;
  return [
    { type, summary: JSON.stringify(detail, summarize).slice(0, 200), count: repeats + 1 },
    ...log.slice(repeats ? 1 : 0, LOG_LENGTH),
  ];
}

export function eventsPanel(log: LoggedEvent[]): TemplateResult {
  if (!log.length) return html`<p>Events appear here as you use the story.</p>`;
  return html`<ol class="events">
    ${log.map(({ type, summary, count }) => html`<li><code><b>${type}</b>${count > 1 ? ` ×${count}` : ''} ${summary}</code></li>`)}
  </ol>`;
}

export async function sourceOf({ render, play, parameters }: Entry, args: Args): Promise<string> {
  if (parameters?.page) return (await request.get(parameters.page)).text;
  const markup = render!(args).trim();
  if (!play) return markup;
  const body = String(play)
    .split('\n')
    .slice(1, -1)
    .map((line) => line.slice(2))
    .join('\n');
  const names = Object.keys(await import('sinew-elements'));
  const used = names.filter((name) => RegExp(`(?<![\\w.])${name.replace('$', '\\$')}[(.]`).test(body));
  return `${markup}\n\n<script type="module">\n  import { ${used.join(', ')} } from "sinew-elements";\n  const canvasElement = document.body;\n${body}\n</script>`;
}

export function sourcePanel(source: string, wasCopied: boolean, onCopy: () => void): TemplateResult {
  return html`<button class="copy" @click=${onCopy}><span aria-live="polite">${wasCopied ? 'Copied' : 'Copy'}</span></button><pre>${source}</pre>`;
}

// The log of the events that a story has dispatched.
import { html, type TemplateResult } from 'lit';

export interface LoggedEvent {
  type: string;
  summary: string;
  /** How many of its type came in a row. */
  count: number;
}

const LOG_LENGTH = 100;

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
  if (!log.length) return html`<p class="muted">Events appear here as you use the story.</p>`;
  return html`<ol class="events">
    ${log.map(({ type, summary, count }) => html`<li><code><b>${type}</b>${count > 1 ? ` ×${count}` : ''} ${summary}</code></li>`)}
  </ol>`;
}

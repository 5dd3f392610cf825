// The README's two examples as the bodies of pages, for measuring them.
import { readFileSync } from 'node:fs';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const [first, second] = [...readme.matchAll(/^```html\n(.*?)^```/gms)].map(([, html]) => html);

export const LIST_PAGE = first;
export const LIST = first.slice(first.indexOf('<sinew-'));

/** It loads `MESSAGES` from messages.json. */
export const PANEL = second.replace('/api/messages', 'messages.json');

export const MESSAGES = {
  messages: Array.from({ length: 8 }, (_, id) => ({
    id,
    from: { name: `Sender ${id}` },
    subject: `Message ${id}`,
    sent: '2026-01-01T12:00:00Z',
  })),
};

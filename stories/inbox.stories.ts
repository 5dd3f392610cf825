import type { Meta, Story } from './gallery/csf.js';

export default { title: 'Inbox' } satisfies Meta;

export const MailApp: Story = { parameters: { page: '/stories/inbox/' } };

import type { Meta, Story } from './gallery/csf.js';

export default { title: 'Inbox' } satisfies Meta;

export const MailApp: Story = {
  parameters: {
    description:
      'This mail app is one HTML file, in which the tags work together. Search it, open a message, swipe a row away, or write a message of your own.',
    manual: 'request-panel.md',
    page: '/stories/inbox/',
    files: [{ path: 'stories/inbox/inbox.css' }, { path: 'stories/inbox/row.css' }, { path: 'stories/api/inbox.mjs' }],
  },
};

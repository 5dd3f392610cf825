import { readForm } from './http.mjs';
import { Mailbox, validateDraft } from './mailbox.mjs';

const GONE = [404, { message: 'This message no longer exists.' }];
const FOLDER_AFTER = { archive: 'archive', restore: 'inbox', delete: 'trash' };

export function inboxRoutes() {
  let mailbox = new Mailbox();
  let isDown = false;
  const whenUp =
    (handle) =>
    (...args) =>
      isDown ? [503, { message: 'The mail server is down.' }] : handle(...args);

  const moves = Object.entries(FOLDER_AFTER).map(([action, folder]) => [
    `POST /api/messages/:id/${action}`,
    whenUp((_, { id }) => (mailbox.move(id, folder) ? [204] : GONE)),
  ]);

  return {
    ...Object.fromEntries(moves),

    'POST /api/messages/:id/undo': whenUp((_, { id }) => (mailbox.undo(id) ? [204] : GONE)),

    'GET /api/messages': whenUp(({ URL: { searchParams } }) => [
      200,
      {
        messages: mailbox.list(searchParams.get('folder') ?? 'inbox', searchParams.get('q') ?? ''),
        change: mailbox.latestChange,
      },
    ]),

    'GET /api/message': whenUp(({ query }) => {
      const message = mailbox.open(query.id);
      return message ? [200, message] : GONE;
    }),

    'POST /api/messages': whenUp(async (context) => {
      const draft = await readForm(context, 'to', 'subject', 'body');
      const errors = validateDraft(draft);
      return errors.length ? [422, { message: 'The message was not sent.', errors }] : [201, mailbox.send(draft)];
    }),

    // The demo's own switches.
    'POST /api/server/:action': (_, { action }) => {
      isDown = action === 'break';
      if (action === 'reset') mailbox = new Mailbox();
      return [204];
    },
  };
}

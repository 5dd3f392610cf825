import { seedMessages } from './seed.mjs';

const PREVIEW_LENGTH = 120;
/** How long the latest change is told of. */
const RECENT = 120_000;

function present(message) {
  const name = message.from.name ?? '?';
  return {
    ...message,
    preview: message.body.replace(/\s+/g, ' ').slice(0, PREVIEW_LENGTH),
    initial: [...name][0].toUpperCase(),
    hue: (message.id * 67) % 360,
  };
}

/** Letter case and accents make no difference to a search. */
function fold(text) {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}

export function validateDraft({ to, subject, body }) {
  const errors = [];
  if (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(to))
    errors.push({ field: 'to', message: 'Enter an address such as team@example.com.' });
  if (!subject) errors.push({ field: 'subject', message: 'Give the message a subject.' });
  if (!body) errors.push({ field: 'body', message: 'Write a message.' });
  return errors;
}

/** The inbox's state, in memory. */
export class Mailbox {
  #messages = seedMessages();
  #nextId = this.#messages.length + 1;
  #formerFolders = new WeakMap();
  #latest;

  /** Its `kind` is `moved`, which can be undone, `undone`, `destroyed` or `sent`. */
  get latestChange() {
    return Date.now() - this.#latest?.time < RECENT ? this.#latest : undefined;
  }

  list(folder, query) {
    const words = fold(query).split(/\s+/);
    return this.#messages
      .filter((message) => {
        const text = fold([message.from.name, message.subject, message.body].join(' '));
        return message.folder === folder && words.every((word) => text.includes(word));
      })
      .map(present);
  }

  /** Marks it read. */
  open(id) {
    const message = this.#find(id);
    return message && present(Object.assign(message, { unread: false }));
  }

  /** Returns false if there is no such message. What is in the trash already goes for good. */
  move(id, folder) {
    const message = this.#find(id);
    if (!message) return false;
    if (folder === 'trash' && message.folder === 'trash') {
      this.#messages.splice(this.#messages.indexOf(message), 1);
      this.#note('destroyed', message);
    } else if (folder !== message.folder) {
      this.#formerFolders.set(message, message.folder);
      message.folder = folder;
      this.#note('moved', message);
    }
    return true;
  }

  /** Puts a message back where it was before its last move. Returns false if there is no such message. */
  undo(id) {
    const message = this.#find(id);
    if (!message) return false;
    message.folder = this.#formerFolders.get(message) ?? message.folder;
    this.#note('undone', message);
    return true;
  }

  send({ to, subject, body }) {
    const from = { name: `To ${to}`, address: 'me@example.com' };
    const message = {
      id: this.#nextId++,
      folder: 'sent',
      from,
      to,
      subject,
      body,
      sent: new Date().toISOString(),
      unread: false,
    };
    this.#messages.unshift(message);
    this.#note('sent', message);
    return present(message);
  }

  #note(kind, { id, subject, folder, to }) {
    this.#latest = { kind, id, subject, folder, to, time: Date.now() };
  }

  #find(id) {
    return this.#messages.find((message) => message.id === Number(id));
  }
}

// A plugin as a stranger would write it, with nothing but the public API.
import { on, type Plugin } from 'sinew-elements';

declare module 'sinew-elements' {
  interface Chain {
    highlight(color: string): this;
  }
  interface CustomEventTypes {
    tripleClick: MouseEvent;
  }
}

export default {
  version: '1.0.0',
  description: 'Marks elements',
  licenses: ['MIT'],
  chain: {
    highlight(color: string) {
      return this.css({ background: color, color: 'black' });
    },
  },
  events: {
    tripleClick: {
      on: (element, fire) =>
        on(element, 'click', (event) => {
          if (event.detail === 3) fire(event);
        }),
    },
  },
  formatters: { shout: (text: string) => `${text.toUpperCase()}!` },
} satisfies Plugin;

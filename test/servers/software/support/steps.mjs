// The words that flows are written in. A step either does something (`act`) or says what must then be so (`holds`).
import { isDeepStrictEqual } from 'node:util';

const nameOf = (target) => (typeof target === 'string' ? target : (target.label ?? target.css));

function action(name, act) {
  return { name, act: (user) => act(user).then(() => user.rest()) };
}

export const css = (selector, label) => ({ css: selector, label });

/** Only as a flow's first step, in place of the program's home page. */
export const from = (path) => ({ path });
/** Only as a flow's first step. */
export const asStranger = { isStranger: true };

export const press = (target) => action(`press ${nameOf(target)}`, (user) => user.click(target));
export const key = (name) => action(`key ${name}`, (user) => user.page.keyboard.press(name));
export const type = (text) => action(`type ${text}`, (user) => user.page.keyboard.type(text));
export const choose = (name, label) => action(`choose ${label}`, (user) => user.choose(`[name="${name}"]`, label));
export const attach = (name, content) => ({ name: `attach ${name}`, act: (user) => user.attach(name, content) });
export const back = { name: 'Back', act: (user) => user.travel(-1) };
export const forward = { name: 'Forward', act: (user) => user.travel(1) };
export const reload = { name: 'reload', act: (user) => user.reload() };

/** Presses, and says no to the question that it brings. */
export const decline = (target) => ({
  name: `decline ${nameOf(target)}`,
  async act(user) {
    user.confirms = false;
    await press(target).act(user);
    user.confirms = true;
  },
});

export const fill = (values) => ({
  name: `fill ${Object.keys(values).join(', ')}`,
  async act(user) {
    for (const [name, value] of Object.entries(values)) await user.write(`[name="${name}"]`, value);
  },
});

const sight = (aspect, verb, isWanted) => (text) => ({
  name: `${verb} "${text}"`,
  holds: async (user) => (await user.sees())[aspect].includes(text) === isWanted,
});

export const shows = sight('text', 'shows', true);
export const lacks = sight('text', 'lacks', false);
export const hasField = sight('fields', 'has the field', true);
export const looks = sight('look', 'has the look', true);
export const asked = sight('dialogs', 'asked', true);

export const at = (address) => ({
  name: `is at ${address}`,
  holds: async (user) => (await user.sees()).address === address,
});

export const inView = (selector) => ({
  name: `has ${selector} in view`,
  holds: (user) =>
    user.page.$eval(selector, (element) => {
      const { top, height } = element.getBoundingClientRect();
      return height > 0 && top > -1 && top < innerHeight;
    }),
});

export const stores = (read, expected) => ({
  name: `stores ${JSON.stringify(expected)}`,
  holds: async (user) => isDeepStrictEqual(read(user.site.stored()), expected),
});

export const downloads = (text) => ({
  name: `downloads "${text}"`,
  holds: async (user) => (await user.downloads(0)).some(([, content]) => content.includes(text)),
});

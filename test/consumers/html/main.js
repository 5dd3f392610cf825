import { $, bound, off, on } from './cdn/sinew.js';

const element = (selector) => document.querySelector(selector);
const heard = { holds: 0, swiped: 'none', screen: 'none', status: 0 };
const note = (news) => $('output').text(Object.values(Object.assign(heard, news)).join(' '));
let todos = [{ id: 1, title: 'First' }];

element('sinew-swipe').directions = ['right'];
element('sinew-breakpoint').breakpoints = { narrow: 0, wide: 600 };
element('sinew-text').data = { name: 'World' };
element('sinew-bind').data = { todos };
Object.assign(element('sinew-request'), { src: 'pets.json', params: { kind: 'cat' } });

on({
  '#app': {
    'sinew-hold.app': () => note({ holds: heard.holds + 1 }),
    'sinew-swipe.app': ({ detail }) => note({ swiped: detail.direction }),
    'sinew-breakpoint-change.app': ({ detail }) => note({ screen: detail.name }),
    'sinew-loaded.app': ({ detail }) => note({ status: detail.response.status }),
  },
  '#add': {
    'click.app': () => (element('sinew-bind').data = { todos: (todos = [...todos, { id: 2, title: 'Second' }]) }),
  },
  '#toggle': {
    'click.app': () => {
      if (element('.child')) return $('.child').each((child) => child.remove());
      $('sinew-breakpoint, sinew-bind, #app sinew-request').each((parent) => {
        parent.append(Object.assign(document.createElement('p'), { className: 'child', textContent: 'Child' }));
      });
    },
  },
});

window.unmount = () => {
  off('.app');
  document.body.replaceChildren();
};
window.bound = bound;

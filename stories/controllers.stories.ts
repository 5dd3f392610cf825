import type { Meta, Story } from './gallery/csf.js';

export default { title: 'Controllers' } satisfies Meta;

const host = (tag: string): string => `stories/gallery/hosts/${tag}.ts`;

export const PressHold: Story = {
  name: 'Press-hold',
  parameters: {
    description:
      'A `PressHoldController` makes this Lit element recognize holds by itself. It renders again when `holding` changes, and hears the same events as the tag.',
    manual: 'gestures.md#listeners-and-controllers',
    module: host('door-lock'),
  },
  render: () => '<door-lock></door-lock>',
};

export const Swipe: Story = {
  parameters: {
    description:
      'A `SwipeController` turns the days, and its `ready` colours the card once a release would count. The buttons call `swipe()`, so nobody has to drag.',
    manual: 'gestures.md#listeners-and-controllers',
    module: host('day-pager'),
  },
  render: () => '<day-pager></day-pager>',
};

export const Breakpoint: Story = {
  parameters: {
    description:
      'A `BreakpointController` measures its own host, which folds its buttons away when it is narrow. Move the slider to see that.',
    manual: 'breakpoints.md#the-controller',
    module: host('edit-tools'),
  },
  render: () => `
<label class="field">Width
  <input type="range" min="30" value="100" oninput="document.querySelector('edit-tools').style.width = this.value + '%'">
</label>
<edit-tools></edit-tools>`,
};

export const Binding: Story = {
  parameters: {
    description:
      'A `BindingController` reads an expression from the data around its host, and renders the host again when the value changes.',
    manual: 'frameworks.md#lit',
    module: host('order-total'),
  },
  render: () => `
<sinew-bind data='{"total": 24}' class="stack">
  <template>
    <label class="field">Total <input type="number" min="0" bind.value="total"></label>
    <order-total></order-total>
  </template>
</sinew-bind>`,
};

export const Request: Story = {
  parameters: {
    description:
      'A `RequestController` loads again whenever its `args` change, and aborts the read before. Its `render` picks the template for the state.',
    manual: 'request-panel.md#the-controller',
    module: host('city-finder'),
  },
  render: () => '<city-finder></city-finder>',
};

export const Frame: Story = {
  parameters: {
    description:
      "A `FrameController` makes a frame of a Lit element. The server's page fills the light DOM, and the element draws around it.",
    manual: 'frame.md#the-controller',
    module: host('site-shell'),
    files: [{ path: 'stories/site/atlas.mjs', startsAt: 'function paged(' }],
  },
  render: () => '<site-shell id="atlas" class="stack"></site-shell>',
};

export const Listener: Story = {
  parameters: {
    description:
      'A `ListenerController` listens to the document while its host is in the page. Type, take the element out and type again: when it is back, it has heard nothing in between.',
    manual: 'listeners.md#listenercontroller',
    module: host('key-echo'),
  },
  render: () => `
<label class="field">Type here <input type="text" autocomplete="off"></label>
<label><input type="checkbox" checked> The element is in the page</label>
<key-echo></key-echo>`,
  play({ canvasElement }) {
    const echo = canvasElement.querySelector('key-echo')!;
    const toggle = canvasElement.querySelector<HTMLInputElement>('[type=checkbox]')!;
    toggle.addEventListener('change', () => {
      if (toggle.checked) canvasElement.append(echo);
      else echo.remove();
    });
  },
};

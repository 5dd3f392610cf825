import { attributes, type Meta, type Story } from './gallery/csf.js';

export default {
  title: 'Breakpoint',
  component: 'sinew-breakpoint',
  parameters: { manual: 'breakpoints.md' },
} satisfies Meta;

/** The attributes that name a step offer those of the story's scale. */
function stepsOf(...options: string[]): Story['argTypes'] {
  return { min: { options }, max: { options }, size: { options } };
}

export const Viewport: Story = {
  parameters: {
    description:
      'The template is in the page only while the viewport is in range. Choose another viewport at the top to see it come and go.',
    manual: 'breakpoints.md#the-tag',
  },
  args: { min: 'tablet' },
  argTypes: stepsOf('mobile', 'mobile-landscape', 'tablet', 'desktop', 'desktop-medium', 'desktop-large'),
  render: (args) => `
<style>
  sinew-breakpoint::before { content: attr(current); color: var(--accent); font-weight: 600; }
</style>
<sinew-breakpoint ${attributes(args)} class="card stack">
  <template><p>There is room for the heavy widget, so here it is.</p></template>
  <p slot="else">Out of range: the heavy widget is not in the page.</p>
</sinew-breakpoint>`,
};

export const ResizableContainer: Story = {
  parameters: {
    description:
      'With `container`, the tag measures a box in place of the viewport, and CSS follows its `current` step. Move the slider, or drag the corner.',
    manual: 'breakpoints.md#containers',
  },
  args: { container: '.box', breakpoints: 'narrow:0 medium:240 wide:28em' },
  argTypes: stepsOf('narrow', 'medium', 'wide'),
  render: (args) => `
<style>
  .box { max-width: 100%; min-width: 8rem; overflow: auto; resize: horizontal; }
  .box sinew-breakpoint { display: grid; gap: 0.5rem; }
  .box sinew-breakpoint::before { content: attr(current); grid-column: 1 / -1; color: var(--accent); font-weight: 600; }
  .box [current='medium'] { grid-template-columns: repeat(2, 1fr); }
  .box [current='wide'] { grid-template-columns: repeat(4, 1fr); }
  .box span { padding: 1rem 0; border-radius: 0.5rem; background: var(--raised); text-align: center; }
</style>
<label class="field">Width
  <input type="range" min="20" value="100" oninput="document.querySelector('.box').style.width = this.value + '%'">
</label>
<div class="box card">
  <sinew-breakpoint ${attributes(args)}>
    <span>One</span><span>Two</span><span>Three</span><span>Four</span>
  </sinew-breakpoint>
</div>`,
};

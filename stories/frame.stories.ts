// Each story is a page of the demo site in site/, whose only script registers the tags.
import type { Meta, SourceFile, Story } from './gallery/csf.js';

export default { title: 'Frame' } satisfies Meta;

/** The function on the server that renders a story's page. */
function servedBy(file: string, name: string): SourceFile[] {
  return [{ path: `stories/site/${file}.mjs`, startsAt: `function ${name}(` }];
}

export const ClickToEdit: Story = {
  parameters: {
    description:
      'A link leads to the edit page, and its form redirects back. The `sinew-frame` around them is all that was added to a plain site.',
    manual: 'frame.md#from-a-plain-site-to-a-framed-one',
    page: '/site/item',
    files: servedBy('pantry', 'clickToEdit'),
  },
};

export const EditARow: Story = {
  name: 'Edit a row',
  parameters: {
    description: 'Each link and form names its own row in `data-sinew-target`, so several rows can be edited at once.',
    manual: 'frame.md#updating-a-part',
    page: '/site/rows',
    files: servedBy('pantry', 'editableRows'),
  },
};

export const DeleteARow: Story = {
  name: 'Delete a row',
  parameters: {
    description:
      'The form targets its row, and a row that is gone from the answer is removed. `data-sinew-confirm` asks first.',
    manual: 'frame.md#updating-a-part',
    page: '/site/delete',
    files: servedBy('pantry', 'removableRows'),
  },
};

export const SwipeARowAway: Story = {
  name: 'Swipe a row away',
  parameters: {
    description: "The server renders a `sinew-swipe` around each row, and a swipe submits that row's own form.",
    manual: 'frame.md#what-goes-through-it',
    page: '/site/swipe',
    files: servedBy('pantry', 'removableRows'),
  },
};

export const BulkUpdate: Story = {
  parameters: {
    description:
      'One form goes around the table. The frame sends the ticked rows and the button that you pressed, as the browser would.',
    manual: 'frame.md#what-goes-through-it',
    page: '/site/bulk',
    files: servedBy('pantry', 'bulkUpdate'),
  },
};

export const LoadMore: Story = {
  parameters: {
    description:
      'The link to the next page adds its rows with `data-sinew-append`, and gives way to the link after it.',
    manual: 'frame.md#updating-a-part',
    page: '/site/more',
    files: servedBy('atlas', 'paged'),
  },
};

export const InfiniteScroll: Story = {
  parameters: {
    description:
      'With `data-sinew-trigger="visible"`, the link to the next page is followed when it scrolls into view.',
    manual: 'frame.md#updating-a-part',
    page: '/site/scroll',
    files: servedBy('atlas', 'paged'),
  },
};

export const SearchAsYouType: Story = {
  parameters: {
    description:
      'The form is sent whenever the typing pauses. The address follows the search, and Back does not go through every letter.',
    manual: 'frame.md#history',
    page: '/site/search',
    files: servedBy('atlas', 'search'),
  },
};

export const ValidationAsYouType: Story = {
  parameters: {
    description: 'A hidden button has the server check the form whenever the typing pauses. Try the user name admin.',
    manual: 'frame.md#validation-as-one-types',
    page: '/site/sign-up',
    files: servedBy('account', 'signUp'),
  },
};

export const DependentSelects: Story = {
  parameters: {
    description: 'A hidden button sends the form at each change, and only the second select is taken from the answer.',
    manual: 'frame.md#updating-a-part',
    page: '/site/trip',
    files: servedBy('atlas', 'dependentSelects'),
  },
};

export const ProgressBar: Story = {
  parameters: {
    description:
      "While the job runs, the server's frame has a `poll`. The polling ends with the first answer that has none.",
    manual: 'frame.md#loading-and-polling',
    page: '/site/job',
    files: servedBy('account', 'job'),
  },
};

export const Tabs: Story = {
  parameters: {
    description:
      'With `history`, each tab is a page with an address of its own. Open the story on its own to try Back and a reload.',
    manual: 'frame.md#history',
    page: '/site/tabs',
    files: servedBy('atlas', 'tabs'),
  },
};

export const Prefetching: Story = {
  name: 'Prefetching and the progress bar',
  parameters: {
    description:
      'With `prefetch="hover"`, a slow page is on its way before the click. One that still takes 300 ms shows a bar at the top of the window.',
    manual: 'frame.md#making-a-site-feel-fast',
    page: '/site/slow',
    files: servedBy('atlas', 'slowPages'),
  },
};

export const DialogForm: Story = {
  parameters: {
    description:
      "The dialog stays open while the server refuses the form. Once the form is saved, the frame's `command` closes it.",
    manual: 'frame.md#what-goes-through-it',
    page: '/site/dialog',
    files: servedBy('pantry', 'dialogForm'),
  },
};

export const CartCount: Story = {
  parameters: {
    description:
      'The count is outside the frame. It has `data-sinew-sync`, so every answer that contains it updates it.',
    manual: 'frame.md#updating-a-part',
    page: '/site/cart',
    files: servedBy('pantry', 'cart'),
  },
};

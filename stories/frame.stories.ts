import type { Meta, Story } from './gallery/csf.js';

export default { title: 'Frame' } satisfies Meta;

/** Each is a page of the demo site in site/, whose only script registers the tags. */
const served = (path: string): Story => ({ parameters: { page: `/site/${path}` } });

export const ClickToEdit = served('item');
export const EditARow = { ...served('rows'), name: 'Edit a row' };
export const DeleteARow = { ...served('delete'), name: 'Delete a row' };
export const SwipeARowAway = { ...served('swipe'), name: 'Swipe a row away' };
export const BulkUpdate = served('bulk');
export const LoadMore = served('more');
export const InfiniteScroll = served('scroll');
export const SearchAsYouType = served('search');
export const ValidationAsYouType = served('sign-up');
export const DependentSelects = served('trip');
export const ProgressBar = served('job');
export const Tabs = served('tabs');
export const DialogForm = served('dialog');
export const CartCount = served('cart');

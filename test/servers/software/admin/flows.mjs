import {
  asStranger,
  at,
  back,
  choose,
  css,
  fill,
  from,
  hasField,
  key,
  lacks,
  press,
  shows,
  stores,
  type,
} from '../support/steps.mjs';
import { program } from './program.mjs';

const BOOKS = '/admin/library/book/';
const editEmma = [from(BOOKS), press('Emma')];
const save = press('Save');
const names = (table) => (stored) => stored[table].map(({ name }) => name);
const emmas = (column) => (stored) => stored.books[0][column];

export const FLOWS = {
  'sign in, wrongly at first': [
    asStranger,
    fill({ username: 'keeper', password: 'wrong' }),
    key('Enter'),
    shows('Please enter the correct username'),
    ...program.signIn,
    shows('Site administration'),
  ],
  'sign out, and Back': [press('Log out'), shows('Logged out'), back, lacks('Site administration'), shows('Username')],
  'add a book, whose slug fills itself': [
    press(css('.model-book .addlink')),
    fill({ name: 'Lady Susan' }),
    hasField('slug=lady-susan'),
    save,
    stores(({ books }) => books.at(-1).slug, 'lady-susan'),
  ],
  'pick a date in the calendar': [
    ...editEmma,
    press(css('#calendarlink0')),
    press(css('#calendarin0 a', '15')),
    save,
    stores(emmas('published'), '1815-12-15'),
  ],
  'pick an author by autocomplete': [
    ...editEmma,
    press(css('.select2-selection__arrow')),
    press(css('.select2-search__field')),
    type('Bro'),
    press(css('.select2-results__option:only-child', 'Brontë')),
    save,
    stores(emmas('author_id'), 2),
  ],
  'add an inline row, and delete another': [
    ...editEmma,
    press('Add another Chapter'),
    fill({ 'chapter_set-1-name': 'The ball' }),
    press(css('[name="chapter_set-0-DELETE"]')),
    save,
    stores(({ chapters }) => chapters.filter((row) => row.book_id === 1).map(({ name }) => name), ['The ball']),
  ],
  'choose all genres, and write in a collapsed part': [
    ...editEmma,
    press('Choose all'),
    press('Show'),
    fill({ notes: 'Signed' }),
    press('Save and continue editing'),
    stores(({ books, bookGenres }) => [books[0].notes, bookGenres.length], ['Signed', 2]),
  ],
  'correct a refused form, and read the history': [
    from(`${BOOKS}1/change/`),
    fill({ published: 'soon' }),
    save,
    shows('Enter a valid date'),
    fill({ published: '1816-01-02' }),
    press('Save and continue editing'),
    press('History'),
    shows('Changed Published'),
  ],
  'select all, and delete': [
    press('Genres'),
    press(css('#action-toggle')),
    shows('2 of 2 selected'),
    choose('action', 'Del'),
    press('Go'),
    press('Yes, I’m sure'),
    stores(names('genres'), []),
  ],
  'think better of a deletion': [
    from(`${BOOKS}1/change/`),
    press('Delete'),
    shows('Are you sure'),
    press('No, take me back'),
    at(`${BOOKS}1/change/`),
    stores(emmas('name'), 'Emma'),
  ],
  'filter, search, and Back': [
    from(BOOKS),
    press('Austen'),
    lacks('Shirley'),
    fill({ q: 'pers' }),
    key('Enter'),
    shows('1 result'),
    back,
    shows('Sanditon'),
  ],
  'sort, turn the page, and edit in the list': [
    from(BOOKS),
    press('Name'),
    press('2'),
    press(css('[name="form-0-in_print"]')),
    save,
    stores(({ books }) => books.map((book) => book.in_print), [1, 1, 0, 1, 0]),
  ],
};

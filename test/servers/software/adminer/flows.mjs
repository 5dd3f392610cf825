import {
  asked,
  asStranger,
  back,
  choose,
  css,
  decline,
  fill,
  from,
  key,
  lacks,
  press,
  shows,
  stores,
  type,
} from '../support/steps.mjs';
import { program } from './program.mjs';

const FRUIT = `${program.home}&select=fruit`;
const selectFruit = press(css('#tables a[href$="select=fruit"]'));
const alterScraps = [press(css('#tables a', 'scraps')), press('Alter table')];
const fruit = (column) => (stored) => stored.fruit.map((row) => row[column]);
const hasScraps = (stored) => 'scraps' in stored;

export const FLOWS = {
  'sign in and out': [
    asStranger,
    ...program.signIn,
    shows('Tables and views'),
    press('Logout'),
    shows('Logout successful'),
  ],
  'select, sort, search, and Back': [
    selectFruit,
    press(css('thead a', 'name')),
    shows('Apple 3 edit 3 Banana'),
    press('Search'),
    fill({ 'where[0][val]': 'Cherry' }),
    key('Enter'),
    lacks('Banana'),
    back,
    shows('Banana'),
  ],
  'edit a row': [
    selectFruit,
    press('edit'),
    fill({ 'fields[name]': 'Äpfel & co' }),
    press('Save'),
    shows('Item has been updated'),
    stores(fruit('name'), ['Äpfel & co', 'Cherry', 'Banana']),
  ],
  'insert a row, refused at first': [
    from(FRUIT),
    press('New item'),
    fill({ 'fields[name]': 'Apple', 'fields[price]': '5' }),
    press('Save'),
    shows('UNIQUE constraint failed'),
    fill({ 'fields[name]': 'Date' }),
    press('Save'),
    stores(fruit('price'), [3, 9, 2, 5]),
  ],
  'check all rows, and delete them': [
    selectFruit,
    press(css('#all-page')),
    press('Delete'),
    asked('Are you sure?'),
    stores(fruit('name'), []),
  ],
  'run an SQL command': [
    press('SQL command'),
    press(css('.sqlarea')),
    type('update fruit set price = 1'),
    press('Execute'),
    shows('3 rows affected'),
    stores(fruit('price'), [1, 1, 1]),
  ],
  'drop a table': [...alterScraps, press('Drop'), asked('Drop scraps?'), stores(hasScraps, false)],
  'decline to drop a table': [...alterScraps, decline('Drop'), asked('Drop scraps?'), stores(hasScraps, true)],
  'create a table, whose form grows a row': [
    press('Create table'),
    fill({ name: 'boxes', 'fields[1][field]': 'size' }),
    fill({ 'fields[1.1][field]': 'label' }),
    choose('fields[1.1][type]', 'text'),
    press('Save'),
    shows('Table has been created'),
    shows('label text'),
  ],
  'export as text': [press('Export'), press(css('[type=submit]', 'Export')), shows('INSERT INTO "fruit"')],
};

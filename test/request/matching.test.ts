import { expect } from '@open-wc/testing';
import { matchBySigns, matchSiblings } from '../../src/morph/matching.js';
import { morph } from '../../src/morph/morph.js';
import { check, fc } from '../support/property.js';

const small = fc.nat(2);

/** Few values, so that rows often share words, links and fields. */
const row = fc.record({
  tag: fc.constantFrom('li', 'li', 'li', 'p'),
  id: fc.constantFrom('', '', '', '', 'a', 'b'),
  look: fc.constantFrom('', '', 'odd'),
  words: fc.nat(6),
  title: small,
  link: fc.option(small, { freq: 2 }),
  field: fc.constantFrom('', '', '<input>', '<input name="note">', '<form action="/1"><input name="note"></form>'),
});

function htmlOf(rows) {
  const spell = ({ tag, id, look, words, title, link, field }) =>
    `<${tag} id="${id}" class="${look}" title="${title}">${words}${link === null ? '' : `<a href="/${link}"></a>`}${field}</${tag}>`;
  return rows.map(spell).join('\n');
}

/** A list, and the same with small changes to some of its rows, as a poll would bring. */
const versions = fc
  .array(
    fc.tuple(row, row, fc.constantFrom('', '', 'words', 'words', 'words', 'title', 'link', 'field', 'look', 'id')),
    {
      maxLength: 5,
    },
  )
  .map((rows) => [
    htmlOf(rows.map(([before]) => before)),
    htmlOf(rows.map(([before, other, changed]) => ({ ...before, [changed]: other[changed] }))),
  ]);

const parse = (html) => Object.assign(document.createElement('template'), { innerHTML: html }).content;

describe('siblings that have kept their order', () => {
  it('are paired just as they would be by all their signs', () =>
    check(
      fc.property(versions, ([before, after]) => {
        const previous = morph([], parse(before), document.createElement('div'), null);
        const nodes = [...parse(after).childNodes];
        const placesBy = (match) => {
          const pairs = match(previous, nodes);
          return nodes.map((node) => previous.indexOf(pairs.get(node)));
        };
        expect(placesBy(matchSiblings)).to.eql(placesBy(matchBySigns));
      }),
      2000,
    ));

  it('end as a fresh render does', () =>
    check(
      fc.property(versions, ([before, after]) => {
        const [updated, fresh] = [document.createElement('div'), document.createElement('div')];
        morph(morph([], parse(before), updated, null), parse(after), updated, null);
        morph([], parse(after), fresh, null);
        expect(updated.isEqualNode(fresh), updated.innerHTML).to.be.true;
      }),
    ));
});

import { expect } from '@open-wc/testing';
import { NEW, placesIn } from '../../src/core/places.js';
import { check, fc } from '../support/property.js';

const lists = fc.array(fc.constantFrom('a', 'b', 'c', 'd', 1, undefined, NaN), { maxLength: 9 });

/** The plain way: each value takes the first equal one that is still free. */
function placesInOrder(previous, next) {
  const taken = new Set();
  return next.map((value) => {
    const place = previous.findIndex((each, index) => !taken.has(index) && Object.is(each, value));
    taken.add(place);
    return place;
  });
}

describe('placesIn', () => {
  it('pairs as many equal values as can be, each once, and lists the rest as vacated', () =>
    check(
      fc.property(lists, lists, (previous, next) => {
        const { places, vacated } = placesIn(previous, next);
        const kept = places.filter((place) => place !== NEW);
        expect(places.every((place, index) => place === NEW || Object.is(previous[place], next[index]))).to.be.true;
        expect(kept).to.have.length(placesInOrder(previous, next).filter((place) => place !== NEW).length);
        expect([...kept, ...vacated].sort()).to.eql([...previous.keys()]);
      }),
    ));

  it('pairs repeated values in their order when it is asked to', () =>
    check(
      fc.property(lists, lists, (previous, next) => {
        expect(placesIn(previous, next, 'in-order').places).to.eql(placesInOrder(previous, next));
      }),
    ));
});

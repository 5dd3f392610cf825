import { expect } from '@open-wc/testing';
import { on, reset } from 'sinew-elements';
import 'sinew-elements/define';
import { afterTest, mount, record } from '../support/dom.js';
import { itWith, mouse, pointers, touch } from '../support/input.js';

const BOX = 'width: 400px; height: 300px; margin: 100px';

afterEach(reset);

/** A point that is so far from the element's top left corner. */
function inside(element, left, top) {
  const { x, y } = element.getBoundingClientRect();
  return { x: Math.round(x + left), y: Math.round(y + top) };
}

describe('edge', () => {
  for (const device of ['mouse', 'touch']) {
    itWith(device)(`lets a ${device} swipe only away from the edge that it is near`, async () => {
      const element = await mount(`<sinew-swipe edge="30" directions="all" style="${BOX}"></sinew-swipe>`);
      const starts = record(element, 'sinew-swipe-start');
      const swipes = record(element, 'sinew-swipe');
      await pointers[device]
        .swipe(inside(element, 25, 150), 80)
        .swipe(inside(element, 35, 150), 80)
        .swipe(inside(element, 25, 150), -80)
        .swipe(inside(element, 375, 150), -80)
        .swipe(inside(element, 200, 10), 0, 80)
        .swipe(inside(element, 200, 290), 0, -80);
      expect([starts.length, swipes.map(({ detail }) => detail.direction)]).to.eql([
        4,
        ['right', 'left', 'down', 'up'],
      ]);
    });
  }

  itWith('touchScroll')('leaves a drag from anywhere else to the page', async () => {
    const element = await mount('<sinew-swipe edge="30" directions="up down" style="height: 3000px"></sinew-swipe>');
    afterTest(() => scrollTo(0, 0));
    await touch.swipe({ x: 200, y: 400 }, 0, -150);
    expect(scrollY).to.be.above(100);
    element.remove();
  });

  it('follows the writing direction, and comes before a row that reaches the edge', async () => {
    const row = '<sinew-swipe><p style="height: 200px">Row</p><button slot="start">Mark</button></sinew-swipe>';
    const drawer = await mount(`<sinew-swipe dir="rtl" edge="30" directions="end" style="${BOX}">${row}</sinew-swipe>`);
    const swipes = record(drawer, 'sinew-swipe');
    await mouse.swipe(inside(drawer, 390, 100), -80);
    expect([swipes.length, drawer.firstElementChild.open]).to.eql([1, null]);
    await mouse.swipe(inside(drawer, 300, 100), -80);
    expect([swipes.length, drawer.firstElementChild.open]).to.eql([1, 'start']);
  });

  it("is an option of a listener, where the document's edges are the window's", async () => {
    let count = 0;
    on(document, 'swipeUp', () => void count++, { edge: '30px' });
    const { clientHeight } = document.documentElement;
    await mouse.swipe({ x: 200, y: clientHeight - 60 }, 0, -80).swipe({ x: 200, y: clientHeight - 10 }, 0, -80);
    expect(count).to.equal(1);
    expect(() => on(document, 'swipeUp', () => {}, { edge: 'near' })).to.throw('near');
  });
});

describe('a delegated swipe', () => {
  for (const [when, before] of [
    ['before it has moved', 0],
    ['on its way', -30],
  ]) {
    itWith('touch')(`outlives the touched child being replaced ${when}`, async () => {
      const child = '<span style="display: block; height: 100px">Row</span>';
      const list = await mount(`<ul style="${BOX}"><li>${child}</li></ul>`);
      const rows = [];
      on(list, 'swipeLeft', 'li', (_, row) => void rows.push(row));
      await touch.down(list.querySelector('span')).by(before);
      list.firstChild.innerHTML = child;
      await touch.by(-100).wait(120).up();
      expect(rows).to.eql([list.firstChild]);
    });
  }
});

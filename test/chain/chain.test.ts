import { expect } from '@open-wc/testing';
import { $, bound, reset } from 'sinew-elements';
import { afterTest, mount, spy } from '../support/dom.js';
import { devtools, itWith } from '../support/input.js';
import { until } from '../support/wait.js';

describe('$', () => {
  let list;
  beforeEach(async () => (list = await mount('<ul><li>a</li><li>b</li></ul>')));
  afterEach(reset);

  it('is an iterable, indexable selection', () => {
    const items = $('li', list);
    expect([[...items], items[1], items.length]).to.eql([[...list.children], list.lastChild, 2]);
  });

  it('narrows with find and first, and goes back with end', () => {
    const chain = $(list);
    expect(chain.find('li').first().text('x').end().end()).to.equal(chain);
    expect(list.textContent).to.equal('xb');
  });

  it('visits each element until told to stop', () => {
    const visit = spy(() => false);
    $('li').each(visit);
    expect(visit.calls).to.eql([[list.firstChild, 0]]);
  });

  it('writes text as text, and empties', () => {
    $('li').text('<b>');
    expect(list.innerHTML).to.equal('<li>&lt;b&gt;</li><li>&lt;b&gt;</li>');
    expect($(list).empty().text()).to.equal('');
  });

  it('listens, triggers and stops listening', () => {
    const handler = spy();
    $(list).on('x', 'li', handler).bind({ y: handler }).find('li').click(handler).trigger('x y').click();
    expect(handler.calls).to.have.length(6);
    $(list).off('x');
    $('li').off();
    expect(bound().map(({ type }) => type)).to.eql(['y']);
  });

  it('reads computed styles by any spelling, and writes them', () => {
    const items = $('li').css({ marginTop: 5, '--myTone': 'red', opacity: 0.5 }).css('z-index', 2);
    expect(['marginTop', 'margin-top', '--myTone', 'opacity'].map((name) => items.css(name))).to.eql([
      '5px',
      '5px',
      'red',
      '0.5',
    ]);
    expect(list.lastChild.style.zIndex).to.equal('2');
    expect(items.css('opacity', null).css('opacity')).to.equal('1');
  });

  it('goes on with an empty selection', () => {
    const none = $('.nothing');
    expect(none.text('a').css('color', 'red').on('x', spy()).off().empty().fadeOut().click()).to.equal(none);
    expect([none.css('color'), $(null).length]).to.eql([null, 0]);
  });

  it('queues animations in order, and keeps their styles', async () => {
    const chain = $(list).animate(60, { 'margin-left': 10 }).animate('60ms', { marginLeft: 20 });
    expect(list.getAnimations()).to.have.length(1);
    await until(() => list.style.marginLeft === '10px');
    await chain.settled();
    expect([list.style.marginLeft, list.getAnimations()]).to.eql(['20px', []]);
  });

  it('fades out and back in to the display that it had', async () => {
    const chain = $(list).css('display', 'flex');
    await chain.fadeOut(20).settled();
    expect(chain.css('display')).to.equal('none');
    await chain.fadeIn(20).settled();
    expect([chain.css('display'), chain.css('opacity')]).to.eql(['flex', '1']);
  });

  itWith('devtools')('jumps to the end under reduced motion', async () => {
    await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    await $(list).animate('1h', { opacity: 0.2 }).settled();
    expect(list.style.opacity).to.equal('0.2');
  });
});

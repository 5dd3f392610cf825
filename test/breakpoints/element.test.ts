import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { bound, BreakpointController } from 'sinew-elements';
import 'sinew-elements/define';
import { consoleOutput, litHost, mount, record, replace, spy, textOf } from '../support/dom.js';
import { setViewport } from '../support/input.js';
import { openPage } from '../support/page.js';
import { endpoint } from '../support/server.js';
import { frames, until } from '../support/wait.js';

const ALL = 'sinew-breakpoint-change sinew-breakpoint-enter sinew-breakpoint-leave';

beforeEach(() => setViewport(800));
after(() => setViewport(800));

describe('sinew-breakpoint', () => {
  it('reflects its name and range, and shows its children or the else slot', async () => {
    const events = record(document, ALL);
    const element = await mount('<sinew-breakpoint min="Desktop">Wide<p slot="else">Narrow</p></sinew-breakpoint>');
    const shown = () => [element.getAttribute('current'), element.hasAttribute('active'), textOf(element)];
    expect(shown()).to.eql(['tablet', false, 'Narrow']);
    await setViewport(1300);
    expect(shown()).to.eql(['desktop-medium', true, 'Wide']);
    await setViewport(800);
    expect(events.types.join(' ').replaceAll('breakpoint-', '')).to.equal('change change enter leave change');
    expect(events.map(({ detail }) => detail.init)).to.eql([true, false, false, false, false]);
  });

  it('has one element leave before another enters', async () => {
    const root = await mount(
      '<div><sinew-breakpoint min="4"></sinew-breakpoint><sinew-breakpoint max="3"></sinew-breakpoint></div>',
    );
    const events = record(root, 'sinew-breakpoint-enter sinew-breakpoint-leave');
    await setViewport(1100);
    expect(events.types).to.eql(['breakpoint-leave', 'breakpoint-enter']);
  });

  it('has its template in the page only while it is active, with the data around it', async () => {
    const image = await endpoint();
    const root = await mount(`<sinew-bind data='{"name": "Chart"}'><sinew-breakpoint min="desktop">
      <template><img alt="" src="${image.url}">{name}</template><template slot="else">No {name}</template>
    </sinew-breakpoint></sinew-bind>`);
    expect([textOf(root), await image.count()]).to.eql(['No Chart', 0]);
    await setViewport(1100);
    await image.request();
    expect(textOf(root)).to.equal('Chart');
    await setViewport(800);
    expect(root.querySelector('img')).to.equal(null);
  });

  for (const scale of ['sm:0 md:600 lg:64em', ' lg: 64EM,md : 600 px;\n sm:0 ']) {
    it(`takes the scale ${JSON.stringify(scale)}`, async () => {
      const element = await mount(`<sinew-breakpoint breakpoints="${scale}" size="lg"></sinew-breakpoint>`);
      expect([element.current, element.active]).to.eql(['md', false]);
      await setViewport(1024);
      expect([element.current, element.active]).to.eql(['lg', true]);
    });
  }

  it('also needs its query to hold', async () => {
    const element = await mount('<sinew-breakpoint query="max-width: 850px"></sinew-breakpoint>');
    const events = record(element, ALL);
    await setViewport(900);
    expect([element.active, events.types]).to.eql([false, ['breakpoint-leave']]);
  });

  it('warns once of a name that its scale lacks, and leaves that bound out', async () => {
    const warnings = consoleOutput('warn');
    const element = await mount('<sinew-breakpoint min="huge" max="desktop"></sinew-breakpoint>');
    await setViewport(1100);
    expect([element.active, warnings.length]).to.eql([true, 1]);
    expect(warnings[0]).to.match(/^<sinew-breakpoint> min: .*tablet.*"huge"/);
  });

  it('shares one set of media queries between 1,000 watchers', async () => {
    const asked = replace(window, 'matchMedia', spy(matchMedia.bind(window)));
    const root = await mount(`<div>${'<sinew-breakpoint min="desktop"></sinew-breakpoint>'.repeat(1000)}</div>`);
    await setViewport(1100);
    expect(root.querySelectorAll('[active]')).to.have.length(1000);
    // Five bounds and print, and with them the one resize listener.
    expect([asked.calls.length, bound().length]).to.eql([6, 7]);
  });
});

describe('sinew-breakpoint with a container', () => {
  it('is right on the first render, follows fractions, and keeps its value while hidden', async () => {
    const element = await mount('<sinew-breakpoint container style="width: 767px"></sinew-breakpoint>');
    const seen = [element.current];
    for (const style of [
      'width: 767.5px',
      'width: 768px',
      'display: none',
      'width: 768px; scale: 0.5',
      'width: 300px',
    ]) {
      element.style.cssText = style;
      await frames(4);
      seen.push(element.current);
    }
    expect(seen).to.eql(['mobile-landscape', 'mobile-landscape', 'tablet', 'tablet', 'tablet', 'mobile']);
  });

  it("measures the ancestor that a selector names, in that ancestor's em", async () => {
    const card = await mount(
      '<div class="card" style="width: 200px; font-size: 10px"><p style="width: 50px"><sinew-breakpoint container=".card" breakpoints="s:0 l:20em"></sinew-breakpoint></p></div>',
    );
    expect(card.querySelector('sinew-breakpoint').current).to.equal('l');
  });

  it('settles when its own layout brings a scrollbar at the boundary', async () => {
    const page = await openPage(`<style>div::-webkit-scrollbar { width: 15px }</style>
      <div style="width: 590px; height: 200px; overflow: auto"><sinew-breakpoint container breakpoints="narrow:0 wide:600" min="wide">
        <p style="height: 500px"></p>
      </sinew-breakpoint></div>`);
    const errors = record(page.window, 'error');
    const events = record(page.window, 'sinew-breakpoint-change');
    page.$('div').style.width = '605px';
    await frames(40);
    expect(events.length).to.be.within(1, 2);
    expect(errors).to.eql([]);
    page.$('div').style.width = '700px';
    await until(() => page.$('sinew-breakpoint').current === 'wide');
  });

  it('widens again after an ordinary resize that brought a scrollbar', async () => {
    const page =
      await openPage(`<style>div::-webkit-scrollbar { width: 15px } [current=mobile] { height: 500px }</style>
      <div style="width: 1100px; height: 200px; overflow: auto"><sinew-breakpoint container></sinew-breakpoint></div>`);
    for (const [width, name] of [
      [400, 'mobile'],
      [1100, 'desktop'],
      [400, 'mobile'],
      [1100, 'desktop'],
    ]) {
      page.$('div').style.width = `${width}px`;
      await until(() => page.$('sinew-breakpoint').current === name, name);
      await frames(4);
    }
  });

  it('is not active before it has a width, while its query does not hold', async () => {
    expect(
      (await mount('<sinew-breakpoint container hidden query="(max-width: 1px)"></sinew-breakpoint>')).active,
    ).to.equal(false);
  });

  it('follows a real resize back and forth over the boundary', async () => {
    const element = await mount('<sinew-breakpoint container style="width: 768px"></sinew-breakpoint>');
    const events = record(element, 'sinew-breakpoint-change');
    for (const width of [767, 768, 767, 768]) {
      element.style.width = `${width}px`;
      await frames(4);
    }
    expect(events.map(({ detail }) => detail.size)).to.eql([2, 3, 2, 3]);
  });
});

describe('BreakpointController', () => {
  it('is right on the first render, and re-renders its host only for a change', async () => {
    const host = await litHost((self) => {
      const screen = new BreakpointController(self, { breakpoints: { sm: 0, md: 600, lg: 1000 }, min: 'lg' });
      return () => html`${screen.name} ${screen.size} ${screen.active} ${screen.atLeast('md')} ${screen.atMost('md')}`;
    });
    await setViewport(900);
    expect([textOf(host), host.renderCount]).to.eql(['md 2 false true true', 1]);
    await setViewport(1100);
    expect([textOf(host), host.renderCount]).to.eql(['lg 3 true true false', 2]);
  });
});

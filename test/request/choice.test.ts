import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { announced } from '../support/panel.js';
import { json } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

const page = (attributes = '') =>
  framed('', {
    attributes: '',
    after: `
      <sinew-request id="list" src="~/pets" trigger="load input" debounce="0" history>
        <form><input name="q"></form>
        <template each key="#item"><button id="pet-{#item}" form="open" name="pet" value="{#item}">{#item}</button></template>
      </sinew-request>
      <sinew-request id="detail" history ${attributes}>
        <form id="open" action="~/pet"><button name="pet" hidden></button></form>
        <template><p>{name}</p><button id="close" autofocus commandfor="detail" command="--clear">Close</button></template>
      </sinew-request>`,
  });

const ROUTES = {
  'GET /': page(),
  'GET /pets': json([1, 2]),
  'GET /pet?pet=1': json({ name: 'Miso' }),
  'GET /pet?pet=2': json({ name: 'Tofu' }),
};

const view = (site) => [site.path, site.$('#detail p')?.textContent, site.$('[aria-current=true]')?.id];

describe('a panel with history whose buttons choose what it shows', () => {
  it('keeps the choice in the address and marks its button, and Back and Forward follow', async () => {
    const site = await openSite(ROUTES);
    await site.rest();
    const seen = [];
    for (const step of ['#pet-1', '#pet-2', '#pet-2', -1, -1, 1]) {
      await (typeof step === 'string' ? site.click(step) : site.go(step));
      seen.push(view(site));
    }
    const [miso, tofu] = [
      ['/?pet=1', 'Miso', 'pet-1'],
      ['/?pet=2', 'Tofu', 'pet-2'],
    ];
    expect(seen).to.eql([miso, tofu, tofu, miso, ['/', undefined, undefined], miso]);
  });

  it('opens quietly on the choice in the address, and returns the focus to its button when cleared', async () => {
    const site = await openSite(ROUTES, '/?x=y&pet=2');
    await site.rest();
    expect([view(site), announced(site.$('#detail'))]).to.eql([['/?x=y&pet=2', 'Tofu', 'pet-2'], '']);
    await site.click('#close');
    expect([view(site), site.focused.id]).to.eql([['/?x=y', undefined, undefined], 'pet-2']);
  });

  it('shows its src again when there is no choice', async () => {
    const site = await openSite({ ...ROUTES, 'GET /': page('src="~/pet?pet=1"') }, '/?pet=2');
    await site.rest();
    await site.click('#close');
    expect(view(site)).to.eql(['/', 'Miso', undefined]);
  });

  it('shares the address with a search that ends after it', async () => {
    const site = await openSite({ ...ROUTES, 'GET /pets?q=m': { ...json([1]), hold: true } });
    await site.rest();
    await typeInto(site.$('input'), 'm');
    await until(() => site.$('#list').state === 'loading');
    await site.tap('#pet-1');
    await until(() => site.path === '/?pet=1');
    await site.server.release();
    await site.rest();
    expect(view(site)).to.eql(['/?pet=1&q=m', 'Miso', 'pet-1']);
  });

  it('shares it with a fragment that has changed while a search was loading', async () => {
    const site = await openSite({ ...ROUTES, 'GET /pets?q=m': { ...json([1]), hold: true } });
    await site.rest();
    await typeInto(site.$('input'), 'm');
    await until(() => site.$('#list').state === 'loading');
    const { history, location } = site.$('#list').ownerDocument.defaultView;
    history.replaceState(history.state, '', '#results');
    await site.server.release();
    await site.rest();
    expect(location.search + location.hash).to.equal('?q=m#results');
  });
});

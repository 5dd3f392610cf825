// A frame beside the rest of a page: its scripts, its layout and its panels.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { part, redirect, wholePage } from '../support/panel.js';
import { json, markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

describe("what the page's scripts have done", () => {
  it('goes with a saved submit, as with a page load, unless something typed depends on it', async () => {
    const page = framed(`<p id="message">Saved</p><details><summary>More</summary></details>
      <dialog id="box"><form method="post"><input type="hidden" name="do" value="save"><button id="delete" onclick="this.form.elements.do.value = 'delete'">Delete</button></form></dialog>
      <div id="reply" hidden><form method="post" action="~/reply"><input id="text"></form></div>`);
    const site = await openSite({ 'GET /': page, 'POST /': redirect('~/') });
    site.$('#message').hidden = site.$('details').open = true;
    site.$('#reply').hidden = false;
    await typeInto(site.$('#text'), 'typed');
    site.$('#box').showModal();
    await site.click('#delete');
    expect((await site.log())[0]).to.equal('POST / do=delete');
    expect([site.$('[name=do]').value, site.$('#message').hidden, site.$(':modal')]).to.eql(['save', false, null]);
    expect([site.$('details').open, site.$('#reply').hidden, site.$('#text').value]).to.eql([true, false, 'typed']);
  });

  it('stays through a rejection, but for a row that the server now renders itself', async () => {
    const row = (index, rest = '') => `<p><input name="row-${index}" ${rest}></p>`;
    const page = (rows) => framed(`<form method="post"><div>${rows}</div><button>Save</button></form>`);
    const site = await openSite({ 'GET /': page(row(0)), 'POST /': page(row(0) + row(1, 'aria-invalid="true"')) });
    site.$('form div').insertAdjacentHTML('beforeend', row(1, 'type="text"') + row(2));
    await typeInto(site.$('[name=row-1]'), 'a');
    await typeInto(site.$('[name=row-2]'), 'b');
    await site.click('button');
    expect([...new FormData(site.$('form'))].map(String).sort()).to.eql(['row-0,', 'row-1,a', 'row-2,b']);
  });
});

describe('a panel in a frame', () => {
  it('sends its forms with no action to its own src, at first and after a link', async () => {
    const page = framed(
      '<a href="~/next">Next</a><sinew-request src="~/api" trigger="manual"><form><button name="q" value="a"></button></form></sinew-request>',
    );
    const site = await openSite({ 'GET /': page, 'GET /next': page, 'GET /api': json(1) });
    for (const selector of ['button', 'a', 'button']) await site.click(selector);
    expect(await site.log()).to.eql(['GET /api?q=a', 'GET /next', 'GET /api?q=a']);
  });
});

describe('the layout around a frame', () => {
  it('gets the new CSRF token in its forms, if they stay on the site', async () => {
    const token = (value, action = '') =>
      `<form method="post" action="${action}"><input type="hidden" name="csrfmiddlewaretoken" value="${value}"></form>`;
    const site = await openSite({
      'GET /': framed('<a href="~/next">Next</a>', { before: token('old') + token('theirs', 'https://example.com/') }),
      'GET /next': framed('Next', { before: token('new') }),
    });
    await site.click('a');
    expect([...site.window.document.querySelectorAll('input')].map(({ value }) => value)).to.eql(['new', 'theirs']);
  });

  it('is scrolled to the error of a link far down it', async () => {
    const site = await openSite({
      'GET /': framed('<div style="height: 3000px"></div><a href="~/next">Next</a>'),
      'GET /next': { status: 500 },
    });
    await site.click('a');
    expect(part(site.frame, 'error').getBoundingClientRect().top).to.be.within(-1, 500);
  });

  it('is not posted again when it came by a write, and the frame hands its address to the browser', async () => {
    const site = await openSite({
      'GET /': framed('<form method="post" action="~/pay" data-sinew-ignore><button>Pay</button></form>'),
      'POST /pay': framed('<a href="~/pay">Again</a>'),
      'GET /pay': markup(wholePage('Other')),
    });
    await site.tap('button');
    await until(() => site.$('[state] a'));
    await site.tap('a');
    await until(() => site.$('body')?.textContent === 'Other');
    expect(await site.log()).to.eql(['POST /pay', 'GET /pay', 'GET /pay']);
  });
});

import { expect } from '@open-wc/testing';
import { consoleOutput } from '../support/dom.js';
import { chooseFile } from '../support/fields.js';
import { loadedPanel, redirect, rested, wholePage } from '../support/panel.js';
import { framed, openSite } from '../support/site.js';

const UPLOAD = (action) =>
  `<form method="post" action="${action}" enctype="multipart/form-data"><input type="file" name="photo"><button>Send</button></form>`;

describe('an upload has the page that its form is from as its Referer', () => {
  it('in a frame that the address bar does not follow', async () => {
    const site = await openSite({
      'GET /': framed('<a href="~/profile">Edit</a>', { attributes: '' }),
      'GET /profile': framed(UPLOAD('~/photo')),
      'POST /photo': { status: 204 },
    });
    await site.click('a');
    chooseFile(site.$('input'), 'a.png');
    await site.click('button');
    const { headers, body } = await site.server.request(3);
    expect([headers.referer.split('/').at(-1), body.includes('a.png')]).to.eql(['profile', true]);
  });

  it('in a panel', async () => {
    const { panel, server, $ } = await loadedPanel('', '', wholePage(UPLOAD('$url/photo')), { status: 500 });
    chooseFile($('input'), 'a.png');
    $('button').click();
    await rested(panel);
    expect((await server.request(2)).headers.referer).to.equal(location.origin + server.url);
  });
});

describe('a redirect after a DELETE', () => {
  async function deleted(status, last) {
    const warnings = consoleOutput('warn');
    const form = '<form method="delete" action="$url/1"><button>Delete</button></form>';
    const { panel, $, log } = await loadedPanel('', '', form, redirect('$url/list', { status }), last, 'List');
    $('button').click();
    await rested(panel);
    return [(await log())[2], warnings.filter((text) => text.includes('Answer with 303')).length];
  }

  it('gives a warning if it is a 302, which has the DELETE repeated', async () => {
    for (const status of [405, 204]) expect(await deleted(302, { status })).to.eql(['DELETE ~/list', 1]);
  });

  it('gives none if it is a 303', async () => {
    expect(await deleted(303, 'List')).to.eql(['GET ~/list', 0]);
  });
});

// What was typed or sent for one record must not reach another, in whatever order things happen.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { loadedPanel, rested } from '../support/panel.js';
import { markup } from '../support/server.js';
import { until } from '../support/wait.js';

const editor = (id, mark = '') =>
  `<h2>${id}</h2><form id="editor" method="post"><input id="name" name="name" value="N${id}" ${mark}><button>Save</button></form>`;

describe('a GET form that looks up another id', () => {
  it('shows that record with none of the typing, takes its writes, and is not undone by a late rejection', async () => {
    const { panel, server, $, log } = await loadedPanel('', '<form id="find"><input name="id"></form>', 'Nothing');
    const [one, two] = [1, 2].map((id) => [markup(editor(id))]);
    await server.route({
      'GET ?id=1': one,
      'GET ?id=2': two,
      'POST ': [markup(editor(1, 'aria-invalid="true"'), { hold: true }), { status: 500 }],
    });
    const saveFor = async (id) => {
      $('[name=id]').value = id;
      // Twice, as an impatient person would.
      $('#find').requestSubmit();
      $('#find').requestSubmit();
      await until(() => $('h2')?.textContent === id);
      await typeInto($('#name'), id);
      $('button').click();
      await until(async () => (await log()).includes(`POST ~ name=N${id}${id}`));
    };
    await saveFor('1');
    await saveFor('2');
    await server.release();
    await rested(panel);
    expect([$('h2').textContent, $('#name').value]).to.eql(['2', 'N22']);
  });
});

describe('a draft', () => {
  for (const [name, form] of Object.entries({
    'the id of the latest message': (n) =>
      `<form method="post"><input type="hidden" name="last_message_id" value="${n}">`,
    'the signature of its action': (n) => `<form method="post" action="/say?expires=${n}&signature=s${n}">`,
  })) {
    it(`stays when a reload changes ${name}`, async () => {
      const { panel, $ } = await loadedPanel(
        '',
        '',
        ...[1, 2].map((n) => `${form(n)}<textarea name="text"></textarea></form>`),
      );
      await typeInto($('textarea'), 'draft');
      await panel.reload();
      expect($('textarea').value).to.equal('draft');
    });
  }

  it('that is autosaved does not end its detour', async () => {
    const { panel, server, $, log } = await loadedPanel(
      'trigger="load input" debounce="20"',
      '',
      '<form action="$url/edit"><button>Edit</button></form>',
      editor(1),
    );
    $('button').click();
    await until(() => $('#name'));
    await typeInto($('#name'), 'a');
    await server.request(4);
    await rested(panel);
    expect((await log()).at(-1)).to.match(/^GET ~\/edit/);
  });
});

import { on } from 'sinew-elements';
import { attributes, type Meta, type SourceFile, type Story } from './gallery/csf.js';

export default {
  title: 'Request',
  component: 'sinew-request',
  parameters: { manual: 'request-panel.md' },
} satisfies Meta;

const apiRoute = (route: string): SourceFile => ({ path: 'stories/api/examples.mjs', startsAt: `'${route}'` });

export const LiveSearch: Story = {
  parameters: {
    description: 'The form is sent as you type, and a slow answer never replaces a newer one.',
    manual: 'request-panel.md#forms',
    files: [apiRoute('GET /api/cities')],
  },
  args: { src: '/api/cities', trigger: 'load input', debounce: '200ms' },
  render: (args) => `
<sinew-request ${attributes(args)} class="stack">
  <form role="search"><label class="field">City <input type="search" name="q" autocomplete="off"></label></form>
  <p slot="empty" class="muted">No city matches.</p>
  <template>
    <ul class="rows">
      <template each key="id"><li>{city} <span class="muted">{region}</span></li></template>
    </ul>
  </template>
</sinew-request>`,
};

export const LoadMore: Story = {
  parameters: {
    description:
      'With `swap="append"`, each answer is added to the list and brings the form for the next. CSS hides the forms that have been used.',
    manual: 'request-panel.md#what-it-shows',
    files: [apiRoute('GET /api/cities/pages')],
  },
  args: { src: '/api/cities/pages', swap: 'append' },
  render: (args) => `
<style>
  sinew-request form { margin-top: 1rem; }
  sinew-request form:has(~ ul) { display: none; }
</style>
<sinew-request ${attributes(args)}>
  <template>
    <ul class="rows"><template each="cities" key="id"><li>{city}</li></template></ul>
    <template if="next"><form><button name="page" value="{next}">Load more</button></form></template>
  </template>
</sinew-request>`,
};

export const Polling: Story = {
  parameters: {
    description: 'The panel asks again every two seconds, rests in a hidden tab, and leaves your typing alone.',
    manual: 'request-panel.md#polling',
    files: [apiRoute('GET /api/status')],
  },
  args: { src: '/api/status', poll: '2s' },
  render: (args) => `
<sinew-request ${attributes(args)} class="card stack">
  <template>
    <ul class="rows">
      <li>Server time <b>{now|time('medium')}</b></li>
      <template if="memory"><li>Memory <b>{memory|number(1)} MB</b></li></template>
      <li>Asked <b>{requests|plural('once', '# times')}</b></li>
    </ul>
    <label class="field">A note <input></label>
  </template>
</sinew-request>`,
};

export const UploadWithProgress: Story = {
  parameters: {
    description:
      'Choose a file of some megabytes, and `sinew-progress` moves the bar. The demo server reads it slowly, and keeps nothing.',
    manual: 'request-panel.md#events',
    files: [apiRoute('POST /api/upload')],
  },
  args: { timeout: '10s' },
  render: (args) => `
<sinew-request id="upload" ${attributes(args)} class="stack">
  <form method="post" action="/api/upload" enctype="multipart/form-data" class="card stack" data-sinew-reset>
    <label class="field">File <input type="file" name="file" required></label>
    <div><button class="primary">Upload</button></div>
  </form>
  <div slot="loading" class="cluster">
    <progress aria-label="Uploaded"></progress>
    <button commandfor="upload" command="--abort">Cancel</button>
  </div>
  <template><p class="notice success">The server received {bytes|number} bytes.</p></template>
</sinew-request>`,
  play({ canvasElement }) {
    on(canvasElement, 'sinew-progress', ({ detail: { direction, loaded, total } }) => {
      if (direction === 'upload' && total) canvasElement.querySelector('progress')!.value = loaded / total;
    });
  },
};

export const FormErrors: Story = {
  parameters: {
    description: "Send it empty, or as admin. The server's 422 fills the error template, and what you typed stays.",
    manual: 'request-panel.md#forms',
    files: [apiRoute('POST /api/accounts')],
  },
  args: { announcement: 'Account created.' },
  render: (args) => `
<sinew-request ${attributes(args)} class="stack">
  <template slot="error">
    <div class="notice error">
      <template each="body.errors"><div>{#item}</div></template>
      <template else>{message}</template>
    </div>
  </template>
  <form method="post" action="/api/accounts" class="card stack" data-sinew-reset>
    <label class="field">User name <input name="name" autocomplete="off"></label>
    <label class="field">E-mail <input name="email" inputmode="email" autocomplete="off"></label>
    <div><button class="primary">Create account</button></div>
  </form>
  <template><p class="notice success">The account “{name}” has been created.</p></template>
</sinew-request>
<style>
  /* A panel keeps its last good content after an error, but this message is about the last answer only. */
  sinew-request:not([state='success']) .success { display: none; }
</style>`,
};

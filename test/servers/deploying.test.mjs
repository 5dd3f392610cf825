// Follows the Django and Rails recipes of docs/deploying.md in new projects, in production mode.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { freePort } from '../../scripts/free-port.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { assertDeployed, BODY, NOTE, recipe } from '../support/server/deployed.mjs';
import { ROOT, run, scratchFolder } from '../support/server/package.mjs';
import { python, waitFor } from './support/sites.mjs';

/** A folder with these files, in which the recipe's shell commands have run. */
function project(heading, files) {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'dist/cdn'), join(folder, 'node_modules/sinew-elements/dist/cdn'), { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  run(recipe(heading, 'sh'), folder);
  return folder;
}

async function serve(test, folder, program, argsFor) {
  const port = await freePort();
  const server = spawn(program, argsFor(port), { cwd: folder });
  test.after(() => server.kill());
  await waitFor(port, server);
  return `http://127.0.0.1:${port}/`;
}

describe("Django's ManifestStaticFilesStorage", () => {
  const settings = (staticUrl) => `
from pathlib import Path
import django
BASE_DIR = Path(__file__).parent
SECRET_KEY = "only for tests"
ALLOWED_HOSTS = ["127.0.0.1"]
ROOT_URLCONF = "urls"
INSTALLED_APPS = ["django.contrib.staticfiles"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [BASE_DIR]}]
STATIC_URL = "${staticUrl}"
${recipe('Django', 'python')}
if django.VERSION < (4, 2):
    STATICFILES_STORAGE = STORAGES["staticfiles"]["BACKEND"]`;

  const URLS = `
from django.conf import settings
from django.shortcuts import render
from django.urls import path
from django.views.static import serve
urlpatterns = [
    path("", render, {"template_name": "page.html"}),
    path("note.html", render, {"template_name": "note.html"}),
    path("static/<path:path>", serve, {"document_root": settings.STATIC_ROOT}),
]`;

  const OPTIONS = ['--settings=settings', '--pythonpath=.'];

  function collected(heading, staticUrl = '/static/') {
    const folder = project('Django', {
      'settings.py': settings(staticUrl),
      'urls.py': URLS,
      'page.html': `<!doctype html>${recipe(heading, 'django')}${BODY}`,
      'note.html': NOTE,
    });
    run(`${python()} -m django collectstatic --noinput ${OPTIONS.join(' ')}`, folder);
    return folder;
  }

  const start = (test, folder) =>
    serve(test, folder, python(), (port) => [
      '-m',
      'django',
      'runserver',
      '--noreload',
      ...OPTIONS,
      `127.0.0.1:${port}`,
    ]);

  it('serves a renamed auto.js, which finds its files', async (test) => {
    const scripts = await assertDeployed(await start(test, collected('Django')));
    assert.match(scripts[0], /^\/static\/sinew\/auto\.\w{12}\.js$/);
  });

  it('does so from another origin', async (test) => {
    const files = scratchFolder();
    const cdn = await serveFolder(files, { 'access-control-allow-origin': '*' });
    test.after(cdn.close);
    const folder = collected('Django', cdn.url);
    cpSync(join(folder, 'staticfiles'), files, { recursive: true });
    await assertDeployed(await start(test, folder));
    assert.match(cdn.requests.join(), /\/sinew\/\w{8}\/purify\.js/);
  });

  it('serves sinew.js and its sanitizer when only the renamed files are kept', async (test) => {
    const folder = collected('When every file is renamed');
    const { paths } = JSON.parse(readFileSync(join(folder, 'staticfiles/staticfiles.json'), 'utf8'));
    for (const original of Object.keys(paths)) rmSync(join(folder, 'staticfiles', original));
    assert.deepEqual(await assertDeployed(await start(test, folder)), [
      `/static/${paths['sinew/sinew.js']}`,
      `/static/${paths['sinew/purify.js']}`,
    ]);
  });
});

describe("Rails' public folder", () => {
  const APP = `
require "rails"
require "action_controller/railtie"
class App < Rails::Application
  config.root = __dir__
  config.eager_load = false
  config.secret_key_base = "only for tests"
  config.logger = Logger.new($stderr, level: :warn)
  config.public_file_server.enabled = true
end
App.initialize!
class PagesController < ActionController::Base
  layout "application"
end
App.routes.draw { root "pages#show" }
run App`;

  function start(test, head) {
    const folder = project('Rails', {
      'config.ru': APP,
      'app/views/layouts/application.html.erb': `<!doctype html>${head}<%= yield %>`,
      'app/views/pages/show.html.erb': BODY,
      'public/note.html': NOTE,
    });
    return serve(test, folder, 'rackup', (port) => ['-q', '-E', 'production', '-o', '127.0.0.1', '-p', port]);
  }

  it('serves auto.js with a version in its URL', async (test) => {
    await assertDeployed(await start(test, recipe('Rails', 'erb')));
  });

  it('serves it through an import map', async (test) => {
    const head = recipe('Rails', 'erb').replace(
      /<script.* src="(.*)">/,
      '<script type="importmap">{"imports": {"sinew": "$1"}}</script><script type="module">import "sinew"',
    );
    assert.match(head, /importmap/);
    await assertDeployed(await start(test, head));
  });
});

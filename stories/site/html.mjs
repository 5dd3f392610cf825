// A small server-rendered site for the frame's stories. It answers every request with a whole page, and would work
// just the same with no script.
import { text } from 'node:stream/consumers';

class Markup extends String {}

function spell(value) {
  if (Array.isArray(value)) return value.map(spell).join('');
  if (value instanceof Markup) return value;
  return String(value === false ? '' : (value ?? '')).replace(
    /[&<>"]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** Escapes whatever is put into it, but for other `html`. */
export const html = (texts, ...values) => new Markup(String.raw({ raw: texts }, ...values.map(spell)));

/** Gives a function that answers with a story's page around some content. */
export function pageOf(title, description) {
  return (content, { status = 200, subtitle } = {}) => [
    status,
    String(html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${subtitle ?? title}</title>
  <link rel="icon" href="/stories/icon.svg">
  <link rel="stylesheet" href="/stories/theme.css">
  <link rel="stylesheet" href="/stories/gallery/frame.css">
  <link rel="stylesheet" href="/stories/site/site.css">
  <script type="module" src="/src/define/index.ts"></script>
</head>
<body>
<main>
<h1>${title}</h1>
<p id="description">${description}</p>
<div id="canvas" class="stack">
${content}
</div>
</main>
</body>
</html>`),
  ];
}

export function redirect(context, path) {
  context.set('location', path);
  return [303, ''];
}

export async function posted(context) {
  return new URLSearchParams(await text(context.req));
}

/** A labelled field, with its error if it has one. */
export function field(label, name, value, { error, attributes = '' } = {}) {
  const marks = error && html` aria-invalid="true" aria-describedby="${name}-error"`;
  return html`<label class="field">${label}
      <input id="${name}" name="${name}" value="${value}" autocomplete="off"${marks}${new Markup(attributes && ` ${attributes}`)}>
    </label>${error && html`<p id="${name}-error" class="problem">${error}</p>`}`;
}

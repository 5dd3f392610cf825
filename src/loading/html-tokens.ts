// What a page's parser knows, and the tree that it leaves behind does not say, is read from the text.

const COMMENT = /<!--.*?(?:-->|$)/;
const RAW_TEXT = /<(script|style|textarea|title|noscript)(?=[\s/>]).*?(?:<\/\1\s*>|$)/;
const TAG = /<(\/?[a-z!][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/;
/** Steps over comments, attribute values and raw text, where a `<body>` is no tag. */
const TOKEN = /* @__PURE__ */ RegExp([COMMENT, RAW_TEXT, TAG].map(({ source }) => source).join('|'), 'gis');

export function isWholePage(html: string): boolean {
  if (!/<(!doctype|html|body)[\s>]/i.test(html)) return false;
  for (const [, , tag = ''] of html.matchAll(TOKEN)) if (/^(!doctype|html|body)$/i.test(tag)) return true;
  return false;
}

/** An inert parser has no script, so it would make elements of what is inside, and move those in the head to the body. */
export function withoutNoscript(html: string): string {
  if (!/<noscript/i.test(html)) return html;
  return html.replace(TOKEN, (token, rawTag?: string) => (rawTag?.toLowerCase() === 'noscript' ? '' : token));
}

export const FORM_NUMBER = 'data-sinew-form-number';

/** Gives each form a number, and the same to each control between its start tag and its end tag. Counts those controls. */
export function numberForms(html: string): { numbered: string; controls: number } {
  let [forms, controls, templates, isInForm] = [0, 0, 0, false];
  const numbered = html.replace(TOKEN, (token, rawTag?: string, otherTag?: string) => {
    const tag = (rawTag ?? otherTag ?? '').toLowerCase();
    if (tag === 'template' || tag === '/template') templates += tag === 'template' ? 1 : -1;
    if (templates > 0) return token;
    if (tag === '/form') isInForm = false;
    if (tag === 'form' && !isInForm) [forms, isInForm] = [forms + 1, true];
    else if (isInForm && /^(input|select|textarea|button)$/.test(tag)) controls++;
    else return token;
    return `<${tag} ${FORM_NUMBER}="${forms}"${token.slice(tag.length + 1)}`;
  });
  return { numbered, controls };
}

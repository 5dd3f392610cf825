// A sign-in gives the session a new CSRF token. With no page load, what is outside the frame would keep the old one.
import { pageOrigin } from '../../core/address.js';
import { contains } from '../../core/tree.js';
import { metaNamed } from '../../http/csrf.js';
import { isSameOrigin } from '../../http/encode.js';
import { formAction } from '../../http/form-encoding.js';
import type { Page } from '../../loading/page.js';
import { isUpdatable } from '../parts.js';

/** Django's, Spring's and ASP.NET's, of which one serves every form. */
const SHARED = ['csrfmiddlewaretoken', '_csrf', '__RequestVerificationToken'];
/** Rails's and Laravel's, for which the token in the head serves. */
const AS_IN_HEAD = ['authenticity_token', '_token'];

/** Reads an answer's tokens. Gives what writes them to the page. */
export function tokenRenewal(frame: Element, { content, tokens: metas }: Page): () => void {
  const tokens = new Map([
    ...SHARED.map((name) => [name, content.querySelector(`input[name=${name}]`)?.getAttribute('value')] as const),
    ...AS_IN_HEAD.map((name) => [name, metas.get('csrf-token')] as const),
  ]);
  return () => {
    const page = frame.ownerDocument;
    for (const [name, token] of metas) if (token) metaNamed(document, name)?.setAttribute('content', token);
    for (const input of page.querySelectorAll<HTMLInputElement>('form input[type=hidden]')) {
      const token = tokens.get(input.name);
      if (!token || !input.form || contains(frame, input) || !isUpdatable(input)) continue;
      if (isSameOrigin(formAction(input.form), pageOrigin())) input.value = token;
    }
  };
}

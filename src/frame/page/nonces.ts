import type { Answer } from '../../loading/answer.js';

/** Browsers hide the attribute, and keep the property. */
function pageNonce(page: Document, selector: string): string | undefined {
  return [...page.querySelectorAll<HTMLElement>(selector)].find(({ nonce }) => nonce)?.nonce;
}

export function policyOf({ response, page }: Answer): string {
  const metas = page?.head?.querySelectorAll('meta[http-equiv=content-security-policy i]') ?? [];
  const inMarkup = [...metas].map((meta) => meta.getAttribute('content'));
  return [response.headers.get('content-security-policy'), ...inMarkup].join();
}

/** Gives this page's nonce to each script and style that has its own answer's, and takes any other nonce away. */
export function exchangeNonces(answer: Answer, page: Document): void {
  const { head, content } = answer.page!;
  const policy = policyOf(answer);
  const forScripts = pageNonce(page, 'script[nonce]');
  const forStyles = pageNonce(page, 'style[nonce], link[nonce]') ?? forScripts;
  for (const element of [...(head?.querySelectorAll('[nonce]') ?? []), ...content.querySelectorAll('[nonce]')]) {
    const isServers = policy.includes(`'nonce-${element.getAttribute('nonce')}'`);
    const nonce = isServers && (element.localName === 'script' ? forScripts : forStyles);
    if (nonce) element.setAttribute('nonce', nonce);
    else element.removeAttribute('nonce');
  }
}

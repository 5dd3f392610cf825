// An answer's scripts run under this document's Content-Security-Policy, so the answer's own is applied here.
import type { Answer } from '../../loading/answer.js';

/** The scripts and styles of answers that had a nonce which their own policy names. */
const hadNonce = new WeakSet<Element>();

/** Browsers hide the attribute, and keep the property. */
function pageNonce(page: Document, selector: string): string | undefined {
  return [...page.querySelectorAll<HTMLElement>(selector)].find(({ nonce }) => nonce)?.nonce;
}

function policiesOf({ response, page }: Answer): string[] {
  const metas = page?.head?.querySelectorAll('meta[http-equiv=content-security-policy i]') ?? [];
  const inMarkup = [...metas].map((meta) => meta.getAttribute('content') ?? '');
  return [...(response.headers.get('content-security-policy')?.split(',') ?? []), ...inMarkup];
}

/** Gives this page's nonce to each script and style that has its own answer's, and takes any other nonce away. */
export function exchangeNonces(answer: Answer, page: Document): void {
  const { head, content } = answer.page!;
  const policies = policiesOf(answer).join();
  const forScripts = pageNonce(page, 'script[nonce]');
  const forStyles = pageNonce(page, 'style[nonce], link[nonce]') ?? forScripts;
  for (const element of [...(head?.querySelectorAll('[nonce]') ?? []), ...content.querySelectorAll('[nonce]')]) {
    if (policies.includes(`'nonce-${element.getAttribute('nonce')}'`)) hadNonce.add(element);
    const nonce = hadNonce.has(element) && (element.localName === 'script' ? forScripts : forStyles);
    if (nonce) element.setAttribute('nonce', nonce);
    else element.removeAttribute('nonce');
  }
}

function matchesSource(source: string, url: URL, self: string): boolean {
  if (source === "'self'") return url.origin === self;
  if (source === '*' || source === url.protocol) return true;
  const [, scheme, wildcard, host, path = '/'] = /^(?:(\w+:)\/\/)?(\*\.)?([^/']+)(\/.*)?$/.exec(source) ?? [];
  const isHost = wildcard ? url.host.endsWith(`.${host}`) : url.host === host;
  const isPath = path.endsWith('/') ? url.pathname.startsWith(path) : url.pathname === path;
  return isHost && isPath && (!scheme || scheme === url.protocol);
}

/** `script` is the one in the answer. One that only its hash would allow is refused. */
export function isAllowedBy(answer: Answer, script: Element, url: string | undefined): boolean {
  return policiesOf(answer).every((policy) => {
    const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
    const named = (name: string): string[] | undefined =>
      directives.find(([first]) => first!.toLowerCase() === name)?.slice(1);
    const sources = named('script-src-elem') ?? named('script-src') ?? named('default-src');
    if (!sources || (hadNonce.has(script) && sources.some((source) => source.startsWith("'nonce-")))) return true;
    if (sources.includes("'strict-dynamic'")) return false;
    if (url) return sources.some((source) => matchesSource(source, new URL(url), new URL(answer.response.url).origin));
    return sources.includes("'unsafe-inline'") && !sources.some((source) => /^'(nonce|sha\d+)-/.test(source));
  });
}

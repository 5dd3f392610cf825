// A `<meta>` refresh that is put into the page cannot be called off again, so a frame keeps the time itself.
import { windowOf } from '../../core/dom.js';
import { after } from '../../core/timers.js';
import { isSamePage } from '../../http/encode.js';
import type { Answer } from '../../loading/answer.js';
import { baseOf } from '../../loading/rebase.js';

export const REFRESH = 'meta[http-equiv=refresh i]';

/** Starts the refresh that an answer asks for, if any. Returns how to call it off. */
export function scheduleRefresh(frame: Element, { page, response }: Answer): (() => void) | undefined {
  const written = response.headers.get('refresh') ?? page?.head?.querySelector(REFRESH)?.getAttribute('content');
  const [, seconds, , address = ''] =
    /^\s*([\d.]+)(?:[\s;,]+(?:url\s*=\s*)?(['"]?)(.*?)\2)?\s*$/is.exec(written ?? '') ?? [];
  const base = address ? baseOf(page!, response.url) : response.url;
  if (seconds === undefined || !URL.canParse(address, base)) return undefined;
  const { href, protocol } = new URL(address, base);
  if (protocol === 'javascript:') return undefined;
  const view = windowOf(frame);
  const delay = (parseInt(seconds) || 0) * 1000;
  return after(view, delay, () => {
    // As in the browser, a page that stays for a second or less leaves no entry in the history.
    if (!address || (isSamePage(href, view.location.href) && !href.includes('#'))) view.location.replace(href);
    else view.location[delay > 1000 ? 'assign' : 'replace'](href);
  });
}

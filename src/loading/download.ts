import { fileOf } from '../http/attachment.js';
import type { RequestResult } from '../http/types.js';

/** Safari reads the file some time after the click. */
const URL_LIFETIME = 10_000;

/** Saves a response as a file, under the name that the server gave it. */
export function download(response: RequestResult): void {
  const file = fileOf(response);
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME);
}

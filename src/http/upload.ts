// Only `XMLHttpRequest` reports an upload's progress: a streamed `fetch` body fails on HTTP/1.1, in Firefox and in Safari.
// But it cannot refuse a redirect, and has another origin asked for a preflight, so it is used only where it must be.
import { viaFetch, type Transfer } from './transfer.js';
import type { OutgoingRequest, Progress, RawResponse } from './types.js';

function headersOf(xhr: XMLHttpRequest): Headers {
  return new Headers(
    [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)/gm)].map(
      ([, name, value]) => [name!, value!] as [string, string],
    ),
  );
}

function viaXhr(request: OutgoingRequest, { headers, signal, onProgress }: Transfer): Promise<RawResponse> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    const relay =
      (direction: Progress['direction']) =>
      ({ loaded, total, lengthComputable }: ProgressEvent) =>
        onProgress({ direction, loaded, total: lengthComputable ? total : undefined });
    xhr.open(request.method, request.url);
    xhr.responseType = 'arraybuffer';
    xhr.withCredentials = request.credentials === 'include';
    headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = relay('upload');
    xhr.onprogress = relay('download');
    xhr.onerror = xhr.onabort = reject;
    xhr.onload = () => {
      const { status, responseURL: url } = xhr;
      const bytes = new Uint8Array((xhr.response as ArrayBuffer | null) ?? new ArrayBuffer(0));
      resolve({ status, url, bytes, headers: headersOf(xhr), redirected: url !== request.url.split('#')[0] });
    };
    signal.onabort = () => xhr.abort();
    xhr.send(request.body);
  });
}

/** Whether the server takes a plain request but not one with a preflight. Only then can a failed upload be sent again. */
async function refusesPreflights(upload: OutgoingRequest, { signal }: Transfer): Promise<boolean> {
  const head = { ...upload, method: 'HEAD', body: undefined };
  const probe = (send: typeof viaFetch, headers?: HeadersInit): Promise<RawResponse> =>
    send(head, { signal, headers: new Headers(headers), staysHome: false, onHead: () => false, onProgress() {} });
  // Firefox may report no progress for an upload that did leave, so it must be asked for the very same preflight. The
  // others make none for a request without a body, unless a header calls for it.
  const isFirefox = /Gecko\//.test(globalThis.navigator.userAgent);
  const [plain, preflighted] = await Promise.allSettled([
    probe(viaFetch),
    isFirefox ? probe(viaXhr) : probe(viaFetch, { 'content-type': 'application/json' }),
  ]);
  return plain.status === 'fulfilled' && preflighted.status === 'rejected';
}

/** Sends an upload with its progress. Gives nothing if that is not to be had, and nothing was sent. */
export async function withProgress(
  request: OutgoingRequest,
  transfer: Transfer,
  isForeign: boolean,
): Promise<RawResponse | undefined> {
  let hasBegun = false;
  const onProgress = (progress: Progress): void => {
    hasBegun ||= progress.loaded > 0;
    transfer.onProgress(progress);
  };
  try {
    return await viaXhr(request, { ...transfer, onProgress });
  } catch (error) {
    if (isForeign && !hasBegun && (await refusesPreflights(request, transfer))) return undefined;
    throw error;
  }
}

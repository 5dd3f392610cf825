import type { Head, OutgoingRequest, Progress, RawResponse } from './types.js';

export interface Transfer {
  headers: Headers;
  /** Refuses a redirect to another origin. */
  staysHome: boolean;
  signal: AbortSignal;
  /** Returns whether to read the body. */
  onHead(head: Head): boolean;
  /** May abort the signal. */
  onProgress(progress: Progress): void;
}

export async function viaFetch(request: OutgoingRequest, transfer: Transfer): Promise<RawResponse> {
  const { method, body, credentials } = request;
  const mode = transfer.staysHome ? 'same-origin' : 'cors';
  const response = await fetch(request.url, {
    method,
    body,
    credentials,
    mode,
    ...request.fetchOptions,
    headers: transfer.headers,
    signal: transfer.signal,
  });
  const { status, headers, url, redirected } = response;

  // The length of a compressed body is not the length that is read.
  const total = (!headers.has('content-encoding') && Number(headers.get('content-length'))) || undefined;
  const isWanted = transfer.onHead({ status, headers, url, redirected }) && method !== 'HEAD';
  if (!isWanted) void response.body?.cancel().catch(() => {});
  const reader = isWanted ? response.body?.getReader() : undefined;
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    chunks.push(chunk);
    transfer.onProgress({ direction: 'download', loaded: (loaded += chunk.length), total });
    transfer.signal.throwIfAborted();
  }

  const bytes = new Uint8Array(loaded);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return { status, headers, url, redirected, bytes };
}

function headersOf(xhr: XMLHttpRequest): Headers {
  return new Headers(
    [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)/gm)].map(
      ([, name, value]) => [name!, value!] as [string, string],
    ),
  );
}

/** For upload progress: a streamed `fetch` body fails on HTTP/1.1, and in Firefox and Safari. */
export function viaXhr(request: OutgoingRequest, { headers, signal, onProgress }: Transfer): Promise<RawResponse> {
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

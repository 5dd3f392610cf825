export type ResponseKind = 'json' | 'html' | 'text';

export interface Progress {
  direction: 'upload' | 'download';
  /** In bytes. */
  loaded: number;
  /** Undefined when it is not known. */
  total: number | undefined;
}

/** A request as middleware and `sinew-load` see it. All of it can be changed. */
export interface OutgoingRequest {
  method: string;
  /** Absolute. */
  url: string;
  headers: Headers;
  body: XMLHttpRequestBodyInit | undefined;
  credentials: RequestCredentials;
  /** Milliseconds for each attempt, body included. 0 for none. */
  timeout: number;
  /** How many more attempts an idempotent request may have. */
  retry: number;
  maxBytes: number;
  /** How to read the response, whatever its content type. */
  as?: ResponseKind;
  /** False to send none of the page's CSRF tokens. */
  csrf?: boolean;
  signal?: AbortSignal;
  progress?: (progress: Progress) => void;
  /** @internal Report the upload of any body. That of files and of large bodies always is. */
  watchUpload?: boolean;
  /** @internal What `fetch` takes beyond the above. `XMLHttpRequest` has none of it. */
  fetchOptions?: Pick<RequestInit, 'cache' | 'mode' | 'referrer'>;
  /** @internal Hears the headers. It may `skip` the body, or take it as a `file`, of any size and for as long as it flows. */
  onHead?: (head: Head) => 'skip' | 'file' | undefined;
}

export interface RequestResult<Body = unknown> {
  /** Whether the status is 2xx and nothing went wrong. */
  ok: boolean;
  /** 0 if no response came. */
  status: number;
  headers: Headers;
  /** After any redirects. */
  url: string;
  redirected: boolean;
  /** Parsed JSON, text, or a `Blob`. Undefined for an empty body. */
  body: Body;
  /** The decoded body. Empty for a binary one. */
  text: string;
  error: Error | undefined;
}

export type Middleware = (
  request: OutgoingRequest,
  next: (request: OutgoingRequest) => Promise<RequestResult>,
) => Promise<RequestResult>;

export type Head = Pick<RequestResult, 'status' | 'headers' | 'url' | 'redirected'>;

/** What a transport gives back. */
export interface RawResponse extends Head {
  bytes: Uint8Array<ArrayBuffer>;
}

declare module '../core/plugins/types.js' {
  interface Plugin {
    /** Wraps every request. */
    middleware?: readonly Middleware[];
  }
}

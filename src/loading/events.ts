import type { OutgoingRequest, Progress, RequestResult } from '../http/types.js';

/**
 * Why a request is made. `load`: the source is new, or back online. `refresh`: a write has succeeded.
 * `submit` and `input`: a form was sent, or typed in.
 */
export type LoadCause = 'load' | 'reload' | 'poll' | 'refresh' | 'submit' | 'input';

export interface LoadDetail {
  request: OutgoingRequest;
  cause: LoadCause;
}

export interface LoadedDetail extends LoadDetail {
  response: RequestResult;
  /** After `select`. For HTML, a sanitized `DocumentFragment`. */
  data: unknown;
}

export type ProgressDetail = LoadDetail & Progress;

declare module '../core/errors.js' {
  interface ErrorDetail extends Partial<LoadDetail> {
    /** If a server answered. */
    response?: RequestResult;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-load': CustomEvent<LoadDetail>;
    'sinew-loaded': CustomEvent<LoadedDetail>;
    'sinew-render': CustomEvent<LoadedDetail>;
    'sinew-progress': CustomEvent<ProgressDetail>;
    'sinew-aborted': CustomEvent<LoadDetail>;
  }
}

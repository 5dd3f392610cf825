import type { OutgoingRequest, Progress, RequestResult } from '../http/types.js';
import type { Verdict } from './verdict.js';

/**
 * Why a request is made. `load`: the source is new, or back online. `refresh`: a write has succeeded.
 * `submit` and `input`: a form was sent, or typed in. `link` and `history`: a link was followed, or Back or Forward.
 */
export type LoadCause = 'load' | 'reload' | 'poll' | 'refresh' | 'submit' | 'input' | 'link' | 'history';

export type RequestState = 'idle' | 'loading' | 'success' | 'empty' | 'error';

export interface LoadDetail {
  request: OutgoingRequest;
  cause: LoadCause;
  /** The form that was sent, if one was. */
  form?: HTMLFormElement;
  /** The button that sent it. */
  submitter?: HTMLElement;
}

export interface AnswerDetail extends LoadDetail {
  /** Its `status` is 0 if no answer came. */
  response: RequestResult;
  verdict: Verdict;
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
    'sinew-answer': CustomEvent<AnswerDetail>;
    'sinew-loaded': CustomEvent<LoadedDetail>;
    'sinew-render': CustomEvent<LoadedDetail>;
    'sinew-progress': CustomEvent<ProgressDetail>;
    'sinew-aborted': CustomEvent<LoadDetail>;
  }
}

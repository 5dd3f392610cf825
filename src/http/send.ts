import { contributions } from '../core/contributions.js';
import { UsageError } from '../core/errors.js';
import { decode } from './decode.js';
import { toUrl } from './encode.js';
import { abortErrorFor } from './errors.js';
import { isSafeMethod } from './prepare.js';
import { attemptWithRetries } from './retry.js';
import type { Middleware, OutgoingRequest, RawResponse, RequestResult } from './types.js';
import { asWrite } from './writes.js';

async function overNetwork(request: OutgoingRequest): Promise<RequestResult> {
  // A layer may have set a relative URL.
  const attempt = (): Promise<RawResponse> => attemptWithRetries({ ...request, url: toUrl(request.url) });
  return decode(await (isSafeMethod(request.method) ? attempt() : asWrite(attempt)), request);
}

/** Sends a request through its own middleware, then through that of plugins, and then over the network. */
export async function send(request: OutgoingRequest, own: readonly Middleware[] = []): Promise<RequestResult> {
  const layers = [...own, ...contributions<Middleware>('middleware').members.values()];

  const pass = async (current: OutgoingRequest, index: number): Promise<RequestResult> => {
    const layer = layers[index];
    if (!layer) return overNetwork(current);
    const result = await layer(current, (changed = current) => pass(changed, index + 1));
    if (!result) throw new UsageError('A middleware must return the response: return next(req).');
    return result;
  };

  const result = await pass(request, 0);
  if (request.signal?.aborted) throw abortErrorFor(request);
  return result;
}

import { AppError } from '../kernel/errors.js';
import { beginOutgoing } from './outgoing.js';

/** The vendors' fixed path segments are lower-case words, or a version. Any other is an id. */
const ID_SEGMENT = /(?<=\/)(?!(?:[a-z_]+|v\d)(?:\/|$))[^/]+/g;

/** `fetch`, observed until the reply's headers come. No trace header goes to the vendor. */
export async function observedFetch(
  dependency: string,
  target: string | URL,
  init: RequestInit,
): Promise<Response> {
  const { hostname, pathname } = new URL(target);
  const { method = 'GET', signal } = init;
  const template = pathname.replace(ID_SEGMENT, ':id');
  const observation = beginOutgoing({
    dependency,
    operation: `${method} ${template}`,
    attributes: {
      'http.request.method': method,
      'server.address': hostname,
      'url.template': template,
    },
  });
  try {
    const response = await fetch(target, init);
    observation?.span?.setAttribute('http.response.status_code', response.status);
    observation?.end(response.ok ? undefined : String(response.status));
    return response;
  } catch (error) {
    observation?.end(signal?.reason instanceof AppError ? signal.reason.code : 'UNAVAILABLE');
    throw error;
  }
}

import { backOff } from './back-off.js';
import { CookieJar } from './cookie-jar.js';
import { isProblem, noAnswer, readProblem } from './problem-error.js';

export interface ClientOptions {
  /** The BFF as browsers reach it. The page's own origin unless given. */
  baseUrl?: string;
  /** The BFF as a server reaches it; used wherever there is no page. */
  internalUrl?: string;
  /** On a server: the visitor's `Cookie` header. Make a client for each visitor. */
  cookie?: string;
  /** On a server: hand each `Set-Cookie` line back to the visitor. */
  onSetCookie?: (line: string) => void;
  /** On a server that is in `TRUST_PROXY`: the visitor's IP address, so that limits count them apart. */
  visitorAddress?: string;
  /** A bearer token, for a client that does not use cookies. */
  token?: string | (() => string | Promise<string>);
  /** Sent as `Accept-Language`. A browser sends its own. */
  language?: string;
  /** Ties every call to the request being rendered. Each call gets its own unless given. */
  requestId?: string;
  /** Further tries of a call that is safe to repeat; 2 unless given. */
  retries?: number;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** Not a `Request`: in Node, one that has been collected no longer passes on its signal's abort. */
export interface Outgoing {
  url: string;
  method: string;
  headers: Headers;
  body: string | undefined;
  signal: AbortSignal | undefined;
}

export interface Transport {
  /** Chosen at each call: a server may load a module that makes a client for the browser. */
  baseUrl: () => string;
  /** Resolves with a good response only; anything else is a `ProblemError`. */
  send: (request: Outgoing, isRepeatable: boolean) => Promise<Response>;
}

const LONGEST_RETRY_AFTER_MS = 2000;

/** Not `randomUUID`, which browsers hide from pages on plain HTTP. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function chooseBaseUrl({ baseUrl, internalUrl }: ClientOptions): string {
  const page = (globalThis as { document?: { location: { origin: string } } }).document;
  const chosen = page ? (baseUrl ?? page.location.origin) : (internalUrl ?? baseUrl);
  if (!chosen) throw new TypeError('Outside a browser, give baseUrl or internalUrl.');
  return chosen.replace(/\/+$/, '');
}

/** What every call passes: headers, cookies, problems and retries. */
export function createTransport(options: ClientOptions): Transport {
  const { token, language, retries = 2, fetch: fetchOnce = fetch } = options;
  const jar = new CookieJar(options.cookie ?? '');

  async function attempt({ url, ...original }: Outgoing, requestId: string): Promise<Response> {
    const request = { ...original, headers: new Headers(original.headers) };
    const bearer = typeof token === 'function' ? await token() : token;
    const headers = {
      'x-request-id': requestId,
      'x-csrf': request.method !== 'GET' && '1',
      'accept-language': language,
      'x-forwarded-for': options.visitorAddress,
      authorization: bearer && `Bearer ${bearer}`,
      cookie: jar.header(),
    };
    for (const [name, value] of Object.entries(headers)) {
      if (value) request.headers.set(name, value);
    }
    const response = await fetchOnce(url, { ...request, credentials: 'include' }).catch(
      (cause: unknown) => {
        request.signal?.throwIfAborted();
        throw noAnswer(requestId, cause);
      },
    );
    // A browser keeps these lines to itself, so there the list is empty.
    for (const line of response.headers.getSetCookie()) {
      jar.accept(line);
      options.onSetCookie?.(line);
    }
    if (!response.ok) throw await readProblem(response, requestId);
    return response;
  }

  async function send(request: Outgoing, isRepeatable: boolean): Promise<Response> {
    const requestId = options.requestId ?? randomId();
    for (let failures = 0; ; failures++) {
      try {
        return await attempt(request, requestId);
      } catch (error) {
        // A 504 has used up its budget, and a second one would only double the wait.
        const mayPass =
          isProblem(error, 'UNAVAILABLE') && error.retryAfterMs <= LONGEST_RETRY_AFTER_MS;
        if (!mayPass || !isRepeatable || failures >= retries) throw error;
        await backOff(failures, error.retryAfterMs, request.signal);
      }
    }
  }

  return { baseUrl: () => chooseBaseUrl(options), send };
}

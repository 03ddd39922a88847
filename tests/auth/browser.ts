import { apiAt } from '../support/api.js';

export const CSRF = { 'x-csrf': '1' };

/** A client that keeps cookies, and like a browser sends them to every port of the host. */
export function newBrowser(url: string, jar = new Map<string, string>()) {
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');
  function keep(headers: Headers) {
    for (const line of headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
  }
  async function send(method: string, path: string, body?: unknown, headers = {}) {
    const reply = await apiAt(url).send(method, path, body, { cookie: cookie(), ...headers });
    keep(reply.headers);
    return reply;
  }
  return {
    jar,
    cookie,
    keep,
    get: (path: string) => send('GET', path),
    post: (path: string, body?: unknown, headers: object = CSRF) =>
      send('POST', path, body, headers),
  };
}

export type Browser = ReturnType<typeof newBrowser>;

import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createClient } from '../../bff/client/index.js';
import { collectGarbage } from '../support/collect-garbage.js';

type Answer = (response: ServerResponse) => unknown;

let baseUrl: string;
let answers: Answer[];
let seen: { url?: string; headers: IncomingHttpHeaders; body: string; isOpen: boolean }[];

/** Gives the scripted answers in turn: the failures that a healthy stack will not produce. */
const server = createServer(async (request, response) => {
  const body = Buffer.concat(await request.toArray()).toString();
  const entry = { url: request.url, headers: request.headers, body, isOpen: true };
  seen.push(entry);
  response.on('close', () => (entry.isOpen = false));
  answers.shift()!(response);
});

const json =
  (status: number, body: object, headers = {}): Answer =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(body));
const problem = (status: number, code: string, headers = {}) =>
  json(status, { status, code, detail: 'No.' }, headers);
const reset: Answer = (response) => response.destroy();
const frame = (id: number, event = 'booking') =>
  `event: ${event}\nid: ${id}\ndata: {"version":${id}}\n\n`;
const path = { id: 'Bkg-1' };

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
beforeEach(() => void (seen = []));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

describe('a call', () => {
  test('keeps its idempotency key, request id and body across retries', async () => {
    answers = [reset, problem(503, 'UNAVAILABLE'), json(201, path)];
    const booking = await createClient({ baseUrl }).post('/api/bookings', {
      body: { quoteId: 'q' },
    });
    expect(booking).toEqual(path);
    const tries = seen.map(({ headers, body }) => [
      headers['idempotency-key'],
      headers['x-request-id'],
      body,
    ]);
    const id = expect.stringMatching(/^[\da-f]{32}$/);
    expect(tries[0]).toEqual([id, id, '{"quoteId":"q"}']);
    expect(tries).toEqual([tries[0], tries[0], tries[0]]);
  });

  test('sends the language, the CSRF header and the caller’s own ids to the internal address', async () => {
    answers = [json(200, {})];
    const options = { language: 'de-CH', requestId: 'render-1', token: async () => 'secret' };
    const client = createClient({
      baseUrl: 'http://127.0.0.1:1',
      internalUrl: `${baseUrl}/`,
      ...options,
    });
    await client.post('/api/bookings/{id}/cancel', {
      path: { id: 'a/b?c' },
      idempotencyKey: 'mine',
    });
    expect(seen[0]!.url).toBe('/api/bookings/a%2Fb%3Fc/cancel');
    expect(seen[0]!.headers).toMatchObject({
      'accept-language': 'de-CH',
      'x-csrf': '1',
      'x-request-id': 'render-1',
      'idempotency-key': 'mine',
      authorization: 'Bearer secret',
    });
  });

  test.each([
    ['that is not safe to repeat', '/api/quotes', reset, { status: 0, code: 'UNAVAILABLE' }],
    [
      'that used up its budget',
      '/api/bookings',
      problem(504, 'DEADLINE_EXCEEDED'),
      { status: 504 },
    ],
    [
      'that is told to wait long',
      '/api/bookings',
      problem(503, 'UNAVAILABLE', { 'retry-after': '30' }),
      { retryAfterMs: 30_000 },
    ],
  ])('%s is sent once', async (_, route, answer, error) => {
    answers = [answer];
    await expect(createClient({ baseUrl }).post(route, { body: {} })).rejects.toMatchObject(error);
    expect(seen).toHaveLength(1);
  });

  test('gives up after its retries, and reads a proxy’s page as a problem', async () => {
    const page: Answer = (response) => response.writeHead(502).end('<h1>Bad gateway</h1>');
    answers = [page, page];
    const call = createClient({ baseUrl, retries: 1 }).get('/auth/me');
    await expect(call).rejects.toMatchObject({
      name: 'ProblemError',
      code: 'UNAVAILABLE',
      status: 502,
    });
    expect(seen).toHaveLength(2);
  });

  test('ends with the caller’s abort', async () => {
    const leaving = new AbortController();
    answers = [() => leaving.abort()];
    const call = createClient({ baseUrl }).get('/auth/me', { signal: leaving.signal });
    await expect(call).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('on a server needs an address', async () => {
    const client = createClient();
    await expect(client.get('/auth/me')).rejects.toThrow('give baseUrl or internalUrl');
  });
});

describe('an event stream', () => {
  const open = (signal?: AbortSignal) =>
    createClient({ baseUrl, retries: 0 }).events('/api/bookings/{id}/events', { path, signal });

  test('resumes after an end and an outage, drops half an event, and stops at complete', async () => {
    answers = [
      (response) => response.end(`: heartbeat\n\n${frame(1)}event: booking\ndata: {"vers`),
      problem(503, 'UNAVAILABLE'),
      (response) => response.write(frame(2) + frame(3, 'complete')),
    ];
    const versions = [];
    for await (const { data } of open()) versions.push(data.version);
    expect(versions).toEqual([1, 2, 3]);
    expect(seen.map(({ headers }) => headers['last-event-id'])).toEqual([undefined, '1', '1']);
  });

  test('throws a lasting refusal', async () => {
    answers = [problem(404, 'NOT_FOUND')];
    await expect(open().next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  test.each(['an abort', 'leaving the loop'])('closes its connection on %s', async (how) => {
    answers = [(response) => response.write(frame(1))];
    const leaving = new AbortController();
    for await (const { event } of open(leaving.signal)) {
      expect(event).toBe('booking');
      await collectGarbage();
      if (how === 'an abort') leaving.abort();
      else break;
    }
    await expect.poll(() => seen.map(({ isOpen }) => isOpen)).toEqual([false]);
  });
});

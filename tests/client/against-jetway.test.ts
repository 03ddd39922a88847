import { afterAll, beforeAll, expect, test } from 'vitest';
import { createClient, isProblem } from '../../bff/client/index.js';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { PASSWORD } from '../support/api.js';
import { type Stack, startStack } from '../support/stack.js';

let stack: Stack;
beforeAll(async () => void (stack = await startStack()));
afterAll(() => stack.close());

/** As a server-rendered page makes one: for one visitor, collecting the cookies to hand back. */
function render(cookie?: string) {
  const lines: string[] = [];
  const client = createClient({
    internalUrl: stack.url,
    cookie,
    onSetCookie: (line) => lines.push(line),
  });
  return { client, lines, cookie: () => lines.map((line) => line.split(';')[0]).join('; ') };
}

test('cookies pass both ways, through a refresh and a sign-out', async () => {
  const first = render();
  const body = { email: 'ada@example.com', password: PASSWORD, displayName: 'Ada' };
  await first.client.post('/auth/session/register', { body });

  stack.clock.advance(16 * MINUTE_MS);
  const second = render(`theme=dark; ${first.cookie()}`);
  expect((await second.client.get('/api/pages/home')).user.displayName).toBe('Ada');
  await second.client.get('/auth/me');
  expect(second.lines, 'one refresh serves both calls').toHaveLength(2);
  expect(second.cookie()).not.toBe(first.cookie());

  expect(await second.client.post('/auth/logout')).toBeUndefined();
  await expect(second.client.get('/auth/me')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('a problem has its code, its fields and the id of the request', async () => {
  const client = createClient({ baseUrl: stack.url, requestId: 'render-42' });
  const body = { email: 'not an address', password: PASSWORD, displayName: 'Ada' };
  const error = await client.post('/auth/register', { body }).catch((thrown) => thrown);
  expect([isProblem(error, 'VALIDATION_ERROR'), isProblem(error, 'NOT_FOUND')]).toEqual([
    true,
    false,
  ]);
  expect(error.fields).toEqual({ email: expect.any(String) });
  expect(error.problem.requestId).toBe('render-42');
});

test('a search is followed to its end', async () => {
  const client = createClient({ baseUrl: stack.url, token: (await stack.newCustomer()).token });
  const { key } = await client.post('/api/flights/search', {
    body: { origin: 'BOM', destination: 'DXB', date: stack.dateIn(30) },
    headers: { prefer: 'respond-async' },
  });
  const events = [];
  for await (const event of client.events('/api/flights/events', { query: { key } }))
    events.push(event);
  const page = await client.get('/api/flights/details', { query: { key } });
  expect(page.total).toBeGreaterThan(0);
  expect(events.at(-1)).toMatchObject({ event: 'complete', data: { total: page.total } });
});

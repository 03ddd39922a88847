import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Stack, startStack } from '../support/stack.js';

const AS_A_BROWSER = { accept: 'text/html,*/*' };

let stack: Stack;
beforeAll(async () => void (stack = await startStack({ parts: ['bff'] })));
afterAll(() => stack.close());

test.each([
  ['/', {}, 200, 'text/html'],
  ['/trips/Bkg-1?returned=1', {}, 200, 'text/html'],
  ['/nowhere', AS_A_BROWSER, 404, 'text/html'],
  ['/nowhere', {}, 404, 'application/problem+json'],
  ['/api/nowhere', AS_A_BROWSER, 404, 'application/problem+json'],
  ['/auth/nowhere', AS_A_BROWSER, 404, 'application/problem+json'],
  ['/assets/gone.js', {}, 404, 'application/problem+json'],
  ['/assets/', {}, 404, 'application/problem+json'],
])('%s with %o is %i %s', async (path, headers, status, type) => {
  const reply = await stack.api.get(path, headers);
  expect([reply.status, reply.headers.get('content-type')?.split(';')[0]]).toEqual([status, type]);
});

test('the page is checked on each visit, and its script is kept for a year', async () => {
  const page = await stack.api.get('/');
  expect(page.headers.get('cache-control')).toBe('no-cache');
  const again = { 'if-none-match': page.headers.get('etag')!, 'cache-control': 'max-age=0' };
  expect((await stack.api.get('/', again)).status).toBe(304);

  const script = await stack.api.get(/src="([^"]+\.js)"/.exec(page.body)![1]!);
  expect(script.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
  expect(script.headers.get('content-encoding')).toMatch(/^(br|gzip)$/);
});

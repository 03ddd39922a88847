import { expect, it } from 'vitest';
import { startStack } from '../support/stack.js';
import { backends } from '../support/backends.js';
import { PASSWORD } from '../support/api.js';
it.each(backends)('registers, signs in and refreshes on $name', async (backend) => {
  const stack = await startStack({ backend, parts: ['auth', 'bff'] });
  const c = await stack.newCustomer();
  expect((await c.get('/auth/me')).body.roles).toEqual(['CUSTOMER']);
  expect((await stack.api.post('/auth/login', { email: c.email, password: PASSWORD })).status).toBe(
    200,
  );
  expect((await stack.api.post('/auth/refresh', { refreshToken: c.refreshToken })).status).toBe(
    200,
  );
  expect((await stack.api.post('/auth/guest')).body.user.permissions).toEqual(['flight.search']);
  await stack.close();
});

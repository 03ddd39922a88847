import { describe, expect, it } from 'vitest';
import { UserAdminServiceDefinition } from '../../proto/gen/jetway/auth/v1/user_admin.js';
import type { Api } from '../support/api.js';
import { backends } from '../support/backends.js';
import { fieldsOf, newAccount, useAuthStack } from './auth-stack.js';

const USERS = '/api/admin/users';

const setRole = (api: Api, method: string, id: string, role: string) =>
  api.send(method, `${USERS}/${id}/roles/${role}`);

describe.each(backends)('administering users on $name', (backend) => {
  const stack = useAuthStack({ backend });

  it('is for admins alone, in the service as at the edge', async () => {
    const service = stack.rpcAs('bff', 'auth', UserAdminServiceDefinition);
    for (const user of [await stack.demo('customer'), await stack.demo('agent')]) {
      expect((await user.get(USERS)).status).toBe(403);
      expect((await setRole(user, 'PUT', user.id, 'ADMIN')).status).toBe(403);
      const grant = { userId: user.id, role: 'ADMIN', granted: true };
      await expect(service.setRole(grant, user)).rejects.toMatchObject({ code: 'FORBIDDEN' });
      await expect(service.setRole(grant)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    }
  });

  it('finds accounts whatever the case or accent, a page at a time', async () => {
    const admin = await stack.demo('admin');
    for (const letter of ['c', 'a', 'b']) {
      await stack.api.post(
        '/auth/register',
        newAccount({ email: `${letter}@find.example`, displayName: 'Émile 100%' }),
      );
    }
    const find = async (query: Record<string, string>) => {
      const { users, nextCursor } = (await admin.get(`${USERS}?${new URLSearchParams(query)}`))
        .body;
      return { letters: users.map(({ email }) => email[0]).join(''), nextCursor };
    };
    const first = await find({ q: ' EMILE ', limit: '2' });
    expect(first.letters).toBe('ab');
    expect(await find({ q: 'émile', cursor: first.nextCursor })).toEqual({
      letters: 'c',
      nextCursor: null,
    });
    expect((await find({ q: '%' })).letters).toBe('abc');
    expect((await find({ q: 'B@find' })).letters).toBe('b');
    expect((await find({})).letters).toBe('abcddd');
    expect(fieldsOf(await admin.get(`${USERS}?cursor=nonsense`))).toEqual(['cursor']);
  });

  it('grants and revokes under the same token, and records each real change once', async () => {
    const [admin, user] = [await stack.demo('admin'), await stack.newCustomer()];
    await setRole(admin, 'PUT', user.id, 'agent');
    expect((await setRole(admin, 'PUT', user.id, 'AGENT')).body.roles).toEqual([
      'CUSTOMER',
      'AGENT',
    ]);
    expect((await user.get('/auth/me')).body.permissions).toContain('review.act');
    await setRole(admin, 'DELETE', user.id, 'AGENT');
    expect((await stack.refresh(user.refreshToken)).body.user.roles).toEqual(['CUSTOMER']);

    const trail = `${USERS}/${user.id}/audit?limit=1`;
    const by = {
      role: 'AGENT',
      actor: admin.id,
      actorName: 'Demo Admin',
      at: '2027-01-04T09:00:00.000Z',
    };
    const newest = (await admin.get(trail)).body;
    expect(newest.entries).toMatchObject([{ ...by, action: 'ROLE_REVOKED' }]);
    expect((await admin.get(`${trail}&cursor=${newest.nextCursor}`)).body).toMatchObject({
      entries: [{ ...by, action: 'ROLE_GRANTED' }],
      nextCursor: null,
    });
  });

  it('refuses an unknown role, an unknown user and a guest', async () => {
    const admin = await stack.demo('admin');
    const guest = (await stack.api.post('/auth/guest')).body.user;
    expect(fieldsOf(await setRole(admin, 'PUT', admin.id, 'GUEST'))).toEqual(['role']);
    expect((await admin.get(`${USERS}/nobody`)).status).toBe(404);
    expect((await setRole(admin, 'PUT', guest.id, 'CUSTOMER')).status).toBe(404);
  });

  it('shuts a disabled user out, and enabling revives no old sign-in', async () => {
    const [admin, user] = [await stack.demo('admin'), await stack.newCustomer()];
    expect((await admin.post(`${USERS}/${user.id}/disable`)).body.disabled).toBe(true);
    expect((await user.get('/auth/me')).status).toBe(401);
    expect((await stack.login(user.email)).status).toBe(401);
    await admin.post(`${USERS}/${user.id}/enable`);
    expect((await stack.refresh(user.refreshToken)).status).toBe(401);
    expect((await stack.login(user.email)).status).toBe(200);
  });

  it('keeps the last admin, even when two step down at once', async () => {
    const [first, second] = [await stack.demo('admin'), await stack.newCustomer()];
    expect((await setRole(first, 'DELETE', first.id, 'ADMIN')).body.code).toBe('INVALID_STATE');
    expect((await first.post(`${USERS}/${first.id}/disable`)).body.code).toBe('INVALID_STATE');
    const admins = [first, second];
    let [left, gone] = admins;
    for (let round = 0; round < 5; round++) {
      expect((await setRole(left, 'PUT', gone.id, 'ADMIN')).status).toBe(200);
      const replies = await Promise.all(
        admins.map((admin) => setRole(admin, 'DELETE', admin.id, 'ADMIN')),
      );
      expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
      [left, gone] = replies[0].status === 409 ? admins : admins.toReversed();
    }
  });
});

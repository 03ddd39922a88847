import { describe, expect, it } from 'vitest';
import { hashOf } from '../../services/auth/model/secrets.js';
import { PARTS } from '../../services/common/parts.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { backends } from '../support/backends.js';
import { ADULT, book } from '../support/purchase.js';
import { placesHolding } from '../support/stored-text.js';
import { useAuthStack } from './auth-stack.js';

describe.each(backends)('sign-ins do not pile up on $name', (backend) => {
  const stack = useAuthStack({ backend, env: { RATE_LIMIT_SCALE: '1' } });
  const tokenCount = async () =>
    (await stack.sql.selectFrom('authRefreshTokens').select('hash').execute()).length;

  async function refreshOften(refreshToken: string, times: number) {
    const tokens = [refreshToken];
    for (let turn = 0; turn < times; turn++) {
      stack.clock.advance(2 * MINUTE_MS);
      tokens.push((await stack.refresh(tokens.at(-1)!)).body.refreshToken);
    }
    return tokens;
  }

  it('keeps few tokens of a sign-in, and still knows an old one for a theft', async () => {
    const before = await tokenCount();
    const tokens = await refreshOften((await stack.newCustomer()).refreshToken, 10);
    expect(await tokenCount()).toBe(before + 2);
    expect((await stack.refresh(tokens[3])).status).toBe(401);
    expect((await stack.refresh(tokens.at(-1)!)).status).toBe(401);
    expect(await tokenCount()).toBe(before);
  });

  it('goes on from a token of the release, and knows that one for a theft too', async () => {
    const { refreshToken } = await stack.newCustomer();
    const released = 'r'.repeat(43);
    await stack.sql
      .updateTable('authRefreshTokens')
      .set({ hash: hashOf(released), familyHash: null })
      .where('hash', '=', hashOf(refreshToken))
      .execute();
    const latest = (await refreshOften(released, 4)).at(-1)!;
    expect(latest).toEqual(expect.any(String));
    expect((await stack.refresh(released)).status).toBe(401);
    expect((await stack.refresh(latest)).status).toBe(401);
  });

  it('deletes the tokens of sign-ins that end', async () => {
    const before = await tokenCount();
    const { email } = await stack.newCustomer();
    await (await stack.signIn(email)).post('/auth/logout-all');
    expect(await tokenCount()).toBe(before);
  });

  it('ends the sign-in that was used longest ago, to make room for the 101st', async () => {
    const first = await stack.newCustomer();
    const expiresAt = stack.clock.now() + 30 * DAY_MS + 1;
    const others = Array.from({ length: 98 }, (_, index) => `Ses${index}`);
    await stack.sql
      .insertInto('authSessions')
      .values(others.map((id) => ({ id, userId: first.id, expiresAt })))
      .execute();
    stack.clock.advance(MINUTE_MS);
    const hundredth = await stack.signIn(first.email);
    expect((await first.get('/auth/me')).status).toBe(200);
    await stack.signIn(first.email);
    expect((await stack.refresh(first.refreshToken)).status).toBe(401);
    expect((await hundredth.get('/auth/me')).status).toBe(200);
  });
});

describe.each(backends)('unused accounts on $name', (backend) => {
  const stack = useAuthStack({ backend, parts: PARTS });
  const users = () => stack.sql.selectFrom('authUsers').select(['id', 'idleSince']);
  const find = (id: string) => users().where('id', '=', id).executeTakeFirst();

  /** The job's next run is timed from the end of its last, so the clock must keep moving. */
  const hourly = <T>(read: () => T) =>
    expect.poll(() => {
      stack.clock.advance(HOUR_MS);
      return read();
    });

  it('deletes only those that nobody verified, used, managed or booked with', async () => {
    const [unused, verified, returning, managed, buyer] = await Promise.all(
      Array.from({ length: 5 }, () => stack.newCustomer()),
    );
    const token = await stack.mailedToken(verified.email, 'verify-email');
    await stack.api.post('/auth/email/verify', { token });
    await (await stack.demo('admin')).send('PUT', `/api/admin/users/${managed.id}/roles/AGENT`);
    await book(buyer, { date: stack.dateIn(200) });
    await unused.post('/api/account/travellers', { ...ADULT, familyName: 'Unusedmark' });
    expect(await placesHolding(stack, ['Unusedmark'])).toEqual(['booking_travellers']);
    const madeAt = stack.clock.now();
    stack.clock.advance(80 * DAY_MS);
    await (await stack.signIn(returning.email)).post('/auth/logout');
    stack.clock.advance(11 * DAY_MS);

    await hourly(() => find(unused.id)).toBeUndefined();
    await expect.poll(() => placesHolding(stack, ['Unusedmark'])).toEqual([]);
    await hourly(async () => (await find(buyer.id))?.idleSince).toBeGreaterThan(madeAt);
    for (const { email } of [verified, returning, managed, buyer]) {
      expect((await stack.login(email)).status).toBe(200);
    }
    for (const table of ['authUserRoles', 'authSessions'] as const) {
      const left = stack.sql.selectFrom(table).selectAll().where('userId', '=', unused.id);
      expect(await left.execute()).toEqual([]);
    }
  });

  it('keeps an account of the release', async () => {
    const [{ id, email }, newer] = [await stack.newCustomer(), await stack.newCustomer()];
    const asReleased = { idleSince: null, createdAt: 0 };
    await stack.sql.updateTable('authUsers').set(asReleased).where('id', '=', id).execute();
    await stack.signIn(email);
    stack.clock.advance(91 * DAY_MS);
    await hourly(() => find(newer.id)).toBeUndefined();
    expect(await find(id)).toEqual({ id, idleSince: null });
  });

  it('deletes none while the booking service cannot say who has booked', async () => {
    const { id } = await stack.newCustomer();
    await stack.restart(['auth', 'bff']);
    stack.clock.advance(91 * DAY_MS);
    const warning = expect.objectContaining({
      message: expect.stringMatching(/^unused accounts kept/),
    });
    await hourly(() => stack.logs).toContainEqual(warning);
    expect(await find(id)).toBeDefined();
    await stack.restart(PARTS);
    await hourly(() => find(id)).toBeUndefined();
  });

  it('keeps them for as long as the config says', async () => {
    await stack.restart(PARTS, { retention: { unusedAccountDays: 400 } });
    const older = await stack.newCustomer();
    stack.clock.advance(200 * DAY_MS);
    const newer = await stack.newCustomer();
    stack.clock.advance(201 * DAY_MS);
    await hourly(() => find(older.id)).toBeUndefined();
    expect(await find(newer.id)).toBeDefined();
  });
});

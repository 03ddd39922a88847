import { describe, expect, test } from 'vitest';
import { DEMO_PASSWORD } from '../../services/auth/model/demo-users.js';
import { PARTS } from '../../services/common/parts.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { PASSWORD } from '../support/api.js';
import { backends } from '../support/backends.js';
import { ADULT, book, cancelConfirmed, purchase, untilStatus } from '../support/purchase.js';
import { placesHolding } from '../support/stored-text.js';
import { peopleOf } from './people.js';
import { useShop } from './use-shop.js';

const heard: { bookingId: string; userId: string }[] = [];
const listeners = [
  { name: 'crm', on: ['booking.erased'], handle: (event) => heard.push(event.booking) },
];
const config = { guestCheckout: true, fees: [{ percent: 5 }], listeners };

let made = 0;

/** A person whose every detail can be searched for. */
function marked() {
  const letter = 'abcdefghijklmnopqrstuvwxyz'[made++];
  const digits = String(made).padStart(2, '0');
  const [givenName, familyName, displayName] = ['Zyx', 'Qwv', 'Jkl'].map(
    (start) => `${start}marked${letter}`,
  );
  const contact = { email: `marked-${letter}@example.com`, phone: `+4420794607${digits}` };
  const passport = { number: `MRK9900${digits}`, country: 'GB', expiresOn: `2039-07-${digits}` };
  const passenger = { ...ADULT, givenName, familyName, bornOn: `1971-03-${digits}`, passport };
  const marks = [
    givenName,
    familyName,
    displayName,
    passenger.bornOn,
    passport.number,
    passport.expiresOn,
  ];
  const party = { contact, passengers: [passenger] };
  return {
    ...contact,
    displayName,
    familyName,
    passport,
    party,
    marks: [...marks, ...Object.values(contact)],
  };
}

function usePeople(backend) {
  const shop = useShop(backend, {}, { config });
  const people = peopleOf(shop);
  return {
    shop,
    people,
    admin: () => people.login('demo-admin@example.com', DEMO_PASSWORD),
    erase: (api, password = PASSWORD) => api.post('/api/account/erase', { password }),
    untilGone: (marks: string[]) =>
      expect.poll(() => placesHolding(shop.stack, marks), { interval: 200 }).toEqual([]),
    async cancel(api, id: string) {
      await cancelConfirmed(api, id);
      await expect
        .poll(async () => (await api.get(`/api/bookings/${id}`)).body.cancellation.state)
        .toBe('REFUNDED');
    },
    /** An account with one trip, tomorrow or the day after. */
    async traveller() {
      const person = marked();
      const api = await people.register(person.email, person.displayName);
      const trip = { date: shop.stack.dateIn(2), brand: 'Flex' };
      return { ...person, api, booking: await purchase(api, trip, person.party) };
    },
  };
}

describe.each(backends)('erasure on $name', (backend) => {
  const { shop, people, admin, erase, untilGone, cancel, traveller } = usePeople(backend);

  test('leaves no mark in any table or key, and leaves the ledger and other people whole', async () => {
    const { api, booking, email, familyName, party, marks } = await traveller();
    const bystander = await traveller();
    await people.verify(email, api);
    const asGuest = await people.buyAsGuest(email, {}, party);
    const { passport, ...saved } = party.passengers[0];
    await api.post('/api/account/travellers', saved);
    const unpaid = await book(api, shop.trip(), party);
    await api.post(`/api/bookings/${unpaid.id}/cancel`, {});
    await api.post('/auth/email/change', { email: `new-${email}`, password: PASSWORD });
    const desk = `/api/admin/bookings/${booking.id}`;
    await shop.agent.post(`${desk}/notes`, { note: `${familyName} called.` });
    const refund = {
      amount: { ...booking.total, amount: '5.00' },
      reason: `${familyName} waited.`,
    };
    await shop.agent.post(`${desk}/refunds`, refund, { 'idempotency-key': 'goodwill' });
    await cancel(asGuest.guest, asGuest.id);
    await shop.sandbox.dispute((await shop.money(booking.id)).id);
    const dispute = await shop.untilCase(booking.id, 'DISPUTE');
    await shop.act(dispute, 'resolve', { note: `${familyName} withdrew it.` });
    await shop.sandbox.closeDispute((await shop.money(booking.id)).id, 'won');
    await shop.untilAction(booking.id, 'dispute_won');
    await shop.advance(4 * DAY_MS);

    const owner = await people.login(email);
    await owner.post('/api/flights/search', { origin: 'LIS', destination: 'SIN', ...shop.trip() });
    const tickets = [...booking.ticketNumbers, ...asGuest.booking.ticketNumbers];
    expect(await placesHolding(shop.stack, marks)).toEqual(
      expect.arrayContaining([
        'auth_users',
        'booking_bookings',
        'booking_history',
        'booking_travellers',
      ]),
    );
    const ledger = async () => (await (await admin()).get('/api/admin/sales.csv')).body;
    const before = await ledger();
    expect(before).toContain(booking.id);

    expect(await erase(owner)).toMatchObject({ status: 204 });
    await untilGone([...marks, ...tickets]);
    expect((await owner.get('/auth/me')).status).toBe(401);
    expect(await people.mailsTo(email, 'has been erased')).toHaveLength(1);
    expect(await ledger()).toBe(before);
    expect(JSON.stringify(shop.stack.logs)).not.toMatch(/marked/i);

    // The random id stays a while in events and in counts, where it names nobody.
    await shop.advance(6 * MINUTE_MS);
    const mayKeepId = /^redis (events|limit|search-result|search-rate|call-budget)$/;
    const keepingId = async () =>
      (await placesHolding(shop.stack, [api.id])).filter((place) => !mayKeepId.test(place));
    await expect.poll(keepingId, { interval: 200 }).toEqual([]);
    expect(heard).toContainEqual(
      expect.objectContaining({ bookingId: booking.id, userId: api.id }),
    );
    const secrets = (await shop.tables()).query.selectFrom('bookingBookings').select('id');
    expect(await secrets.where('passports', 'is not', null).execute()).toEqual([
      { id: bystander.booking.id },
    ]);

    const found = async (q: string) =>
      (await shop.agent.get(`/api/admin/bookings?q=${q}`)).body.bookings;
    expect([await found(email), await found(familyName), await found(tickets[0])]).toEqual([
      [],
      [],
      [],
    ]);
    expect(await found(booking.reference)).toMatchObject([{ id: booking.id, passengers: [] }]);
    expect(await found(bystander.familyName)).toHaveLength(1);
    const linked = await (
      await people.guest()
    ).post(`${asGuest.path}/open`, { token: asGuest.token });
    expect(linked.status).toBe(400);
    expect((await (await people.register(email)).get('/api/bookings')).body.bookings).toEqual([]);
  });
});

describe.each(backends.slice(-1))('personal data on $name', (backend) => {
  const { shop, people, admin, erase, untilGone, cancel, traveller } = usePeople(backend);
  const refusal = async (reply) => {
    const { status, body } = await reply;
    return `${status} ${body.code} ${body.detail}`;
  };

  test('an export has the account, trips, notes and searches, and no cost or secret', async () => {
    const { api, booking, email, passport, displayName } = await traveller();
    await shop.purchase();
    await shop.agent.post(`/api/admin/bookings/${booking.id}/notes`, { note: 'Asked about bags.' });
    const { body } = await api.get('/api/account/export');
    expect(body).toMatchObject({
      account: { email, displayName, signIns: [{ startedAt: expect.any(String) }] },
      bookings: [{ id: booking.id, passengers: [{ passport }], payment: { status: 'CAPTURED' } }],
      recentSearches: [{ origin: 'BOM', destination: 'DXB' }],
    });
    expect(body.bookings[0].history).toContainEqual(
      expect.objectContaining({ by: 'agent', detail: 'Asked about bags.' }),
    );
    const { cost } = await shop.record(booking.id);
    expect(JSON.stringify(body)).not.toMatch(new RegExp(`argon2|Demo|"${cost.amount}"`));

    await shop.advance(11 * MINUTE_MS);
    const [later] = (await api.get('/api/account/export')).body.bookings;
    expect(later).toMatchObject({
      numbersMasked: true,
      passengers: [{ passport: { number: expect.stringMatching(/^\*/) } }],
    });
  });

  test('staff export and erase a guest, under their name; an unproven address gets nothing', async () => {
    const { email, party, passport, marks } = marked();
    const trip = await people.buyAsGuest(email, {}, party);
    await cancel(trip.guest, trip.id);
    const squatter = await people.register(email);
    expect((await squatter.get('/api/account/export')).body.bookings).toEqual([]);
    expect((await erase(squatter)).status).toBe(204);
    await people.tokenIn(email, 'has been erased');

    const staff = await admin();
    const address = { email: ` ${email.toUpperCase()}` };
    expect((await staff.post('/api/admin/personal-data/export', address)).body).toMatchObject({
      account: null,
      bookings: [{ id: trip.id, passengers: [{ passport }] }],
    });
    const eraseAddress = async () =>
      (await staff.post('/api/admin/personal-data/erase', address)).body;
    expect(await eraseAddress()).toEqual({ hadAccount: false, bookings: 1 });
    await untilGone(marks);
    expect(await eraseAddress()).toEqual({ hadAccount: false, bookings: 0 });
    const { displayName } = (await staff.get('/auth/me')).body;
    const named = (await shop.record(trip.id)).history.filter(
      (one) => one.actorName === displayName,
    );
    expect(named.map(({ action }) => action)).toEqual(['data_exported', 'erasure_asked']);
  });

  test('an open trip, refund or case refuses an erasure, and changes nothing', async () => {
    const { api, booking, email } = await traveller();
    const staff = await admin();
    const refusals = () =>
      Promise.all([
        refusal(erase(api)),
        refusal(staff.post('/api/admin/personal-data/erase', { email })),
        refusal(staff.post(`/api/admin/bookings/${booking.id}/erase`)),
      ]);
    const thrice = (words: string) =>
      Array(3).fill(expect.stringMatching(`^409 INVALID_STATE .*${booking.reference} ${words}`));
    expect((await erase(api, 'not the password')).body.errors).toMatchObject([
      { path: 'password' },
    ]);
    expect(await refusals()).toEqual(thrice('is not over'));

    await shop.sandbox.setFaults({ refundOutcome: { kind: 'pending', afterMs: HOUR_MS } });
    await cancelConfirmed(api, booking.id);
    await untilStatus(api, booking.id, 'CANCELLED');
    expect(await refusals()).toEqual(thrice('has money on its way back'));
    expect((await api.get(`/api/bookings/${booking.id}`)).body.contact.email).toBe(email);
  });

  test('a disputed booking waits for its agent; money that moves after an erasure is still booked', async () => {
    const { booking, marks, displayName, email } = await traveller();
    await shop.advance(4 * DAY_MS);
    const { id: paymentId } = await shop.money(booking.id);
    await shop.sandbox.dispute(paymentId);
    await shop.untilCase(booking.id, 'DISPUTE');
    const eraseOne = async () => (await admin()).post(`/api/admin/bookings/${booking.id}/erase`);
    expect(await refusal(eraseOne())).toMatch(/^409 .* is being looked at/);
    await shop.sandbox.closeDispute(paymentId, 'won');
    await expect.poll(async () => (await eraseOne()).status).toBe(204);
    await untilGone(marks.filter((mark) => mark !== displayName && mark !== email));
    expect((await (await people.login(email)).get('/api/bookings')).body.bookings).toEqual([]);

    const refund = { amount: { ...booking.total, amount: '5.00' }, reason: 'Goodwill.' };
    await shop.agent.post(`/api/admin/bookings/${booking.id}/refunds`, refund, {
      'idempotency-key': 'late',
    });
    await shop.untilAction(booking.id, 'refund_succeeded');
    const { ledger, mails } = await shop.record(booking.id);
    expect([ledger.at(-1).kind, mails.map(({ kind }) => kind)]).toEqual(['REFUND', ['confirmed']]);

    await shop.agent.post(`/api/admin/bookings/${booking.id}/notes`, { note: 'Latemark rang.' });
    expect(await placesHolding(shop.stack, ['Latemark'])).not.toEqual([]);
    expect((await eraseOne()).status).toBe(204);
    await untilGone(['Latemark']);
  });

  test('a stranger’s unpaid booking with the address does not block its owner', async () => {
    const { email, party, marks } = marked();
    const owner = await people.register(email);
    await people.verify(email, owner);
    const { id } = await book(await people.guest(), shop.trip(), party);
    expect((await erase(owner)).status).toBe(204);
    await shop.advanceUntil(HOUR_MS, async () => (await shop.record(id)).booking.erasedAt);
    await untilGone(marks);
  });

  test('an erasure that came by a mistyped address ends when the address is corrected', async () => {
    const { email, party } = marked();
    const owner = await people.register(email);
    await people.verify(email, owner);
    const guest = await people.guest();
    const { id } = await book(guest, shop.trip(), party);
    await erase(owner);
    await shop.untilAction(id, 'erasure_asked');
    const contact = { email: people.newAddress() };
    await shop.agent.post(`/api/admin/bookings/${id}/contact`, { contact });
    await guest.post(`/api/bookings/${id}/cancel`, {});
    const { query } = await shop.tables();
    const jobs = query.selectFrom('booking_jobs').select('type').where('type', '=', 'erase');
    await shop.advanceUntil(HOUR_MS, async () => (await jobs.execute()).length === 0);
    expect((await shop.record(id)).booking.contact).toMatchObject(contact);
  });

  test('staff cannot erase themselves, and an admin’s erasure takes their name from histories', async () => {
    const { email, displayName } = marked();
    const [agent, staff, { id }] = [
      await people.register(email, displayName),
      await admin(),
      await shop.book(),
    ];
    const role = `/api/admin/users/${agent.id}/roles/AGENT`;
    await staff.send('PUT', role);
    const addNote = () => agent.post(`/api/admin/bookings/${id}/notes`, { note: 'Seen.' });
    await expect.poll(async () => (await addNote()).status).toBe(204);
    await staff.send('DELETE', role);
    expect(await refusal(erase(agent))).toMatch(/^409 .* Only an admin/);
    const eraseAddress = (address: string) =>
      staff.post('/api/admin/personal-data/erase', { email: address });
    expect(await refusal(eraseAddress(staff.email))).toMatch(/^409 .* another admin/);
    expect(await refusal(eraseAddress('demo-agent@example.com'))).toMatch(/^409 .* demo user/);

    expect((await eraseAddress(email)).body).toEqual({ hadAccount: true, bookings: 0 });
    await untilGone([email, displayName]);
    expect((await shop.record(id)).history.at(-1)).toMatchObject({
      actor: `agent:${agent.id}`,
      actorName: null,
      detail: 'Seen.',
    });
  });

  test('an erasure outlasts restarts and services that are down, and an export is whole or refused', async () => {
    const { api, booking, marks } = await traveller();
    await cancel(api, booking.id);
    const without = (...down: string[]) =>
      shop.stack.restart(PARTS.filter((part) => !down.includes(part)));

    await without('booking');
    expect((await erase(api)).status).toBe(503);
    await without('flight', 'payment');
    expect((await api.get('/api/account/export')).status).toBe(503);
    expect((await erase(api)).status).toBe(204);
    await untilGone(marks);
    const keepingId = () => placesHolding(shop.stack, [api.id]);
    expect(await keepingId()).toContain('payment_payments');
    const isLate = ({ jobType, message }) =>
      jobType === 'erase' && message.includes('past its deadline');
    const lateServices = () =>
      new Set(shop.stack.logs.filter(isLate).map(({ service }) => service));
    await shop.advanceUntil(30 * MINUTE_MS, async () => lateServices().size === 2);

    await without();
    const isStored = (place: string) => !place.startsWith('redis') || place.includes('searches');
    await shop.advanceUntil(30 * MINUTE_MS, async () => !(await keepingId()).some(isStored));
  });

  test('passports go 30 days after the last flight, or when the config says', async () => {
    const [near, far] = [marked(), marked()];
    const dates = (days: number) => ({
      date: shop.stack.dateIn(2),
      returnDate: shop.stack.dateIn(days),
    });
    const [first, second] = [
      await shop.purchase(dates(5), near.party),
      await shop.purchase(dates(20), far.party),
    ];
    const rows = (await shop.tables()).query.selectFrom('bookingBookings').select('passports');
    const isDeleted = async ({ id }) =>
      (await rows.where('id', '=', id).execute())[0].passports === null;
    const flownAt = Date.parse(first.itinerary[1].segments.at(-1).arrivesAt);

    await shop.advance(flownAt + 30 * DAY_MS - 3 * HOUR_MS - shop.stack.clock.now());
    await shop.advanceUntil(HOUR_MS, () => isDeleted(first));
    const { history, booking } = await shop.record(first.id);
    const deletedAt = Date.parse(history.find(({ action }) => action === 'documents_deleted').at);
    expect(deletedAt).toBeGreaterThanOrEqual(flownAt + 30 * DAY_MS);
    expect(booking.passengers).toMatchObject([{ familyName: near.familyName, passport: null }]);
    expect(await placesHolding(shop.stack, [near.passport.expiresOn])).toEqual([]);
    expect(await isDeleted(second)).toBe(false);

    await shop.stack.restart(PARTS, { ...config, retention: { passportDays: Infinity } });
    await shop.advance(HOUR_MS);
    const { query } = await shop.tables();
    const job = query
      .selectFrom('booking_jobs')
      .select('runAt')
      .where('type', '=', 'deleteDocuments');
    const waitMs = async () => (await job.executeTakeFirst()).runAt - shop.stack.clock.now();
    // After a failure it would run again sooner.
    await expect.poll(waitMs).toBeGreaterThan(HOUR_MS / 2);
    expect(await isDeleted(second)).toBe(false);

    await shop.stack.restart(PARTS, { ...config, retention: { passportDays: 7 } });
    await shop.advance(HOUR_MS);
    await expect.poll(() => isDeleted(second)).toBe(true);
  });
});

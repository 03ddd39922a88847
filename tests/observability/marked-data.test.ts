import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { bearerApi, type Reply } from '../support/api.js';
import { backends } from '../support/backends.js';
import {
  ADULT,
  book,
  cancelConfirmed,
  payFor,
  sendBooking,
  takeQuote,
  untilStatus,
} from '../support/purchase.js';
import { DECLINED_CARD, GOOD_CARD } from '../support/sandbox-controls.js';
import { dateIn, type ObservedJetway, startObservedJetway } from './observed-jetway.js';

// Every piece of text that a person gives holds the mark. Numbers and dates are listed beside it.
const MARK = 'zqxj';
const account = { email: `${MARK}@example.com`, password: `${MARK} horse battery staple` };
const passport = { number: 'ZQXJ12345', country: 'GB', expiresOn: '2071-03-19' };
const passenger = {
  ...ADULT,
  givenName: 'Azqxj',
  familyName: 'Bzqxj',
  bornOn: '1973-11-23',
  passport,
};
const party = {
  contact: { email: `${MARK}.contact@example.com`, phone: '+442079460731' },
  passengers: [passenger],
};
const UNMARKED = ['2079460731', passenger.bornOn, passport.expiresOn, GOOD_CARD, DECLINED_CARD];

// MariaDB, where it is installed, since its errors quote the values that they refuse.
describe.each(backends.slice(-1))('marked data on $name', (backend) => {
  let jetway: ObservedJetway;
  const secrets: string[] = [];

  beforeAll(async () => {
    jetway = await startObservedJetway({ LOG_LEVEL: 'trace' }, backend);
  });
  afterAll(() => jetway.close());

  async function refused(status: number, sent: Promise<Reply>) {
    expect((await sent).status).toBe(status);
  }

  async function signUpClumsily() {
    const { api } = jetway;
    const register = (changes = {}) =>
      api.post('/auth/register', { ...account, displayName: `Dr ${MARK}`, ...changes });
    await refused(400, register({ email: `${MARK} at home`, [MARK]: MARK }));
    const first = (await register()).body;
    expect((await register()).status).toBeGreaterThanOrEqual(400);
    await refused(401, api.post('/auth/login', { ...account, password: `wrong ${MARK} password` }));
    await refused(401, api.post('/auth/refresh', { refreshToken: MARK.repeat(11) }));
    await refused(401, bearerApi(jetway.url, `${MARK}.${MARK}.${MARK}`).get('/auth/me'));
    await refused(404, api.get(`/api/${MARK}?email=${account.email}`, { cookie: `a=${MARK}` }));
    const headers = { 'content-type': 'application/json', 'user-agent': MARK };
    const body = `{"password": ${MARK}`;
    expect(
      (await fetch(`${jetway.url}/auth/login`, { method: 'POST', headers, body })).status,
    ).toBe(400);
    await refused(400, api.post('/webhooks/stripe', party, { 'stripe-signature': MARK }));

    await api.post('/auth/password/forgot', { email: account.email });
    const mailedTokens = async () => {
      const { emails } = await jetway.sandbox.ledger();
      const tokens = emails.flatMap(({ text }) => /token=([\w-]+)/.exec(text)?.[1] ?? []);
      return tokens.length === 2 && tokens;
    };
    const links = await vi.waitUntil(mailedTokens, { timeout: 30_000 });
    for (const token of links) await api.post('/auth/email/verify', { token });
    const next = (await api.post('/auth/refresh', { refreshToken: first.refreshToken })).body;
    const tokens = [first, next].flatMap((one) => [
      one.refreshToken,
      one.accessToken.split('.')[2],
    ]);
    secrets.push(...links, ...tokens);
    return bearerApi(jetway.url, next.accessToken);
  }

  test('a purchase, with failures at every step, leaves none in logs, spans or metrics', async () => {
    const { sandbox, command, receiver } = jetway;
    const customer = await signUpClumsily();
    const trip = { date: dateIn(30), brand: 'Flex' };
    await sandbox.setFaults({ passportRequired: true, mailOutage: true });
    await customer.get(`/api/places?q=${MARK}`);
    await refused(404, customer.get(`/api/flights/details?key=${MARK}`));
    expect((await customer.get(`/api/bookings/${MARK}`)).status).toBeGreaterThanOrEqual(400);
    const quote = await takeQuote(customer, trip);
    const misspelt = { ...party, passengers: [{ ...passenger, givenName: `<${MARK}>7` }] };
    await refused(400, sendBooking(customer, quote, misspelt));
    const { id } = (await sendBooking(customer, quote, party, `key-${MARK}`)).body;
    await refused(409, sendBooking(customer, quote, party));

    await payFor(customer, id, DECLINED_CARD);
    await refused(422, customer.post(`/api/bookings/${id}/payment/verify`));
    await sandbox.setFaults({
      order: { lostReply: true, times: 1 },
      capture: { error: 500, times: 1 },
    });
    await payFor(customer, id);
    await untilStatus(customer, id, 'CONFIRMED', 40_000);
    await expect.poll(command.output).toMatch(/"jobType":"sendMail".*"job failed"/);
    await sandbox.setFaults({ mailOutage: null, orderOutcome: { kind: 'sold_out' } });
    await cancelConfirmed(customer, id);
    const doomed = await book(customer, trip, party);
    await payFor(customer, doomed.id);
    await untilStatus(customer, doomed.id, 'FAILED');
    await untilStatus(customer, id, 'CANCELLED');

    const metrics = await (await fetch(`http://127.0.0.1:${jetway.metricsPort}/metrics`)).text();
    await command.stop();
    const spans = receiver.posts.map(({ body }) => body.toString()).join('\n');
    for (const text of [command.output(), spans]) expect(text).toContain(doomed.id);
    const wanted = [MARK, ...UNMARKED, ...secrets].map((text) => text.toLowerCase());
    const leaks = [command.output(), ...receiver.spans.map((span) => JSON.stringify(span)), metrics]
      .flatMap((text) => text.toLowerCase().split('\n'))
      .filter((line) => wanted.some((text) => line.includes(text)));
    expect(leaks).toEqual([]);
  }, 120_000);
});

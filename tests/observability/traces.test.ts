import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { bearerApi, type Customer, newCustomer } from '../support/api.js';
import { serversBackend } from '../support/backends.js';
import { describeNeeding } from '../support/describe-needing.js';
import { SERVERS } from '../support/needs.js';
import { chooseFare, payFor, sendBooking, takeQuote, untilStatus } from '../support/purchase.js';
import { dateIn, type ObservedJetway, startObservedJetway } from './observed-jetway.js';

const SEARCH_TRACE = '5e'.repeat(16);
const BOOKING_TRACE = 'b0'.repeat(16);
const CALLER_SPAN = 'ca'.repeat(8);

describeNeeding(SERVERS, 'a purchase through the built command, on MariaDB and Redis', () => {
  let jetway: ObservedJetway;
  let customer: Customer;
  let bookingId: string;
  let searchKey: string;
  const all = () => jetway.receiver.spans;
  const spansOf = (id: string) => all().filter(({ traceId }) => traceId === id);
  const summaryOf = (id: string) => spansOf(id).map((s) => `${s.service} ${s.kind} ${s.name}`);
  const named = (name: string) => all().filter((span) => span.name === name);

  beforeAll(async () => {
    jetway = await startObservedJetway({}, serversBackend);
    customer = await newCustomer(jetway.url);
    const tracedBy = (headers: object) => ({
      ...customer,
      post: (path: string, body?: unknown, own = {}) =>
        customer.post(path, body, { ...own, ...headers }),
    });
    const trip = { date: dateIn(30) };
    searchKey = (await chooseFare(tracedBy({ 'x-trace-id': SEARCH_TRACE }), trip)).key;
    const traceparent = `00-${BOOKING_TRACE}-${CALLER_SPAN}-01`;
    const quote = await takeQuote(customer, trip);
    bookingId = (await sendBooking(tracedBy({ traceparent }), quote)).body.id;
    const watched = await customer.stream(`/api/bookings/${bookingId}/events`);
    await payFor(customer, bookingId);
    await untilStatus(customer, bookingId, 'CONFIRMED');
    const last = ['job sendMail', 'job answerWebhook', 'process events:payment'];
    await vi.waitUntil(() => last.every((name) => named(name).length > 0), { timeout: 30_000 });
    watched.close();
    await jetway.api.get('/readyz');
    await bearerApi(jetway.url, 'nonsense').get('/auth/me');
    await jetway.sandbox.setFaults({ search: { error: 500 } });
    await customer.post('/api/flights/search', { origin: 'LHR', destination: 'JFK', ...trip });
    await jetway.command.stop();
  });
  afterAll(() => jetway.close());

  test('a search has HTTP, gRPC, Redis and supplier spans, in the trace that was asked for', () => {
    expect(summaryOf(SEARCH_TRACE)).toEqual(
      expect.arrayContaining([
        'jetway-bff SERVER POST /api/flights/search',
        'jetway-bff CLIENT jetway.flight.v1.FlightService/ListFlights',
        'jetway-flight SERVER jetway.flight.v1.FlightService/ListFlights',
        'jetway-flight CLIENT redis set',
        'jetway-flight CLIENT duffel POST /air/batch_offer_requests',
        'jetway-flight CLIENT duffel GET /air/batch_offer_requests/:id',
      ]),
    );
  });

  test('a booking has SQL spans, and its trace goes on into the jobs that it staged', () => {
    expect(summaryOf(BOOKING_TRACE)).toEqual(
      expect.arrayContaining([
        'jetway-bff SERVER POST /api/bookings',
        'jetway-booking SERVER jetway.booking.v1.BookingService/CreateBooking',
        'jetway-booking CLIENT mysql insert',
        'jetway-booking CLIENT mysql commit',
        'jetway-booking CONSUMER job publishEvent',
        'jetway-booking CLIENT redis xadd',
      ]),
    );
    expect(named('POST /api/bookings')[0]?.parentSpanId).toBe(CALLER_SPAN);
    expect(named('stripe POST /v1/payment_intents/:id/capture')).toHaveLength(1);
    expect(named('smtp send').map(({ service }) => service)).toContain('jetway-booking');
  });

  test('every span but a request’s has its parent, so polling and probes made none', () => {
    const ids = new Set(all().map(({ spanId }) => spanId));
    const roots = all().filter(({ parentSpanId = '' }) => !ids.has(parentSpanId));
    const strays = roots.filter(({ name }) => !/^(GET|POST) \/(api|auth|webhooks)\//.test(name));
    expect(strays).toEqual([]);
  });

  test('jobs, events and webhooks are in the booking’s trace, or link back to it', () => {
    const names = [
      'job ticket',
      'job answerWebhook',
      'process events:payment',
      'jetway.payment.v1.PaymentService/ReceiveWebhook',
    ];
    for (const name of names) {
      const spans = named(name).filter(
        ({ attributes }) => attributes['jetway.booking_id'] === bookingId,
      );
      const traces = spans.flatMap((span) => [span, ...span.links]).map(({ traceId }) => traceId);
      expect(traces, name).toContain(BOOKING_TRACE);
    }
  });

  test('an outage marks its spans as failed, and a refusal does not', () => {
    expect(named('POST /api/flights/search').at(-1)?.isError).toBe(true);
    expect(named('duffel POST /air/batch_offer_requests').at(-1)).toMatchObject({
      isError: true,
      attributes: { 'error.type': '500' },
    });
    expect(named('GET /auth/me')).toMatchObject([{ isError: false }]);
  });

  test('each request and RPC has one line, with the ids and the service of its span', () => {
    const lines = jetway.lines().filter(({ message }) => ['request', 'rpc'].includes(message));
    for (const { kind, traceId, spanId, service } of all()) {
      if (kind !== 'SERVER') continue;
      expect(lines.filter((line) => line.spanId === spanId)).toMatchObject([
        {
          timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
          level: expect.any(String),
          service: service.replace('jetway-', ''),
          env: 'development',
          requestId: expect.any(String),
          traceId,
          status: expect.anything(),
          durationMs: expect.any(Number),
        },
      ]);
    }
  });

  test('the log names the search’s Redis key and the booking’s transaction', () => {
    const has = (fields: object) =>
      expect(jetway.lines()).toContainEqual(expect.objectContaining({ level: 'info', ...fields }));
    has({ redisKey: searchKey, ttl: 300, userId: customer.id, traceId: SEARCH_TRACE });
    has({ bookingId, status: 'PENDING_PAYMENT', userId: customer.id, traceId: BOOKING_TRACE });
    has({ bookingId, status: 'CONFIRMED', service: 'booking', mysqlTx: expect.any(String) });
  });
});

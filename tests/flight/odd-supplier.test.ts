import { afterAll, expect, test } from 'vitest';
import { FlightServiceDefinition } from '../../proto/gen/jetway/flight/v1/flight.js';
import { Flight } from '../../proto/gen/jetway/flight/v1/itinerary.js';
import { Call, callerGone, withBudget } from '../../services/runtime/context/call-context.js';
import { ADULT, CONTACT } from '../support/purchase.js';
import { details, search, useFlightStack } from './flight-stack.js';
import { LHR_JFK, offerJson, segmentJson } from './offer-json.js';
import { batchReply, startStubSupplier } from './stub-supplier.js';

const supplier = await startStubSupplier();
const stack = useFlightStack({ env: { DUFFEL_URL: supplier.url } });
afterAll(() => supplier.close());

test('a malformed offer is dropped and counted, and a repeated one is listed once', async () => {
  const good = offerJson();
  const bad = [
    null,
    offerJson([]),
    offerJson(undefined, { total_amount: 'free' }),
    offerJson(undefined, { partial: true }),
  ];
  supplier.answer(batchReply(2), batchReply(1, [good, ...bad]), batchReply(0, [good]));
  expect((await search(stack.user, stack.fresh())).body).toMatchObject({
    facets: { flights: 1, fares: 1 },
    warnings: [{ code: 'OFFERS_DROPPED', message: expect.stringMatching(/^4 /) }],
  });
});

test.each([
  ['no data', [{ body: '<html>' }]],
  ['only malformed offers', [batchReply(2), batchReply(0, [{}])]],
])('a reply with %s is an outage, not an empty result', async (_name, replies) => {
  supplier.answer(...replies);
  expect((await search(stack.user, stack.fresh())).status).toBe(503);
});

test('a search that breaks off keeps its flights, warns, and is not shared', async () => {
  const body = stack.fresh();
  const gone = { status: 404, body: { errors: [{ code: 'not_found' }] } };
  supplier.answer(batchReply(2), batchReply(1, [offerJson()]), gone);
  const cut = (await search(stack.user, body)).body;
  expect(cut).toMatchObject({ complete: true, total: 1, warnings: [{ code: 'SEARCH_CUT_SHORT' }] });
  supplier.answer(batchReply(2), batchReply(0, [offerJson()]));
  expect((await search(stack.user, body)).body.warnings).toEqual([]);
});

test('durations are sorted as numbers', async () => {
  const offers = ['P1DT2H30M', 'PT26H30M', 'PT02H26M', null].map((duration, index) => {
    const segments = [segmentJson(...LHR_JFK, { marketing_carrier_flight_number: String(index) })];
    return offerJson(segments, { slices: [{ duration, segments }] });
  });
  supplier.answer(batchReply(2), batchReply(0, offers));
  const { key } = (await search(stack.user, stack.fresh())).body;
  const { flights } = (await details(stack.user, key, 'sort=duration')).body;
  expect(flights.map(({ duration }: { duration: string }) => duration)).toEqual([
    '2h 26m',
    '9h 0m',
    '26h 30m',
    '26h 30m',
  ]);
});

test('a result past gRPC’s message limit arrives whole', async () => {
  const aircraft = { name: 'A'.repeat(200) };
  const carrier = { iata_code: 'ZZ', name: 'Z'.repeat(200) };
  const offers = Array.from({ length: 3000 }, (_, index) => {
    const changes = {
      aircraft,
      marketing_carrier: carrier,
      marketing_carrier_flight_number: `${index}`,
    };
    return offerJson([segmentJson(...LHR_JFK, changes), segmentJson(...LHR_JFK, changes)]);
  });
  supplier.answer(batchReply(2), batchReply(0, offers));
  const { searchId, total } = (await search(stack.user, stack.fresh())).body;
  expect(total).toBe(3000);
  let bytes = 0;
  const flight = stack.rpcAs('bff', 'flight', FlightServiceDefinition);
  for await (const piece of flight.listFlights({ searchId })) {
    for (const each of piece.flights) bytes += Flight.encode(each).finish().length;
  }
  expect(bytes).toBeGreaterThan(4 * 1024 * 1024);
});

test('a missed deadline and a caller who leaves each end the request to the supplier', async () => {
  supplier.answer({});
  const late = withBudget(500, () => stack.orders.priceOffer({ offerId: 'off_late' }));
  await expect(late).rejects.toMatchObject({ code: 'DEADLINE_EXCEEDED' });
  await expect.poll(() => supplier.hungUp).toEqual(['/air/offers/off_late']);

  const call = new Call(60_000);
  const left = call
    .enter(() => stack.orders.priceOffer({ offerId: 'off_left' }))
    .catch(({ code }) => code);
  await expect.poll(() => supplier.hanging).toContain('/air/offers/off_left');
  call.abort(callerGone());
  expect(await left).toBe('CANCELLED');
  await expect.poll(() => supplier.hungUp).toContain('/air/offers/off_left');
});

const order = {
  id: 'ord_1',
  booking_reference: 'ABC123',
  total_amount: '1.00',
  total_currency: 'USD',
};

test('a look-up believes no order that does not name the offer or the booking', async () => {
  const find = () => stack.orders.findOrder({ offerId: 'off_1', bookingId: 'Bkg-1' });
  supplier.answer({ body: { data: [order, { ...order, offer_id: 'off_2' }] } });
  expect(await find()).toEqual({});
  supplier.answer({ body: { data: [{ ...order, metadata: { booking_id: 'Bkg-1' } }] } });
  expect((await find()).order).toMatchObject({ reference: 'ABC123', slices: [] });
  supplier.answer({ body: { data: [{ offer_id: 'off_1' }] } });
  await expect(find()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
});

test('a look-up reads on through a list that was not filtered, and fails after five pages', async () => {
  const find = () => stack.orders.findOrder({ offerId: 'off_1', bookingId: 'Bkg-1' });
  const page = (data: object[], after: string | null) => ({ body: { data, meta: { after } } });
  const others = page([{ offer_id: 'off_2', metadata: { booking_id: 'x'.repeat(500) } }], 'g2w+=');
  supplier.answer(others, page([{ ...order, offer_id: 'off_1' }], null));
  expect((await find()).order).toMatchObject({ id: order.id });
  expect(supplier.asked.at(-1)).toBe('/air/orders?offer_id=off_1&limit=200&after=g2w%2B%3D');
  supplier.answer(others);
  await expect(find()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(supplier.asked).toHaveLength(5);
});

test('a look-up of any offer reads the orders since a time, and prefers a live one', async () => {
  const ours = { ...order, offer_id: 'off_9', metadata: { booking_id: 'Bkg-1' } };
  const page = (data: object[], after: string | null) => ({ body: { data, meta: { after } } });
  const cancelled = { ...ours, id: 'ord_old', cancelled_at: '2027-01-04T09:00:00Z' };
  supplier.answer(page([{ id: 'of another program' }, cancelled], 'next'), page([ours], null));
  const anyOfferStartTime = new Date('2027-01-04T08:00:00Z');
  const found = await stack.orders.findOrder({
    offerId: 'off_1',
    bookingId: 'Bkg-1',
    anyOfferStartTime,
  });
  expect(found.order).toMatchObject({ id: order.id });
  expect(decodeURIComponent(supplier.asked[1])).toBe(
    '/air/orders?created_at[after]=2027-01-04T08:00:00&limit=200&after=next',
  );
});

test.each([
  ['/passengers/0/family_name', 'passengers[0].familyName'],
  ['/passengers/0/identity_documents/0/expires_on', 'passengers[0].passport'],
  ['/passengers/0/email', 'email'],
  ['/payments/0/type', undefined],
])('a refusal of %s names %s, and no traveller', async (pointer, field) => {
  const message = 'Amelia earhart (amelia@example.com) is not allowed';
  supplier.answer({
    status: 422,
    body: { errors: [{ code: 'no', message, source: { pointer } }] },
  });
  const answer = await stack.orders.createOrder({
    bookingId: 'Bkg-1',
    offerId: 'off_1',
    total: { minorUnits: 100, currency: 'USD' },
    passengers: [{ id: 'pas_1', loyaltyAccounts: [], ...ADULT }],
    extras: [],
    ...CONTACT,
  });
  expect([answer.field, answer.note]).toEqual([field, 'Duffel answered 422 no: … is not allowed']);
});

test('a refusal of a document names the number that was sent', async () => {
  const source = { pointer: '/passengers/0/identity_documents/0/unique_identifier' };
  const errors = [{ code: 'no', message: 'TT9081726 is not known', source }];
  supplier.answer({ status: 422, body: { errors } });
  const { field, note } = await stack.orders.createOrder({
    bookingId: 'Bkg-1',
    offerId: 'off_1',
    total: { minorUnits: 100, currency: 'USD' },
    passengers: [{ id: 'pas_1', loyaltyAccounts: [], ...ADULT, knownTravellerNumber: 'TT9081726' }],
    extras: [],
    ...CONTACT,
  });
  expect(field).toBe('passengers[0].knownTravellerNumber');
  expect(note).not.toContain('9081726');
});

test('a ticket that is listed twice is given once', async () => {
  const ticket = { type: 'electronic_ticket', unique_identifier: '1' };
  supplier.answer({ body: { data: { ...order, documents: [ticket, ticket] } } });
  expect((await stack.orders.getOrder({ orderId: order.id })).order!.ticketNumbers).toEqual(['1']);
});

const cancellationReply = (more: object) => ({
  body: {
    data: {
      id: 'ore_1',
      refund_amount: '80.00',
      refund_currency: 'USD',
      refund_to: 'balance',
      ...more,
    },
  },
});

test('a cancellation counts only once the supplier dates its confirmation', async () => {
  const confirm = () => stack.orders.confirmCancellation({ cancellationId: 'ore_1' });
  const accepted = { status: 202, ...cancellationReply({ confirmed_at: null }) };
  supplier.answer(accepted);
  await expect(confirm()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  supplier.answer(accepted, cancellationReply({ confirmed_at: '2027-01-04T10:00:00Z' }));
  expect((await confirm()).cancellation).toMatchObject({ refund: { minorUnits: 8000 } });
});

test.each([
  ['0.00', 'airline_credits', 'REFUND_FORM_AIRLINE_CREDIT', undefined],
  ['0.00', 'balance', 'REFUND_FORM_AIRLINE_CREDIT', undefined],
  ['80.00', 'airline_credits', 'REFUND_FORM_AIRLINE_CREDIT', 8000],
  ['80.00', 'balance', 'REFUND_FORM_UNSPECIFIED', 8000],
])('credits beside %s to %s make it %s', async (refund_amount, refund_to, form, minorUnits) => {
  const airline_credits = [{ credit_amount: '80.00', credit_currency: 'USD' }];
  supplier.answer(cancellationReply({ refund_amount, refund_to, airline_credits }));
  const { cancellation } = await stack.orders.quoteCancellation({ orderId: 'ord_1' });
  expect([cancellation?.refundForm, cancellation?.refund?.minorUnits]).toEqual([form, minorUnits]);
});

test('an order for which no connection can be made was not attempted', async () => {
  supplier.close();
  const total = { minorUnits: 100, currency: 'USD' };
  const request = {
    bookingId: 'Bkg-1',
    offerId: 'off_1',
    total,
    passengers: [],
    extras: [],
    email: '',
    phone: '',
  };
  await expect
    .poll(() => stack.orders.createOrder(request), { interval: 600 })
    .toMatchObject({ outcome: 'ORDER_OUTCOME_NOT_ATTEMPTED', reason: 'unreachable' });
});

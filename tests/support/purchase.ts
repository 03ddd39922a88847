import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Api, Reply } from './api.js';
import { pay } from './sandbox-controls.js';

type Json = Reply['body'];

export interface Trip {
  date: string;
  origin?: string;
  destination?: string;
  returnDate?: string;
  pax?: number;
  childAges?: number[];
  /** The cheapest fare of this brand; `Flex` refunds in full. Without it, the cheapest of all. */
  brand?: string;
  /** Only this supplier's fares. */
  supplier?: string;
}

export const CONTACT = { email: 'amelia@example.com', phone: '+442079460958' };

export const ADULT = {
  title: 'ms',
  gender: 'f',
  givenName: 'Amelia',
  familyName: 'Earhart',
  bornOn: '1990-01-01',
};

export function bodyOf({ status, body }: Reply, step: string): Json {
  if (status >= 300) throw new Error(`Cannot ${step}: ${status} ${JSON.stringify(body)}`);
  return body;
}

/** Searches BOM → DXB unless told otherwise, and gives the body for `POST /api/quotes`. */
export async function chooseFare(api: Api, { brand, supplier, ...trip }: Trip) {
  const search = { origin: 'BOM', destination: 'DXB', ...trip };
  const page = bodyOf(await api.post('/api/flights/search', search), 'search');
  const fares = page.flights.flatMap((flight: Json) => flight.fares);
  const fare = fares.find(
    (one: Json) => (!brand || one.brand === brand) && (!supplier || one.supplier === supplier),
  );
  if (!fare) throw new Error(`The search has no ${brand ?? ''} fare.`);
  return { key: page.key as string, fareId: fare.id as string };
}

export async function takeQuote(api: Api, trip: Trip): Promise<Json> {
  return bodyOf(await api.post('/api/quotes', await chooseFare(api, trip)), 'quote');
}

/** Sends one adult at the quoted price, unless `changes` says otherwise. Gives the whole reply. */
export function sendBooking(api: Api, quote: Json, changes = {}, key: string = randomUUID()) {
  const body = { quoteId: quote.id, total: quote.total, contact: CONTACT, passengers: [ADULT] };
  return api.post('/api/bookings', { ...body, ...changes }, { 'idempotency-key': key });
}

/** A booking that awaits payment. */
export async function book(api: Api, trip: Trip, changes = {}): Promise<Json> {
  return bodyOf(await sendBooking(api, await takeQuote(api, trip), changes), 'book');
}

export async function openCheckout(api: Api, id: string): Promise<string> {
  return bodyOf(await api.post(`/api/bookings/${id}/payment`), 'open the checkout').checkoutUrl;
}

export async function payFor(api: Api, id: string, card?: string) {
  return pay(await openCheckout(api, id), card);
}

/** Polls until the booking has this status, and gives it. Each look costs, so they grow rarer. */
export async function untilStatus(api: Api, id: string, status: string, timeoutMs = 20_000) {
  const deadline = performance.now() + timeoutMs;
  for (let pauseMs = 40; ; pauseMs = Math.min(pauseMs * 1.5, 200)) {
    const { body } = await api.get(`/api/bookings/${id}`);
    if (body.status === status) return body;
    if (performance.now() > deadline) throw new Error(`${id} is ${body.status}, not ${status}.`);
    await sleep(pauseMs);
  }
}

/** From search to CONFIRMED. */
export async function purchase(api: Api, trip: Trip, changes = {}): Promise<Json> {
  const { id } = await book(api, trip, changes);
  await payFor(api, id);
  return untilStatus(api, id, 'CONFIRMED');
}

/** Accepts a fresh cancellation quote for a confirmed booking, and gives that quote. */
export async function cancelConfirmed(api: Api, id: string): Promise<Json> {
  const path = `/api/bookings/${id}`;
  const quote = bodyOf(await api.post(`${path}/cancellation-quote`), 'quote the cancellation');
  bodyOf(await api.post(`${path}/cancel`, { cancellationQuoteId: quote.id }), 'cancel');
  return quote;
}

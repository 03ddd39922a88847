import type { ExtraChoice } from '../../../proto/gen/jetway/flight/v1/extras.js';
import { supplierOf } from '../../common/suppliers.js';
import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, hasCode, invalidField } from '../../runtime/kernel/errors.js';
import { type Money, sameMoney } from '../../runtime/kernel/money.js';
import { choicesKey, chooseExtras } from '../extras/choose-extras.js';
import {
  type Booking,
  type Offer,
  priceChanged,
  type Quote,
  quoteTaken,
} from '../model/booking.js';
import { cleanContact, type Contact } from '../model/contact.js';
import type { BookingExtra } from '../model/extras.js';
import { FieldChecks } from '../model/field-checks.js';
import { isAsGood, repriced } from '../model/from-supplier.js';
import { cleanIdempotencyKey } from '../model/idempotency-key.js';
import { assignSlots, latestToday } from '../model/party.js';
import {
  cleanPassengers,
  maskNumbers,
  type Passenger,
  secretNumbersOf,
} from '../model/passengers.js';
import { quotedBreakdownOf, quotedPriceOf, withExtras } from '../model/prices.js';
import { tryCall } from '../ports/calls.js';
import type { Ports } from '../ports/ports.js';
import { getQuote } from '../quotes/quotes.js';
import { traveller } from '../trips/read-bookings.js';
import { acceptanceOf, checkConsent, type Consent, isSameConsent } from './acceptance.js';
import { unmaskedParty } from './unmasked-party.js';

export interface BookingRequest extends Consent {
  idempotencyKey: string;
  quoteId: string;
  total: Money;
  contact: Contact;
  passengers: (Passenger & { extras?: ExtraChoice[] })[];
  asGuest?: boolean;
}

/** `choices` are each passenger's extras. */
type CleanRequest = BookingRequest & { choices: ExtraChoice[][] };

function clean(typed: BookingRequest): CleanRequest {
  const checks = new FieldChecks();
  const request = {
    idempotencyKey: checks.take('Idempotency-Key', cleanIdempotencyKey(typed.idempotencyKey)),
    quoteId: typed.quoteId.trim(),
    total: typed.total,
    contact: cleanContact(typed.contact, checks),
    passengers: cleanPassengers(typed.passengers, checks),
    choices: typed.passengers.map(({ extras = [] }) => extras),
    asGuest: typed.asGuest,
    acceptTerms: typed.acceptTerms,
    acknowledgeDangerousGoods: typed.acknowledgeDangerousGoods,
  };
  checks.throwIfRefused();
  return request;
}

/** The booking itself is the record of the request: a hash would let passport numbers be guessed. */
async function findRepeat(
  ports: Ports,
  userId: string,
  request: CleanRequest,
): Promise<Booking | undefined> {
  const booking = await ports.bookings.findByKey(userId, request.idempotencyKey);
  if (!booking) return undefined;
  const isSame =
    booking.quoteId === request.quoteId &&
    sameMoney(booking.total, request.total) &&
    isSameConsent(booking, request) &&
    booking.choicesKey === choicesKey(request.choices) &&
    JSON.stringify([booking.contact, await unmaskedParty(ports, booking)]) ===
      JSON.stringify([request.contact, request.passengers]);
  if (isSame) return booking;
  throw new AppError('IDEMPOTENCY_CONFLICT', 'This Idempotency-Key was used for another request.');
}

async function priceAgain(
  ports: Ports,
  quote: Quote,
  extras: BookingExtra[] | undefined,
  accepted: Money,
): Promise<Offer> {
  const [price, chargeable] = await Promise.all([
    ports.orders.priceOffer({ offerId: quote.offer.id, supplier: supplierOf(quote.offer) }),
    // Only an early warning: the checkout makes the same check, so an outage need not stop a booking.
    tryCall(ports, () => ports.payments.checkAmount({ amount: accepted }), SECOND_MS),
  ]);
  const offer = repriced(quote.offer, price);
  if (!isAsGood(offer, quote.offer)) {
    const message = 'The airline has changed this fare’s flights or terms. Take a new quote.';
    throw new AppError('FLIGHT_UNAVAILABLE', message);
  }
  const total = withExtras(quotedPriceOf(offer), extras);
  if (!sameMoney(total, accepted)) {
    await ports.quotes.replaceOffer(quote.id, offer);
    throw priceChanged(accepted, total);
  }
  if (hasCode(chargeable, 'VALIDATION_ERROR')) {
    throw invalidField('total', chargeable.fields[0]?.message ?? chargeable.message);
  }
  return offer;
}

async function book(ports: Ports, userId: string, request: CleanRequest): Promise<Booking> {
  const { bookings, clock, newId, settings } = ports;
  const { idempotencyKey, total, contact, passengers, choices } = request;
  const quote = await getQuote(ports, userId, request.quoteId);
  if (quote.bookingId) throw quoteTaken();
  if (quote.offer.expiresAt <= clock.now()) {
    throw new AppError('FLIGHT_UNAVAILABLE', 'This quote has lapsed. Take a new one.');
  }
  checkConsent(ports, request, quote.offer);
  const party = assignSlots(passengers, quote.offer, latestToday(clock.now()));
  const slots = { slots: party.map(({ slot }) => slot), slotsOfOffer: quote.offer.places };
  const extras = choicesKey(choices)
    ? chooseExtras(choices, await ports.quotes.extras(quote.id), slots)
    : undefined;
  const offer = await priceAgain(ports, quote, extras, total);
  const createdAt = clock.now();
  const acceptance = acceptanceOf(ports, request, createdAt);
  const booking: Booking = {
    id: newId('Bkg'),
    userId,
    quoteId: quote.id,
    status: 'PENDING_PAYMENT',
    version: 0,
    total: withExtras(quotedPriceOf(offer), extras),
    breakdown: quotedBreakdownOf(offer, extras),
    offer,
    extras,
    choicesKey: choicesKey(choices),
    passengers: party.map(({ passenger, slot }) => ({
      ...maskNumbers(passenger),
      type: slot.type,
    })),
    contact,
    acceptance,
    guest: request.asGuest ? { buyerId: userId, visitorIds: [] } : undefined,
    createdAt,
    paymentDeadline: createdAt + settings.paymentWindowMs,
    staleAttempts: 0,
    refunds: [],
    cases: [],
  };
  const passportNumbers = secretNumbersOf(passengers);
  return bookings.create(
    { booking, passportNumbers, idempotencyKey },
    traveller(userId),
    (draft) => {
      draft.announce('created');
      if (acceptance?.terms) draft.record('terms_accepted', acceptance.termsUrl);
      if (acceptance?.dangerousGoods) draft.record('dangerous_goods_acknowledged');
      draft.schedule('awaitPayment', booking.paymentDeadline);
    },
  );
}

export async function createBooking(
  ports: Ports,
  userId: string,
  typed: BookingRequest,
): Promise<Booking> {
  const request = clean(typed);
  const repeat = await findRepeat(ports, userId, request);
  if (repeat) return repeat;
  try {
    return await book(ports, userId, request);
  } catch (error) {
    if (!hasCode(error, 'INVALID_STATE', 'FLIGHT_UNAVAILABLE', 'PRICE_CHANGED')) throw error;
    // A twin of this request may have won since the look above, and be the cause of the refusal.
    const twin = await findRepeat(ports, userId, request);
    if (twin) return twin;
    throw error;
  }
}

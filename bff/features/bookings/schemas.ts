import Type, { type Static } from 'typebox';
import { Id, Input, Instant, Money, Nullable } from '../../edge/schemas.js';
import {
  BookingExtra,
  ExtraChoices,
  LoyaltyAccounts,
  NewLoyaltyAccounts,
} from '../extras/schemas.js';
import { Fare, Flight, Slice } from '../flights/schemas.js';
import { AirlineChange, Change } from './change-schemas.js';
import { BookingStatus, FailureReason } from './status-schemas.js';

const Text = (maxLength: number, description: string, example: string): Type.TString =>
  Type.String({ maxLength, description, examples: [example] });

const PassengerType = Type.Enum(['ADULT', 'CHILD', 'INFANT']);
const Simulated = Type.Boolean({ description: 'True unless a live supplier account made it.' });

export const ListQuery = {
  cursor: Type.Optional(Type.String({ maxLength: 200, description: 'From `nextCursor`.' })),
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, default: 20 })),
};

export const NewQuote = Input(
  { key: Type.String({ minLength: 1, maxLength: 300 }), fareId: Id },
  { title: 'NewQuote' },
);

const Breakdown = Type.Object(
  { fare: Money, taxes: Nullable(Money), extras: Money, serviceFee: Money },
  {
    title: 'Breakdown',
    description:
      'The parts of a price, which sum to it. Unknown taxes are null, and within `fare`.',
  },
);

const SecureFlight = Type.Object(
  { takesRedressNumber: Type.Boolean(), takesKnownTravellerNumber: Type.Boolean() },
  {
    title: 'SecureFlight',
    description: 'A flight leaves or lands in the US. It says which numbers the supplier takes.',
  },
);

export const Quote = Type.Object(
  {
    id: Type.String(),
    total: Money,
    breakdown: Breakdown,
    searchedTotal: Money,
    priceChanged: Type.Boolean({ description: 'Whether `total` differs from `searchedTotal`.' }),
    flight: Flight,
    fare: Fare,
    passengers: Type.Array(Type.Object({ type: PassengerType, age: Nullable(Type.Integer()) })),
    passportRequired: Type.Boolean(),
    secureFlight: Nullable(SecureFlight),
    loyaltyAirlines: Type.Array(Type.String(), {
      description: 'The airlines whose frequent-flyer numbers count on this fare.',
    }),
    expiresAt: Instant,
    bookingId: Nullable(Type.String({ description: 'The booking that was made from it.' })),
    simulated: Simulated,
  },
  { title: 'Quote' },
);

const contact = {
  email: Text(320, 'Gets the confirmation.', 'amelia@example.com'),
  phone: Text(40, 'With its country code.', '+442079460958'),
};

const passport = {
  number: Text(40, 'Masked in replies.', 'P1234567'),
  country: Text(10, 'ISO 3166-1 alpha-2.', 'GB'),
  expiresOn: Text(30, 'YYYY-MM-DD.', '2035-01-01'),
};

export const passenger = {
  title: Text(10, '`mr`, `ms`, `mrs`, `miss` or `dr`.', 'ms'),
  gender: Text(10, '`m` or `f`, as the supplier requires.', 'f'),
  givenName: Text(
    200,
    'As in the passport, in Latin letters: at most 40 for both names together.',
    'Amelia',
  ),
  familyName: Text(
    200,
    'As in the passport, in Latin letters: at most 40 for both names together.',
    'Earhart',
  ),
  bornOn: Text(30, 'YYYY-MM-DD.', '1990-01-01'),
};

const usNumber = (example: string): Type.TOptional<Type.TString> =>
  Type.Optional(
    Text(60, 'For US flights. Sent on if the quote’s `secureFlight` takes it.', example),
  );

const MaskedNumber = Nullable(Type.String({ description: 'Masked.' }));

const NewPassport = Input({
  ...passport,
  country: Text(60, 'A code of two or three letters, or the English name.', 'GB'),
});

export const NewBooking = Input(
  {
    quoteId: Id,
    total: Money,
    contact: Input(contact),
    passengers: Type.Array(
      Input(
        {
          ...passenger,
          passport: Type.Optional(NewPassport),
          redressNumber: usNumber('1234567'),
          knownTravellerNumber: usNumber('TT1234567'),
          loyaltyAccounts: Type.Optional(NewLoyaltyAccounts),
          extras: Type.Optional(ExtraChoices),
        },
        { title: 'NewPassenger' },
      ),
      { minItems: 1, maxItems: 9 },
    ),
    acceptTerms: Type.Optional(
      Type.Boolean({ description: 'Must be true if the shop has `requireTerms`.' }),
    ),
    acknowledgeDangerousGoods: Type.Optional(
      Type.Boolean({ description: 'For US flights, must be true if the shop has `requireTerms`.' }),
    ),
  },
  { title: 'NewBooking' },
);

export const IdempotencyHeaders = Type.Object({
  'idempotency-key': Type.String({
    minLength: 1,
    maxLength: 257,
    description: 'Quoted or bare. The same key and body give the same booking for 24 hours.',
  }),
});

const FailureDetail = Type.Object(
  {
    message: Type.String({ description: 'A sentence for the traveller.' }),
    field: Nullable(Type.String({ description: 'What was refused, such as `contact.phone`.' })),
  },
  { title: 'FailureDetail' },
);

const refundTerms = {
  refund: Nullable(Money),
  refundTo: Type.Enum(['CARD', 'AIRLINE_CREDIT', 'UNDECIDED'], {
    description: 'Where the traveller gets it. An agent settles `UNDECIDED`, and a null `refund`.',
  }),
  penalty: Nullable(Money),
  feeKept: Nullable(Money),
};

export const CancellationQuote = Type.Object(
  { id: Type.String(), ...refundTerms, expiresAt: Instant },
  {
    title: 'CancellationQuote',
    description:
      'The airline keeps `penalty`, and the seller keeps `feeKept`. Each is null when unknown.',
  },
);

const Cancellation = Type.Object(
  {
    ...refundTerms,
    creditCodes: Type.Optional(
      Type.Array(Type.String(), { description: 'To spend a credit with the airline.' }),
    ),
    refundDueAt: Type.Optional(
      Type.String({
        format: 'date-time',
        description: 'While the refund of a declined change is `IN_REVIEW`.',
      }),
    ),
    state: Type.Enum([
      'REQUESTED',
      'REFUSED',
      'REFUND_PENDING',
      'REFUNDED',
      'NO_REFUND',
      'IN_REVIEW',
      'SETTLED',
    ]),
  },
  { title: 'Cancellation', description: 'The latest attempt to cancel after confirmation.' },
);

const Acceptance = Type.Object(
  {
    at: Instant,
    terms: Type.Boolean(),
    termsUrl: Nullable(Type.String({ description: 'Where the terms were at the time.' })),
    dangerousGoods: Type.Boolean(),
  },
  { title: 'Acceptance', description: 'What the traveller agreed to before paying.' },
);

const booking = {
  id: Type.String(),
  status: BookingStatus,
  version: Type.Integer({ description: 'Grows with every change.' }),
  total: Money,
  breakdown: Breakdown,
  charged: Nullable(Money),
  chargedBreakdown: Nullable(Breakdown),
  refunded: Nullable(Money),
  reference: Nullable(Type.String({ description: 'The airline’s, once confirmed.' })),
  ticketNumbers: Type.Array(Type.String()),
  flight: Flight,
  itinerary: Type.Array(Slice, {
    description: 'The present flights. `flight` stays as it was bought.',
  }),
  fare: Fare,
  passengers: Type.Array(
    Type.Object(
      {
        ...passenger,
        type: PassengerType,
        passport: Nullable(Type.Object(passport)),
        redressNumber: MaskedNumber,
        knownTravellerNumber: MaskedNumber,
        loyaltyAccounts: LoyaltyAccounts,
        ticketNumbers: Type.Array(Type.String(), {
          description: 'Empty if the supplier does not say whose each ticket is.',
        }),
      },
      { title: 'Passenger' },
    ),
  ),
  loyaltyRefused: Type.Boolean({
    description: 'The airline refused a frequent-flyer number, so none is on the tickets.',
  }),
  extras: Type.Array(BookingExtra),
  changes: Type.Array(Change, { description: 'The traveller’s own, oldest first.' }),
  changeable: Type.Boolean({ description: 'Whether a change can be started now.' }),
  airlineChange: Nullable(AirlineChange),
  contact: Type.Object(contact),
  acceptance: Nullable(Acceptance),
  createdAt: Instant,
  paymentDeadline: Instant,
  failureReason: Nullable(FailureReason),
  failureDetail: Nullable(FailureDetail),
  cancellation: Nullable(Cancellation),
  simulated: Simulated,
  boughtAsGuest: Type.Boolean({ description: 'It stays true when an account gets the booking.' }),
  erasedAt: Nullable(Instant),
};

export const Booking = Type.Object(booking, {
  title: 'Booking',
  description:
    '`total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way.',
});

export const BookingEvent = Type.Object(
  {
    ...booking,
    outdates: Type.Array(Type.String(), {
      description: 'The paths whose cached replies are stale.',
    }),
  },
  { title: 'BookingEvent', description: 'The data of a `booking` event, whose id is `version`.' },
);

export const BookingsQuery = Input(ListQuery);

export const BookingPage = Type.Object(
  { bookings: Type.Array(Booking), nextCursor: Nullable(Type.String()) },
  { title: 'BookingPage' },
);

export const Checkout = Type.Object(
  { checkoutUrl: Type.String(), expiresAt: Instant },
  { title: 'Checkout' },
);

export const CancelBooking = Input({ cancellationQuoteId: Type.Optional(Id) });

export const FlightStatus = Type.Object(
  {
    state: Type.Enum(['NOT_TICKETED', 'ON_SCHEDULE', 'CHANGED', 'CANCELLED']),
    slices: Type.Array(Slice, { description: 'The present schedule.' }),
    changes: Type.Array(
      Type.Object({ sliceIndex: Type.Integer(), booked: Slice, current: Nullable(Slice) }),
    ),
    checkedAt: Nullable(Instant),
  },
  { title: 'FlightStatus' },
);

export type Quote = Static<typeof Quote>;
export type Booking = Static<typeof Booking>;
export type BookingEvent = Static<typeof BookingEvent>;
export type CancellationQuote = Static<typeof CancellationQuote>;
export type FlightStatus = Static<typeof FlightStatus>;

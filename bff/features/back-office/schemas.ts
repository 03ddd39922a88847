import Type, { type Static, type TProperties } from 'typebox';
import { Id, Input, Instant, Money, Nullable, Warning } from '../../edge/schemas.js';
import { ListQuery } from '../bookings/schemas.js';
import { BookingStatus } from '../bookings/status-schemas.js';
import { Slice } from '../flights/schemas.js';
import { Fault, Note } from '../review/schemas.js';

const Day = (description: string) => Type.Optional(Type.String({ maxLength: 30, description }));

export const DeskQuery = Input({
  q: Type.Optional(
    Type.String({
      maxLength: 400,
      description: 'A reference, id, e-mail address, phone, family name or ticket number.',
    }),
  ),
  status: Type.Optional(BookingStatus),
  from: Day('Made on this day or later: YYYY-MM-DD, in the seller’s time zone.'),
  to: Day('Made on this day or earlier.'),
  ...ListQuery,
});

const FoundBooking = Type.Object(
  {
    id: Type.String(),
    status: BookingStatus,
    reference: Nullable(Type.String()),
    createdAt: Instant,
    total: Money,
    charged: Nullable(Money),
    passengers: Type.Array(Type.Object({ givenName: Type.String(), familyName: Type.String() })),
    contact: Type.Object({ email: Type.String(), phone: Type.String() }),
    itinerary: Type.Array(Slice, { description: 'The present flights.' }),
    openCases: Type.Integer(),
  },
  { title: 'FoundBooking' },
);

export const FoundBookings = Type.Object(
  {
    bookings: Type.Array(FoundBooking),
    nextCursor: Nullable(Type.String()),
    warnings: Type.Array(Warning),
  },
  { title: 'FoundBookings' },
);

export const ResendMail = Input({
  kind: Type.Optional(
    Type.String({
      maxLength: 40,
      description: 'One of the record’s `resendableMails`; `confirmed` unless given.',
    }),
  ),
});

export const ResentMail = Type.Object(
  { queued: Type.Boolean({ description: 'False for a repeat: the mail is on its way already.' }) },
  { title: 'ResentMail' },
);

export const CorrectContact = Input({
  contact: Input({
    email: Type.Optional(Type.String({ maxLength: 320 })),
    phone: Type.Optional(Type.String({ maxLength: 60 })),
  }),
});

export const AddNote = Input({ note: Note });

export const QuoteForTraveller = Input({ fault: Type.Optional(Fault) });

export const CancelForTraveller = Input({
  cancellationQuoteId: Type.Optional(Id),
  note: Type.Optional(Note),
});

export const RefundBooking = Input({ amount: Money, reason: Note });

export const RefundHeaders = Type.Object({
  'idempotency-key': Type.String({
    minLength: 1,
    maxLength: 257,
    description: 'Quoted or bare. The same key and amount refund a booking once.',
  }),
});

export const SalesQuery = Input({
  from: Day('YYYY-MM-DD, in the seller’s time zone; 29 days before `to` unless given.'),
  to: Day('The last day that counts; today unless given.'),
});

const sums = {
  currency: Type.String(),
  bookings: Type.Integer({ description: 'How many were charged.' }),
  charged: Money,
  refunded: Money,
  cost: Money,
  margin: Money,
};

const SalesTotal = Type.Object(sums, {
  title: 'SalesTotal',
  description: '`margin` is `charged`, less `refunded` and `cost`. Amounts can be negative.',
});

const SumsBy = <Group extends TProperties>(group: Group, description: string) =>
  Type.Array(Type.Object({ ...group, ...sums }), { description });

export const Sales = Type.Object(
  {
    from: Type.String(),
    to: Type.String(),
    timeZone: Type.String(),
    totals: Type.Array(SalesTotal),
    days: SumsBy({ date: Type.String() }, 'Oldest first.'),
    airlines: SumsBy({ airline: Type.String() }, 'Most bookings first.'),
    routes: SumsBy({ route: Type.String() }, 'Most bookings first.'),
    warnings: Type.Array(Warning),
  },
  {
    title: 'Sales',
    description: 'Each list has a row for each currency, and none where no money moved.',
  },
);

export type FoundBookings = Static<typeof FoundBookings>;
export type SalesTotal = Static<typeof SalesTotal>;
export type Sales = Static<typeof Sales>;

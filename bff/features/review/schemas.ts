import Type, { type Static } from 'typebox';
import { Id, Input, Instant, Money, Nullable } from '../../edge/schemas.js';
import { Booking, CancellationQuote, ListQuery } from '../bookings/schemas.js';
import { BookingStatus } from '../bookings/status-schemas.js';

export const ReviewCase = Type.Object(
  {
    id: Type.String(),
    bookingId: Type.String(),
    cause: Type.Enum(
      [
        'ORDER_UNKNOWN',
        'CAPTURE_FAILED',
        'LATE_ORDER',
        'UNEXPECTED_CHARGE',
        'CANCELLATION_UNKNOWN',
        'REFUND_UNCLEAR',
        'AIRLINE_CREDIT',
        'REFUND_FAILED',
        'DISPUTE',
        'CANCELLED_BY_SUPPLIER',
        'EXTRA_REFUND',
        'REFUND_DELAYED',
        'RELEASE_FAILED',
        'ORDER_MISSING',
        'PAYMENT_MISSING',
        'AIRLINE_CHANGE',
        'DISPUTE_LOST',
        'MAIL_UNDELIVERED',
        'ORDER_REAPPEARED',
        'CHANGE_UNKNOWN',
        'CHANGE_CAPTURE_FAILED',
        'CHANGE_UNPAID',
        'CHANGE_REFUND_UNCLEAR',
        'AIRLINE_CHANGE_DECLINED',
        'ORDER_COST_ROSE',
      ],
      { description: 'Later releases may add causes.' },
    ),
    detail: Type.String(),
    status: Type.Enum(['OPEN', 'RESOLVED']),
    openedAt: Instant,
    holdExpiresAt: Nullable(Instant),
    refundDueAt: Nullable(Instant),
    urgent: Type.Boolean({ description: 'The hold expires, or the refund is due, within a day.' }),
    resolvedAt: Nullable(Instant),
    resolution: Nullable(Type.String()),
    settledByHand: Type.Boolean({
      description:
        'Closed with a note where money may have been due. What was repaid outside the gateway is in no figure.',
    }),
    actions: Type.Array(Type.Enum(['retry', 'attach-order', 'release', 'refund', 'resolve']), {
      description: 'What may be done now. Each is `POST /api/admin/cases/{id}/{action}`.',
    }),
  },
  { title: 'ReviewCase' },
);

export const Fault = Type.Enum(['AIRLINE', 'SELLER']);

export const StaffQuote = Type.Object(
  {
    ...CancellationQuote.properties,
    fault: Nullable(Fault),
    faultNamed: Type.Boolean({ description: 'If so, accepting it needs `desk.refund`.' }),
    supplierRefund: Nullable(Money),
    supplierRefundForm: Nullable(Type.String({ description: '`CASH` or `AIRLINE_CREDIT`.' })),
  },
  {
    title: 'StaffQuote',
    description: 'The traveller gets `refund`, and the supplier gives back `supplierRefund`.',
  },
);

const LedgerEntry = Type.Object(
  {
    at: Instant,
    kind: Type.String({
      description:
        '`CHARGE`, `REFUND`, `CHARGEBACK`, `COST` or `SUPPLIER_REFUND`. Later releases may add kinds.',
    }),
    amount: Money,
  },
  { title: 'LedgerEntry', description: 'A negative amount reverses an earlier entry of its kind.' },
);

const OrderedRefund = Type.Object(
  {
    at: Instant,
    amount: Money,
    state: Type.String({
      description: '`DUE` until the gateway has it; then `PENDING`, `SUCCEEDED` or `FAILED`.',
    }),
  },
  { title: 'OrderedRefund' },
);

const BookingMail = Type.Object(
  {
    at: Instant,
    state: Type.String({ description: '`WAITING`, `SENT`, `REFUSED` or `GIVEN_UP`.' }),
    kind: Nullable(Type.String({ description: 'Such as `confirmed`.' })),
    headline: Nullable(Type.String()),
  },
  { title: 'BookingMail' },
);

const record = {
  booking: Booking,
  userId: Type.String(),
  hasAccount: Type.Boolean({ description: 'False for a guest’s booking, and after an erasure.' }),
  offerId: Type.String({ description: 'The supplier’s offer that was, or will be, ordered.' }),
  orderId: Nullable(Type.String()),
  refundable: Money,
  history: Type.Array(
    Type.Object(
      {
        at: Instant,
        actor: Type.String({ description: '`traveller:<id>`, `agent:<id>` or `system`.' }),
        actorName: Nullable(Type.String({ description: 'An agent’s name at the time.' })),
        action: Type.String({ description: 'Later releases may add actions.' }),
        status: BookingStatus,
        detail: Nullable(Type.String()),
      },
      { title: 'HistoryEntry' },
    ),
  ),
  cases: Type.Array(ReviewCase),
  supplier: Nullable(Type.String()),
  cost: Nullable(Money),
  ledger: Type.Array(LedgerEntry),
  refunds: Type.Array(OrderedRefund),
  mails: Type.Array(BookingMail),
  resendableMails: Type.Array(Type.String(), { description: 'The kinds that can be sent again.' }),
  cancellationQuote: Nullable(StaffQuote),
};

export const BookingRecord = Type.Object(record, { title: 'BookingRecord' });

export const CaseRecord = Type.Object({ case: ReviewCase, ...record }, { title: 'CaseRecord' });

export const CasesQuery = Input({
  status: Type.Optional(Type.Enum(['OPEN', 'RESOLVED'], { default: 'OPEN' })),
  ...ListQuery,
});

export const CasePage = Type.Object(
  { cases: Type.Array(ReviewCase), nextCursor: Nullable(Type.String()) },
  { title: 'CasePage' },
);

export const Note = Type.String({ maxLength: 500, description: 'Kept in the booking’s history.' });

export const Decision = Input({ note: Type.Optional(Note) });

export const AttachOrder = Input({ orderId: Id, note: Type.Optional(Note) });

export const RefundCase = Input({ amount: Money, note: Type.Optional(Note) });

export const ResolveCase = Input({ note: Note });

export type ReviewCase = Static<typeof ReviewCase>;
export type StaffQuote = Static<typeof StaffQuote>;
export type BookingRecord = Static<typeof BookingRecord>;
export type CaseRecord = Static<typeof CaseRecord>;

import Type, { type Static, type TProperties } from 'typebox';

export const OPERATIONS = [
  'places',
  'search',
  'poll',
  'price',
  'bags',
  'seatMaps',
  'order',
  'orderLookup',
  'cancellationQuote',
  'cancellationConfirm',
  'cancellationRead',
  'changeOffers',
  'changePrepare',
  'changeConfirm',
  'changeRead',
  'airlineChangeAccept',
  'checkout',
  'read',
  'expire',
  'capture',
  'release',
  'refund',
] as const;
export type Operation = (typeof OPERATIONS)[number];

export const ORDER_OUTCOMES = [
  'sold_out',
  'insufficient_balance',
  'accepted_then_created',
  'accepted_then_failed',
  'bare_200',
  'proxy_503',
  'duffel_503',
  'duplicate_booking',
  'error_500_with_order',
  'error_500_without_order',
  'no_tickets',
] as const;

export const CANCELLATION_OUTCOMES = [
  'full_refund',
  'no_refund',
  'airline_credit',
  'voucher',
  'null_amount',
  'other_currency',
  'not_cancellable',
  'refused',
] as const;

export const CHANGE_TERMS = [
  'always',
  'not_changeable',
  'no_offers',
  'voucher',
  'null_amount',
  'bare_segments',
] as const;

export const CHANGE_OUTCOMES = [
  'refused',
  'insufficient_balance',
  'accepted_then_confirmed',
  'accepted_then_failed',
  'bare_200',
  'error_500_with_change',
] as const;

export const REFUND_OUTCOMES = [
  'pending',
  'pending_then_failed',
  'succeeded_then_failed',
  'failed',
] as const;

export const CURRENCIES = [
  'USD',
  'GBP',
  'EUR',
  'INR',
  'AED',
  'JPY',
  'ISK',
  'HUF',
  'KWD',
  'UGX',
] as const;
export type Currency = (typeof CURRENCIES)[number];

function optionalFields<Fields extends TProperties>(fields: Fields) {
  return Type.Partial(Type.Object(fields), { additionalProperties: false });
}

const waitMs = Type.Integer({ minimum: 0, maximum: 600_000 });
const clockMs = Type.Integer({ minimum: 0, maximum: 365 * 86_400_000 });
const times = Type.Integer({ minimum: 1 });

function outcome<const Kinds extends string[]>(kinds: readonly [...Kinds]) {
  return Type.Object(
    { kind: Type.Enum(kinds), afterMs: Type.Optional(clockMs), times: Type.Optional(times) },
    { additionalProperties: false },
  );
}

const OperationFault = optionalFields({
  delayMs: waitMs,
  replyDelayMs: waitMs,
  error: Type.Integer({ minimum: 400, maximum: 599 }),
  code: Type.String({ pattern: '^[a-z\\d_]{1,64}$' }),
  remembered: Type.Boolean(),
  actsAfterMs: clockMs,
  lostReply: Type.Boolean(),
  times,
});
export type OperationFault = Static<typeof OperationFault>;

const byOperation = Object.fromEntries(OPERATIONS.map((name) => [name, OperationFault]));

export const Faults = optionalFields({
  ...(byOperation as Record<Operation, typeof OperationFault>),
  orderOutcome: outcome(ORDER_OUTCOMES),
  refundOutcome: outcome(REFUND_OUTCOMES),
  cancellationOutcome: Type.Enum(CANCELLATION_OUTCOMES),
  changeOutcome: outcome(CHANGE_OUTCOMES),
  changeTerms: Type.Enum(CHANGE_TERMS),
  acceptQueued: Type.Boolean(),
  orderListingDelayMs: clockMs,
  priceChangePercent: Type.Number({ minimum: -90, maximum: 1000 }),
  extrasPriceChangePercent: Type.Number({ minimum: -100, maximum: 1000 }),
  extrasRefused: Type.Boolean(),
  seatRows: Type.Integer({ minimum: 2, maximum: 80 }),
  fareGone: Type.Boolean(),
  worseTerms: Type.Boolean(),
  worseTermsOnRead: Type.Boolean(),
  offerLifetimeMs: clockMs,
  passportRequired: Type.Boolean(),
  currency: Type.Enum(CURRENCIES),
  batchDelaysMs: Type.Array(waitMs, { minItems: 1, maxItems: 20 }),
  offersPerSearch: Type.Integer({ minimum: 0, maximum: 10_000 }),
  searchesPerMinute: Type.Integer({ minimum: 0 }),
  duffelCallsPerMinute: Type.Integer({ minimum: 0 }),
  stripeCallsPerSecond: Type.Integer({ minimum: 0 }),
  webhooks: optionalFields({
    delayMs: waitMs,
    copies: Type.Integer({ minimum: 1, maximum: 20 }),
    drop: Type.Boolean(),
    beforeReply: Type.Boolean(),
    only: Type.Enum(['stripe', 'duffel']),
  }),
  mailOutage: Type.Boolean(),
  mailRefusal: Type.String({ pattern: '^[45]\\d\\d [ -~]{1,200}$' }),
  managedPayments: Type.Boolean(),
});
export type Faults = Static<typeof Faults>;

/** Changes to the faults in force: null switches one off. */
export type FaultChanges = { [Name in keyof Faults]?: Faults[Name] | null };

type Countable = Operation | 'orderOutcome' | 'changeOutcome' | 'refundOutcome';

export class FaultBoard {
  active: Faults = {};

  /** The fault for this call, if any. One that has used up its `times` switches itself off. */
  take<Name extends Countable>(name: Name): Faults[Name] {
    const fault = this.active[name];
    if (fault?.times !== undefined) {
      const left = fault.times > 1 ? { ...fault, times: fault.times - 1 } : undefined;
      this.active = { ...this.active, [name]: left };
    }
    return fault;
  }
}

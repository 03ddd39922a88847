/** What can happen to a booking. Each is the event `booking.<name>`. */
export const BOOKING_EVENTS = [
  'created',
  'ticketing',
  'needs_review',
  'confirmed',
  'failed',
  'expired',
  'cancelling',
  'cancelled',
  'cancellation_refused',
  'tickets_issued',
  'schedule_changed',
  'disrupted',
  'airline_change_accepted',
  'airline_change_declined',
  'change_requested',
  'changing',
  'change_needs_review',
  'changed',
  'change_charged',
  'change_failed',
  'change_expired',
  'change_cancelled',
  'case_opened',
  'hold_lapsing',
  'refund_ordered',
  'refund_pending',
  'refund_succeeded',
  'refund_failed',
  'refund_settled',
  'erased',
] as const;

/** What can happen to a payment. Each is the event `payment.<name>`, or for a change's, `payment.change_<name>`. */
export const PAYMENT_EVENTS = [
  'declined',
  'authorized',
  'captured',
  'released',
  'refund_requested',
  'refunded',
  'refund_failed',
  'disputed',
  'dispute_won',
  'dispute_lost',
] as const;

export type BookingEventName = (typeof BOOKING_EVENTS)[number];

export type PaymentEventName = (typeof PAYMENT_EVENTS)[number];

export type EventType =
  `booking.${BookingEventName}` | `payment.${'' | 'change_'}${PaymentEventName}`;

import Type from 'typebox';

export const BookingStatus = Type.Enum(
  [
    'PENDING_PAYMENT',
    'TICKETING',
    'CONFIRMED',
    'FAILED',
    'EXPIRED',
    'NEEDS_REVIEW',
    'CANCELLING',
    'CANCELLED',
  ],
  { title: 'BookingStatus' },
);

export const FailureReason = Type.Enum(
  [
    'PRICE_ROSE',
    'FLIGHT_UNAVAILABLE',
    'SUPPLIER_REFUSED',
    'SUPPLIER_UNAVAILABLE',
    'PAYMENT_FAILED',
  ],
  { title: 'FailureReason', description: 'In every case the hold on the card is released.' },
);

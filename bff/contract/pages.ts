import Type from 'typebox';
import { Booking } from './bookings.js';
import { Instant, Nullable } from './common.js';
import { SearchCriteria } from './flights.js';
import { Payment } from './payments.js';

export const Trip = Type.Object(
  { ...Booking.properties, payment: Nullable(Payment) },
  {
    title: 'Trip',
    description: 'A booking. `payment` is null before checkout, or when a warning says so.',
  },
);

export const RecentSearch = Type.Object(
  { ...SearchCriteria.properties, searchedAt: Instant },
  { title: 'RecentSearch' },
);

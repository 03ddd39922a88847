import Type, { type Static } from 'typebox';
import { Id, Input, Instant, Money, Nullable } from '../../edge/schemas.js';
import { Change, ChangeRefund } from '../bookings/change-schemas.js';
import { BookingExtra } from '../extras/schemas.js';
import { CabinClass, Slice } from '../flights/schemas.js';

export const ChangeSearch = Input(
  {
    slice: Type.Integer({ minimum: 0, maximum: 99, description: 'In `itinerary`, from 0.' }),
    date: Type.String({ maxLength: 30, description: 'The new day, as YYYY-MM-DD.' }),
  },
  { title: 'ChangeSearch' },
);

const ChangeOffer = Type.Object(
  {
    id: Type.String(),
    slice: Type.Integer({ description: 'The one that it replaces.' }),
    slices: Type.Array(Slice, { description: 'The whole itinerary after the change.' }),
    cabinClass: Nullable(CabinClass),
    due: Money,
    penalty: Nullable(Money),
    serviceFee: Money,
    refund: Nullable(ChangeRefund),
    lostExtras: Type.Array(BookingExtra, {
      description: 'They go with the old flights, and are not refunded. Show them before payment.',
    }),
    expiresAt: Instant,
  },
  {
    title: 'ChangeOffer',
    description: '`due` is never below zero. It and `refund` allow for the penalty and the fee.',
  },
);

export const ChangeOffers = Type.Object(
  { offers: Type.Array(ChangeOffer, { description: 'Cheapest first.' }) },
  { title: 'ChangeOffers' },
);

export const NewChange = Input({ offerId: Id, due: Money }, { title: 'NewChange' });

export const CreatedChange = Type.Object(
  {
    ...Change.properties,
    checkoutUrl: Nullable(Type.String({ description: 'Null unless it awaits payment.' })),
  },
  { title: 'CreatedChange' },
);

export const ChangeParams = Input({ id: Id, changeId: Id });

export const AirlineChangeAnswer = Input({ changeId: Id }, { title: 'AirlineChangeAnswer' });

export type ChangeOffer = Static<typeof ChangeOffer>;
export type CreatedChange = Static<typeof CreatedChange>;
export type NewChange = Static<typeof NewChange>;

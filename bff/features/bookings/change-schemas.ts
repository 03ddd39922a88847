import Type, { type Static } from 'typebox';
import { Instant, Money, Nullable } from '../../edge/schemas.js';
import { CabinClass, Slice } from '../flights/schemas.js';
import { BookingStatus, FailureReason } from './status-schemas.js';

export const ChangeRefund = Type.Object(
  { amount: Money, refundTo: Type.Enum(['CARD', 'AIRLINE_CREDIT', 'UNDECIDED']) },
  { title: 'ChangeRefund', description: 'What a change to a cheaper flight gives back.' },
);

export const Change = Type.Object(
  {
    id: Type.String(),
    status: BookingStatus,
    slice: Type.Integer({ description: 'In the itinerary, from 0.' }),
    before: Slice,
    after: Slice,
    cabinClass: Nullable(CabinClass),
    due: Money,
    charged: Nullable(Money),
    refund: Nullable(ChangeRefund),
    failureReason: Nullable(FailureReason),
    createdAt: Instant,
    paymentDeadline: Instant,
  },
  {
    title: 'Change',
    description: 'A purchase of other flights. Unless it is CONFIRMED, it charges nothing.',
  },
);

export const AirlineChange = Type.Object(
  {
    id: Type.String({ description: 'To accept or decline it with.' }),
    before: Type.Array(Slice, { description: 'As last agreed. `itinerary` has the new flights.' }),
    great: Type.Boolean({ description: 'If so, it can be declined for a full refund.' }),
    acceptable: Type.Boolean({ description: 'Whether it can be accepted here.' }),
    refundDueAt: Nullable(Instant),
  },
  {
    title: 'AirlineChange',
    description: 'It waits for the traveller’s answer, or is declined if it has `refundDueAt`.',
  },
);

export type Change = Static<typeof Change>;

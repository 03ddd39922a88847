import Type, { type Static } from 'typebox';
import { Id, Input, Money, Nullable, Warning } from '../../edge/schemas.js';
import { CabinClass } from '../flights/schemas.js';

const segmentIndex = { slice: Type.Integer(), segment: Type.Integer() };

const Segments = Type.Array(Type.Object(segmentIndex, { title: 'SegmentIndex' }), {
  description: 'The flights that it is for, each by its slice and its place in it, from 0.',
});

const bag = {
  type: Type.Enum(['CHECKED', 'CARRY_ON']),
  maxWeightKg: Nullable(Type.Integer()),
  maxLengthCm: Nullable(Type.Integer()),
  maxHeightCm: Nullable(Type.Integer()),
  maxDepthCm: Nullable(Type.Integer()),
};

const onSale = {
  id: Type.String(),
  price: Money,
  passenger: Type.Integer({ description: 'In the quote’s `passengers`, from 0.' }),
};

const BagOffer = Type.Object(
  { ...onSale, segments: Segments, maxQuantity: Type.Integer(), ...bag },
  { title: 'BagOffer', description: '`price` is for one bag, on all of its `segments`.' },
);

const SeatElement = Type.Object(
  {
    type: Type.String({
      description:
        '`seat`, `empty`, `bassinet`, `exit_row`, `lavatory`, `galley`, `closet` or `stairs`. Types may be added.',
    }),
    designator: Nullable(Type.String({ description: 'It can occur twice in a map.' })),
    name: Nullable(Type.String()),
    disclosures: Type.Array(Type.String(), { description: 'Conditions that must be shown.' }),
    offers: Type.Array(Type.Object(onSale, { title: 'SeatOffer' }), {
      description: 'One for each traveller who can have this seat.',
    }),
  },
  { title: 'SeatElement' },
);

const SeatRow = Type.Object(
  {
    overWing: Type.Boolean(),
    sections: Type.Array(Type.Object({ elements: Type.Array(SeatElement) }), {
      description: 'From left to right, with an aisle between each two.',
    }),
  },
  { title: 'SeatRow' },
);

const SeatMap = Type.Object(
  {
    ...segmentIndex,
    cabins: Type.Array(
      Type.Object({
        cabinClass: Nullable(CabinClass),
        deck: Type.Integer({ description: '0 is the main deck.' }),
        rows: Type.Array(SeatRow),
      }),
    ),
  },
  { title: 'SeatMap' },
);

export const Extras = Type.Object(
  { bags: Type.Array(BagOffer), seatMaps: Type.Array(SeatMap), warnings: Type.Array(Warning) },
  { title: 'Extras' },
);

export const ExtraChoices = Type.Array(
  Input({ id: Id, quantity: Type.Optional(Type.Integer({ minimum: 1, maximum: 99, default: 1 })) }),
  { maxItems: 50, description: 'From the quote’s extras. `total` includes them.' },
);

export const BookingExtra = Type.Object(
  {
    passenger: Type.Integer({ description: 'In the booking’s `passengers`, from 0.' }),
    segments: Segments,
    seat: Nullable(Type.String()),
    bag: Nullable(Type.Object(bag, { title: 'Bag' })),
    quantity: Type.Integer(),
    price: Money,
    state: Type.Enum(['CHOSEN', 'BOOKED', 'UNAVAILABLE', 'LOST'], {
      description: 'UNAVAILABLE was not charged. LOST went with a flight that was changed.',
    }),
  },
  { title: 'BookingExtra', description: 'A seat or a bag. `price` is for the whole quantity.' },
);

const loyaltyAccount = {
  airline: Type.String({ maxLength: 10, description: 'Its IATA code.', examples: ['BA'] }),
  number: Type.String({ maxLength: 60, examples: ['12901014'] }),
};

export const NewLoyaltyAccounts = Type.Array(Input(loyaltyAccount), {
  maxItems: 10,
  description: 'Frequent-flyer numbers. Those of the quote’s `loyaltyAirlines` are sent on.',
});

export const LoyaltyAccounts = Type.Array(Type.Object(loyaltyAccount, { title: 'LoyaltyAccount' }));

export type Extras = Static<typeof Extras>;
export type BookingExtra = Static<typeof BookingExtra>;

import Type from 'typebox';
import { CABINS } from '../model/criteria.js';
import { SEAT_ELEMENTS } from '../model/extras.js';
import { US_NUMBERS } from '../model/flight.js';
import { shape } from './shape.js';

// What a supplier may answer. A supplier is someone else's code, and one bad value would otherwise
// spoil a whole result, or be stored in a booking.

const { Optional } = Type;
/** Printable ASCII. It must not be `.` or `..`, which would name something else in a URL. */
export const ID = /^(?!\.\.?$)[!-~]{1,200}$/;
const Id = Type.String({ pattern: ID.source });
const Text = Type.String({ maxLength: 2048 });
const Count = Type.Integer({ minimum: 0, maximum: 1_000_000 });
const Instant = Type.Integer({ minimum: 0, maximum: Date.UTC(9999, 0) });
const LocalTime = Type.String({
  pattern:
    '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])T([01]\\d|2[0-3])(:[0-5]\\d){2}[+-][01]\\d:[0-5]\\d$',
});
const Money = Type.Object({
  minorUnits: Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER }),
  currency: Type.String({ pattern: '^[A-Z]{3}$' }),
});
const Airline = Type.Object({ code: Text, name: Text });
const Airport = Type.Object({
  code: Text,
  name: Text,
  city: Optional(Text),
  terminal: Optional(Text),
});
const Segment = Type.Object({
  flightNo: Text,
  origin: Airport,
  destination: Airport,
  departsAt: LocalTime,
  arrivesAt: LocalTime,
  durationMinutes: Count,
  marketingAirline: Airline,
  operatingAirline: Airline,
  aircraft: Optional(Text),
});
const SOME = { minItems: 1, maxItems: 10 };
const Slice = Type.Object({
  durationMinutes: Count,
  stops: Count,
  segments: Type.Array(Segment, SOME),
});
const Slices = Type.Array(Slice, SOME);
const RefundForm = Type.Enum(['cash', 'airlineCredit', 'unknown']);
const Condition = Optional(Type.Object({ allowed: Type.Boolean(), penalty: Optional(Money) }));

const Offer = Type.Object({
  id: Id,
  airline: Airline,
  slices: Slices,
  fare: Type.Object({
    brand: Optional(Text),
    total: Money,
    cabin: Type.Enum(CABINS),
    checkedBags: Count,
    carryOnBags: Count,
    refund: Condition,
    change: Condition,
    familyKey: Optional(Type.Array(Type.Unknown())),
    key: Optional(Type.Unknown()),
  }),
  taxes: Optional(Money),
  passengers: Type.Array(
    Type.Object({ id: Text, type: Type.Enum(['adult', 'child', 'infant']), age: Optional(Count) }),
    { minItems: 1 },
  ),
  passportRequired: Type.Boolean(),
  usNumbers: Optional(Type.Array(Type.Enum(US_NUMBERS), { maxItems: 10 })),
  expiresAt: Instant,
});

const Batch = Type.Object({
  offers: Type.Array(Type.Unknown()),
  droppedOffers: Optional(Count),
  answeredBatches: Optional(Count),
  expectedBatches: Optional(Count),
  isLast: Optional(Type.Boolean()),
});

const Cancellation = Type.Object({
  id: Id,
  refund: Optional(Money),
  refundForm: RefundForm,
  expiresAt: Optional(Instant),
  creditCodes: Optional(Type.Array(Text, { maxItems: 100 })),
});

/** Its slices and extras are checked apart: if they cannot be read, they must not hide an order. */
const Order = Type.Object({
  id: Id,
  offerId: Optional(Text),
  bookingId: Optional(Text),
  reference: Type.String({ minLength: 1, maxLength: 200 }),
  total: Money,
  ticketNumbers: Type.Array(Text),
  ticketHolders: Optional(Type.Array(Type.Object({ ticketNumber: Text, passengerId: Text }))),
  cancellable: Type.Boolean(),
  cancelled: Type.Boolean(),
  cancellation: Optional(Cancellation),
  openChangeIds: Optional(Type.Array(Id, { maxItems: 100 })),
});

const OrderPage = Type.Object({ orders: Type.Array(Type.Unknown()), cursor: Optional(Text) });

const NotBought = Type.Object({
  outcome: Type.Enum(['refused', 'offerStale', 'notAttempted', 'unknown']),
  reason: Text,
  note: Optional(Text),
});

const NoOrder = Type.Object({
  ...NotBought.properties,
  soldOut: Optional(Type.Boolean()),
  field: Optional(Text),
  extrasRefused: Optional(Type.Boolean()),
  loyaltyRefused: Optional(Type.Boolean()),
  accepted: Optional(Type.Boolean()),
  duplicate: Optional(Type.Boolean()),
});

const Position = Type.Integer({ minimum: 0, maximum: SOME.maxItems - 1 });
const SegmentIndex = Type.Object({ slice: Position, segment: Position });
const Designator = Type.String({ minLength: 1, maxLength: 10 });

const Extra = Type.Object({
  id: Id,
  passengerId: Type.String({ maxLength: 200 }),
  segments: Type.Array(SegmentIndex, { minItems: 1, maxItems: 100 }),
  price: Money,
  quantity: Type.Integer({ minimum: 1, maximum: 1_000_000 }),
  seat: Optional(Designator),
  bag: Optional(
    Type.Object({
      checked: Type.Boolean(),
      maxWeightKg: Optional(Count),
      maxLengthCm: Optional(Count),
      maxHeightCm: Optional(Count),
      maxDepthCm: Optional(Count),
    }),
  ),
});

const SeatElement = Type.Object({
  type: Type.Enum(SEAT_ELEMENTS),
  designator: Optional(Designator),
  name: Optional(Text),
  disclosures: Type.Array(Text, { maxItems: 20 }),
  extraIds: Type.Array(Text),
});
const SeatRow = Type.Object({
  sections: Type.Array(Type.Object({ elements: Type.Array(SeatElement, { maxItems: 20 }) }), {
    maxItems: 10,
  }),
  overWing: Type.Boolean(),
});
const SeatMap = Type.Object({
  segment: SegmentIndex,
  cabins: Type.Array(
    Type.Object({
      cabin: Optional(Type.Enum(CABINS)),
      deck: Count,
      rows: Type.Array(SeatRow, { maxItems: 200 }),
    }),
    { minItems: 1, maxItems: 20 },
  ),
});

const OfferExtras = Type.Object({
  offerTotal: Money,
  extras: Type.Array(Type.Unknown()),
  seatMaps: Type.Array(Type.Unknown()),
  seatsUnread: Optional(Type.Boolean()),
});

const ChangeCost = Type.Object({
  total: Type.Object({
    ...Money.properties,
    minorUnits: Type.Integer({
      minimum: Number.MIN_SAFE_INTEGER,
      maximum: Number.MAX_SAFE_INTEGER,
    }),
  }),
  penalty: Optional(Money),
  refundForm: RefundForm,
});

const ChangeOffer = Type.Object({
  id: Id,
  slice: Slice,
  cabin: Optional(Type.Enum(CABINS)),
  cost: ChangeCost,
  expiresAt: Instant,
});

const Change = Type.Object({ id: Id, cost: ChangeCost, confirmed: Type.Boolean() });

const HintId = Type.String({ minLength: 1, maxLength: 255 });
const Hint = Type.Object({
  id: HintId,
  kind: Type.Enum(['created', 'failed', 'changed']),
  bookingId: Optional(HintId),
  orderId: Optional(HintId),
  offerId: Optional(HintId),
});

export const answers = {
  batch: shape(Batch, 'batch'),
  offer: shape(Offer, 'offer'),
  slices: shape(Slices, 'slices'),
  order: shape(Order, 'order'),
  orderPage: shape(OrderPage, 'page'),
  noOrder: shape(NoOrder, 'result'),
  notBought: shape(NotBought, 'result'),
  airlineCode: shape(Type.String({ pattern: '^[A-Z0-9]{2}$' })),
  offerExtras: shape(OfferExtras, 'extras'),
  extra: shape(Extra, 'extra'),
  seatMap: shape(SeatMap, 'seatMap'),
  changeOffers: shape(Type.Array(Type.Unknown()), 'changeOffers'),
  changeOffer: shape(ChangeOffer, 'changeOffer'),
  change: shape(Change, 'change'),
  cancellation: shape(Cancellation, 'cancellation'),
  hint: shape(Hint, 'hint'),
  finding: shape(
    Type.Object({ verdict: Type.Enum(['ok', 'note', 'fail']), text: Text }),
    'finding',
  ),
};

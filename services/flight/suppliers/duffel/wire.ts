import Type, { type Static, type TSchema } from 'typebox';
import { shape } from '../shape.js';

// Only what we read is listed. Duffel sends null for much that its own types call required, and
// older replies leave such fields out.
export function Maybe<Schema extends TSchema>(
  schema: Schema,
): Type.TOptional<Type.TUnsafe<Static<Schema> | null>> {
  return Type.Optional(Type.Unsafe<Static<Schema> | null>({ ...schema, nullable: true }));
}

export const Text = Type.String({ minLength: 1, maxLength: 200 });
export const MaybeText = Maybe(Type.String({ maxLength: 200 }));
export const Count = Type.Integer({ minimum: 0, maximum: 100_000 });
/** Checked where it is read, so that a bad value does not cost the whole reply. */
const Unchecked = Type.Optional(Type.Unknown());
const LocalTime = Type.String({ pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d' });
const Carrier = Type.Object({ iata_code: MaybeText, name: Text });
const Airport = Type.Object({
  iata_code: Text,
  name: MaybeText,
  city_name: MaybeText,
  time_zone: MaybeText,
});

const Segment = Type.Object({
  origin: Airport,
  destination: Airport,
  origin_terminal: MaybeText,
  destination_terminal: MaybeText,
  departing_at: LocalTime,
  arriving_at: LocalTime,
  duration: MaybeText,
  marketing_carrier: Carrier,
  marketing_carrier_flight_number: Text,
  operating_carrier: Maybe(Carrier),
  aircraft: Maybe(Type.Object({ name: MaybeText })),
  stops: Maybe(Type.Array(Type.Unknown())),
  passengers: Maybe(
    Type.Array(
      Type.Object({
        passenger_id: MaybeText,
        cabin_class: MaybeText,
        fare_basis_code: MaybeText,
        baggages: Maybe(Type.Array(Type.Object({ type: Text, quantity: Count }))),
      }),
    ),
  ),
});

export const Slices = Type.Array(
  Type.Object({
    duration: MaybeText,
    fare_brand_name: MaybeText,
    segments: Type.Array(Segment, { minItems: 1, maxItems: 10 }),
  }),
  { minItems: 1, maxItems: 10 },
);

const Condition = Maybe(
  Type.Object({ allowed: Type.Boolean(), penalty_amount: MaybeText, penalty_currency: MaybeText }),
);

const Offer = Type.Object({
  id: Text,
  total_amount: Text,
  total_currency: Text,
  tax_amount: MaybeText,
  tax_currency: MaybeText,
  expires_at: Text,
  owner: Carrier,
  partial: Maybe(Type.Boolean()),
  slices: Slices,
  passengers: Type.Array(Type.Object({ id: Text, type: MaybeText, age: Maybe(Count) }), {
    minItems: 1,
  }),
  passenger_identity_documents_required: Maybe(Type.Boolean()),
  supported_passenger_identity_document_types: Maybe(Type.Array(Type.String())),
  supported_loyalty_programmes: Unchecked,
  available_services: Unchecked,
  conditions: Maybe(
    Type.Object({ refund_before_departure: Condition, change_before_departure: Condition }),
  ),
});

const OfferBatch = Type.Object({
  id: MaybeText,
  total_batches: Maybe(Count),
  remaining_batches: Maybe(Count),
  offers: Maybe(Type.Array(Type.Unknown())),
});

const Cancellation = Type.Object({
  id: Text,
  order_id: MaybeText,
  refund_amount: MaybeText,
  refund_currency: MaybeText,
  refund_to: MaybeText,
  airline_credits: Maybe(Type.Array(Type.Object({ credit_code: MaybeText }))),
  expires_at: MaybeText,
  confirmed_at: MaybeText,
});

const OrderOwner = Type.Object({
  offer_id: MaybeText,
  metadata: Maybe(Type.Object({ booking_id: Maybe(Type.String({ maxLength: 500 })) })),
});

const AirlineChange = Type.Object({
  id: Text,
  action_taken: MaybeText,
  created_at: Unchecked,
  available_actions: Unchecked,
  travel_agent_ticket: Unchecked,
});

const Order = Type.Object({
  ...OrderOwner.properties,
  id: Text,
  booking_reference: Text,
  total_amount: Text,
  total_currency: Text,
  documents: Maybe(
    Type.Array(
      Type.Object({ type: MaybeText, unique_identifier: MaybeText, passenger_ids: Unchecked }),
    ),
  ),
  slices: Unchecked,
  services: Unchecked,
  available_actions: Maybe(Type.Array(Type.String())),
  cancelled_at: MaybeText,
  cancellation: Maybe(Cancellation),
  airline_initiated_changes: Maybe(Type.Array(AirlineChange)),
});

const ErrorReply = Type.Object({
  errors: Type.Array(
    Type.Object({
      code: Type.Union([Text, Type.Number()]),
      type: MaybeText,
      message: Type.Optional(Type.Unknown()),
      source: Type.Optional(Type.Unknown()),
    }),
    { minItems: 1 },
  ),
});

export type WireSlice = Static<typeof Slices>[number];
export type WireSegment = Static<typeof Segment>;
export type WireOffer = Static<typeof Offer>;
export type WireBatch = Static<typeof OfferBatch>;
export type WireOrder = Static<typeof Order>;
export type WireAirlineChange = Static<typeof AirlineChange>;
export type WireCancellation = Static<typeof Cancellation>;

export const wire = {
  offerBatch: shape(OfferBatch),
  offer: shape(Offer),
  slices: shape(Slices),
  order: shape(Order),
  orderOwners: shape(Type.Array(OrderOwner)),
  cancellation: shape(Cancellation),
  airlineChange: shape(AirlineChange),
  errorReply: shape(ErrorReply),
};

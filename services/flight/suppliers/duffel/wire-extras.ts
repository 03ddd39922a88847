import Type, { type Static } from 'typebox';
import { shape } from '../shape.js';
import { Count, Maybe, MaybeText, Text } from './wire.js';

// Lists hold unknowns wherever one bad entry must not cost the rest.

const Entries = Maybe(Type.Array(Type.Unknown()));
const Limit = Maybe(Type.Number({ minimum: 0, maximum: 100_000 }));

const SliceIds = Type.Array(Type.Object({ segments: Type.Array(Type.Object({ id: MaybeText })) }));

const Service = Type.Object({
  id: Text,
  type: Text,
  total_amount: Text,
  total_currency: Text,
  /** On sale, it has a maximum. In an order, it has a quantity. */
  maximum_quantity: Maybe(Count),
  quantity: Maybe(Count),
  passenger_ids: Type.Array(Text),
  segment_ids: Type.Array(Text, { minItems: 1 }),
  metadata: Type.Object({
    type: MaybeText,
    designator: MaybeText,
    maximum_weight_kg: Limit,
    maximum_length_cm: Limit,
    maximum_height_cm: Limit,
    maximum_depth_cm: Limit,
  }),
});

const SeatService = Type.Object({
  id: Text,
  passenger_id: Text,
  total_amount: Text,
  total_currency: Text,
});

const Element = Type.Object({
  type: Text,
  designator: Maybe(Type.String({ maxLength: 10 })),
  name: MaybeText,
  disclosures: Maybe(Type.Array(Type.String({ maxLength: 2048 }), { maxItems: 20 })),
  available_services: Entries,
});

const SeatMap = Type.Object({
  segment_id: Text,
  cabins: Type.Array(
    Type.Object({
      cabin_class: MaybeText,
      deck: Maybe(Count),
      wings: Maybe(Type.Object({ first_row_index: Maybe(Count), last_row_index: Maybe(Count) })),
      rows: Type.Array(Type.Object({ sections: Type.Array(Type.Object({ elements: Entries })) })),
    }),
  ),
});

export type WireService = Static<typeof Service>;
export type WireSeatMap = Static<typeof SeatMap>;

export const extrasWire = {
  sliceIds: shape(SliceIds),
  service: shape(Service),
  seatMaps: shape(Type.Array(Type.Unknown())),
  seatMap: shape(SeatMap),
  element: shape(Element),
  seatService: shape(SeatService),
};

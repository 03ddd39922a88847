import Type, { type Static } from 'typebox';
import { shape } from '../shape.js';
import { Maybe, MaybeText, Slices, Text } from './wire.js';

// `new_total_amount` is not read: it can leave out the penalty, or be zero.
const Cost = Type.Object({
  change_total_amount: MaybeText,
  change_total_currency: MaybeText,
  penalty_total_amount: MaybeText,
  penalty_total_currency: MaybeText,
  refund_to: MaybeText,
});

const ChangeOffer = Type.Object({
  ...Cost.properties,
  id: Text,
  expires_at: Text,
  slices: Type.Object({ add: Slices, remove: Maybe(Type.Array(Type.Unknown())) }),
});

const Change = Type.Object({ ...Cost.properties, id: Text, confirmed_at: MaybeText });

const End = Type.Object({ iata_code: Text });
const SliceEnds = Type.Object({
  id: Text,
  segments: Type.Array(Type.Object({ origin: End, destination: End }), { minItems: 1 }),
});

export type WireCost = Static<typeof Cost>;

export const changesWire = {
  sliceEnds: shape(SliceEnds),
  request: shape(Type.Object({ order_change_offers: Maybe(Type.Array(Type.Unknown())) })),
  offer: shape(ChangeOffer),
  /** All that is needed of an offer that was chosen. */
  chosenOffer: shape(Type.Object({ id: Text, order_change_id: MaybeText, expires_at: Text })),
  change: shape(Change),
};

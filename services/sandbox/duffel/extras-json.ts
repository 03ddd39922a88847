import { amountText, converted } from './amounts.js';
import { bagsOnSale, type SeatPlan, seatPlanOf } from './extras.js';
import { segmentId, sliceId } from './offer-json.js';
import type { LayoutRow } from './seat-layout.js';
import type { Duffel, Extra, Offer, Order } from './state.js';

function totalJson({ search: { currency } }: Offer, amount: number): object {
  return { total_amount: amountText(amount, currency), total_currency: currency };
}

function segmentIds(offer: Offer, { slices, seat }: Pick<Extra, 'slices' | 'seat'>): string[] {
  return slices.flatMap((slice) => {
    const legs = seat ? [seat.leg] : (offer.journeys[slice]?.legs.map((_, leg) => leg) ?? []);
    return legs.map((leg) => segmentId(offer, slice, leg));
  });
}

function metadataJson({ seat, bag }: Extra): object {
  if (seat) return { designator: seat.designator, name: seat.name, disclosures: seat.disclosures };
  const [length = null, height = null, depth = null] = bag?.cm ?? [];
  return {
    type: bag?.type,
    maximum_weight_kg: bag?.kg,
    maximum_length_cm: length,
    maximum_height_cm: height,
    maximum_depth_cm: depth,
  };
}

function serviceJson(offer: Offer, extra: Extra): object {
  return {
    id: extra.id,
    type: extra.seat ? 'seat' : 'baggage',
    passenger_ids: [extra.passengerId],
    segment_ids: segmentIds(offer, extra),
    metadata: metadataJson(extra),
  };
}

/** A service that is no seat and no bag, as real offers list. It cannot be bought here. */
function cancellationCoverJson(offer: Offer): object {
  const { currency, passengers } = offer.search;
  const share = (part: number): number => converted(offer.total * part, currency, currency);
  return {
    id: offer.id.replace('off_', 'cfa_'),
    type: 'cancel_for_any_reason',
    passenger_ids: passengers.map(({ id }) => id),
    segment_ids: segmentIds(offer, { slices: offer.journeys.map((_, slice) => slice) }),
    metadata: { refund_amount: amountText(share(0.75), currency) },
    maximum_quantity: 1,
    ...totalJson(offer, share(0.15)),
  };
}

export function availableServicesJson(duffel: Duffel, offer: Offer): object[] {
  const bags = bagsOnSale(duffel, offer).map((bag) => ({
    ...serviceJson(offer, bag),
    maximum_quantity: bag.quantity,
    ...totalJson(offer, bag.price),
  }));
  return bags.length > 0 ? [...bags, cancellationCoverJson(offer)] : [];
}

/** An amount here includes the quantity. */
export function boughtServicesJson({ offer, extras = [] }: Order): object[] {
  return extras
    .filter(({ slices }) => slices.length > 0)
    .map((extra) => ({
      ...serviceJson(offer, extra),
      quantity: extra.quantity,
      ...totalJson(offer, extra.price * extra.quantity),
    }));
}

function cabinJson(offer: Offer, { rows, onSale }: SeatPlan): object {
  function elementJson(element: LayoutRow[number][number]): object {
    if (element.type !== 'seat') {
      return {
        ...element,
        designator: null,
        name: null,
        disclosures: null,
        available_services: null,
      };
    }
    const { type, designator, name, disclosures } = element;
    const available_services = onSale(element).map(({ id, passengerId, price }) => ({
      id,
      passenger_id: passengerId,
      ...totalJson(offer, price),
    }));
    return { type, designator, name, disclosures, available_services };
  }
  const { cabin } = offer.search;
  const wings = {
    first_row_index: Math.floor(rows.length / 6),
    last_row_index: Math.floor(rows.length / 2),
  };
  return {
    cabin_class: cabin,
    deck: 0,
    aisles: (rows[0]?.length ?? 1) - 1,
    wings: cabin === 'economy' ? wings : null,
    rows: rows.map((sections) => ({
      sections: sections.map((elements) => ({ elements: elements.map(elementJson) })),
    })),
  };
}

/** The last flight comes first, because Duffel promises no order. */
export function seatMapsJson(duffel: Duffel, offer: Offer): object[] {
  const maps = offer.journeys.flatMap(({ legs }, slice) =>
    legs.flatMap((_, leg) => {
      const plan = seatPlanOf(duffel, offer, slice, leg);
      if (!plan) return [];
      const segment_id = segmentId(offer, slice, leg);
      return {
        id: segment_id.replace('seg_', 'sea_'),
        slice_id: sliceId(offer, slice),
        segment_id,
        cabins: [cabinJson(offer, plan)],
      };
    }),
  );
  return maps.reverse();
}

import type { ListQuoteExtrasResponse } from '../../../proto/gen/jetway/booking/v1/booking.js';
import type * as booking from '../../../proto/gen/jetway/booking/v1/resources.js';
import type * as rpc from '../../../proto/gen/jetway/flight/v1/extras.js';
import { moneyJson } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { cabinOrNull } from '../cabin-view.js';
import { enumName } from '../enum-name.js';
import type { BookingExtra, Extras } from './schemas.js';

function bagView(bag: rpc.Bag): NonNullable<BookingExtra['bag']> {
  const { maxWeightKg = null, maxLengthCm = null, maxHeightCm = null, maxDepthCm = null } = bag;
  const type = bag.checked ? 'CHECKED' : 'CARRY_ON';
  return { type, maxWeightKg, maxLengthCm, maxHeightCm, maxDepthCm };
}

export function bookingExtraView(extra: booking.BookingExtra): BookingExtra {
  const { passenger, segments, seat = null, bag, quantity } = extra;
  return {
    passenger,
    segments,
    seat,
    bag: bag ? bagView(bag) : null,
    quantity,
    price: moneyJson(present(extra.price)),
    state: enumName('EXTRA_STATE', extra.state),
  };
}

const onSaleView = ({ id, price, passengerId }: rpc.Extra) => ({
  id,
  price: moneyJson(present(price)),
  passenger: Number(passengerId),
});

export function extrasView({ extras, seatMaps, unread }: ListQuoteExtrasResponse): Extras {
  const byId = new Map(extras.map((extra) => [extra.id, extra]));
  const elementView = ({ extraIds, designator, name, ...element }: rpc.SeatElement) => ({
    ...element,
    designator: designator ?? null,
    name: name ?? null,
    offers: extraIds.flatMap((id) => byId.get(id) ?? []).map(onSaleView),
  });
  const cabinView = ({ cabinClass, deck, rows }: rpc.Cabin) => ({
    cabinClass: cabinOrNull(cabinClass),
    deck,
    rows: rows.map(({ overWing, sections }) => ({
      overWing,
      sections: sections.map(({ elements }) => ({ elements: elements.map(elementView) })),
    })),
  });
  return {
    bags: extras.flatMap((extra) => {
      const { bag, segments, quantity: maxQuantity } = extra;
      return bag ? [{ ...onSaleView(extra), segments, maxQuantity, ...bagView(bag) }] : [];
    }),
    seatMaps: seatMaps.map(({ segment, cabins }) => ({
      ...present(segment),
      cabins: cabins.map(cabinView),
    })),
    warnings: unread.map((section) => ({
      code: 'UNAVAILABLE',
      message: `The airline’s ${section} cannot be shown now. You can still book the flight.`,
      section,
    })),
  };
}

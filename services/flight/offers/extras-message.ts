import type * as rpc from '../../../proto/gen/jetway/flight/v1/extras.js';
import { ListExtrasResponse } from '../../../proto/gen/jetway/flight/v1/order.js';
import { cabinMessage } from '../messages.js';
import { inOrderFlown, type OfferExtras, type SeatMap } from '../model/extras.js';

/** A gRPC message holds 4 MB. The rest is room for what the booking service adds. */
export const MAX_SEAT_BYTES = 3_000_000;

function seatMapMessage({ segment, cabins }: SeatMap): rpc.SeatMap {
  return {
    segment,
    cabins: cabins.map(({ cabin, ...rest }) => ({ ...rest, cabinClass: cabinMessage(cabin) })),
  };
}

/** A seat map that would make the message too large is left out whole, with its seats. */
export function extrasMessage(listed: OfferExtras | undefined): ListExtrasResponse {
  const { offerTotal, extras = [], seatMaps = [], seatsUnread = false } = listed ?? {};
  const bags = extras.filter(({ bag }) => bag);
  let room = MAX_SEAT_BYTES;
  const parts = seatMaps.flatMap((map) => {
    const seats = extras.filter(
      ({ seat, segments }) => seat && segments.every((at) => inOrderFlown(at, map.segment) === 0),
    );
    const part = { extras: seats, seatMaps: [seatMapMessage(map)], seatsUnread };
    const bytes = ListExtrasResponse.encode(part).finish().length;
    if (bytes > room) return [];
    room -= bytes;
    return part;
  });
  return {
    offerTotal,
    extras: bags.concat(parts.flatMap((part) => part.extras)),
    seatMaps: parts.flatMap((part) => part.seatMaps),
    seatsUnread,
  };
}

import type { Money } from '../../runtime/kernel/money.js';
import { type Extra, inOrderFlown, type OfferExtras, type SeatMap } from '../model/extras.js';
import type { Slice } from '../model/flight.js';
import { answers } from './answers.js';
import { passing } from './ask.js';
import { malformed } from './shape.js';

type Report = (err: unknown) => void;

function checkedExtra(given: unknown, currency: string): Extra {
  const extra = answers.extra.pick(given);
  if ((extra.seat === undefined) === (extra.bag === undefined))
    throw malformed('an extra must be either a seat or a bag');
  if (extra.seat && (extra.segments.length > 1 || extra.quantity > 1))
    throw malformed('a seat is for one segment, and its quantity is 1');
  if (extra.price.currency !== currency)
    throw malformed('an extra must be in the currency of its offer');
  extra.segments.sort(inOrderFlown);
  return extra;
}

function checkedExtras(given: unknown[], currency: string, report: Report): Extra[] {
  const ids = new Set<string>();
  const check = (item: unknown): Extra => {
    const extra = checkedExtra(item, currency);
    if (ids.has(extra.id)) throw malformed('two extras have one id');
    ids.add(extra.id);
    return extra;
  };
  return passing(given, check, report);
}

/** One map for each segment, in the order flown. */
function checkedSeatMaps(given: unknown[], report: Report): SeatMap[] {
  const maps: SeatMap[] = [];
  const check = (item: unknown): void => {
    const map = answers.seatMap.pick(item);
    if (maps.some(({ segment }) => inOrderFlown(segment, map.segment) === 0))
      throw malformed('a segment has two seat maps');
    maps.push(map);
  };
  passing(given, check, report);
  return maps.sort((a, b) => inOrderFlown(a.segment, b.segment));
}

/** Leaves each place in a map only the extras that sell that very seat, and returns all of those. */
function linkSeats(maps: SeatMap[], extras: Extra[]): Set<Extra> {
  const byId = new Map(extras.map((extra) => [extra.id, extra]));
  const linked = new Set<Extra>();
  for (const { segment, cabins } of maps) {
    const sections = cabins.flatMap(({ rows }) => rows).flatMap((row) => row.sections);
    for (const element of sections.flatMap(({ elements }) => elements)) {
      const travellers = new Set<string>();
      element.extraIds = element.extraIds.filter((id) => {
        const extra = byId.get(id);
        if (!extra?.seat || linked.has(extra) || travellers.has(extra.passengerId)) return false;
        const isHere = extra.segments.every((each) => inOrderFlown(each, segment) === 0);
        if (!isHere || element.type !== 'seat' || extra.seat !== element.designator) return false;
        travellers.add(extra.passengerId);
        linked.add(extra);
        return true;
      });
    }
  }
  return linked;
}

/** A bad extra or seat map is dropped alone, so that the rest can still be sold. */
export function checkedOfferExtras(given: unknown, bagsOnly: boolean, report: Report): OfferExtras {
  const listed = answers.offerExtras.check(given);
  const { minorUnits, currency } = listed.offerTotal;
  const extras = checkedExtras(listed.extras, currency, report);
  const seatMaps = bagsOnly ? [] : checkedSeatMaps(listed.seatMaps, report);
  const seats = linkSeats(seatMaps, extras);
  return {
    offerTotal: { minorUnits, currency },
    extras: extras.filter((extra) => extra.bag ?? seats.has(extra)),
    seatMaps,
    seatsUnread: !bagsOnly && listed.seatsUnread === true,
  };
}

/** An order's seats and bags. Undefined when they are not given, or there is no schedule to place them on. */
export function checkedOrderExtras(
  given: unknown,
  { total, slices }: { total: Money; slices: Slice[] },
  report: Report,
): Extra[] | undefined {
  if (!Array.isArray(given) || slices.length === 0) return undefined;
  return checkedExtras(given, total.currency, report).filter(({ segments }) =>
    segments.every(({ slice, segment }) => slices[slice]?.segments[segment]),
  );
}

/** The codes among an offer's `loyaltyAirlines`. Whatever else is there must not cost the offer. */
export function checkedLoyaltyAirlines(given: unknown): string[] {
  const codes = Array.isArray(given) ? given.filter((each) => answers.airlineCode.fits(each)) : [];
  return [...new Set(codes)];
}

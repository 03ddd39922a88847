import { ADULT_FROM, type Cabin, CABINS, INFANT_UNDER } from '../../model/criteria.js';
import type { Condition, OfferPassenger, Slice, SupplierOffer } from '../../model/flight.js';
import { malformed } from '../shape.js';
import { readUsNumbers } from './documents.js';
import { readAirline, readSlices } from './read-slices.js';
import { readInstant, readMoney, readTotal } from './read-values.js';
import { wire, type WireOffer, type WireSegment } from './wire.js';

type Seat = NonNullable<WireSegment['passengers']>[number];
type WireCondition = NonNullable<WireOffer['conditions']>['refund_before_departure'];

function readPassenger({ id, type, age }: WireOffer['passengers'][number]): OfferPassenger {
  const years = age ?? ADULT_FROM;
  const known = { id, age: years < ADULT_FROM ? years : undefined };
  if (type === 'adult' || type === 'child') return { ...known, type };
  if (type === 'infant_without_seat' || years < INFANT_UNDER) return { ...known, type: 'infant' };
  return { ...known, type: years < ADULT_FROM ? 'child' : 'adult' };
}

function readCondition(condition: WireCondition): Condition | undefined {
  if (!condition) return undefined;
  const { allowed, penalty_amount, penalty_currency } = condition;
  return { allowed, penalty: readMoney(penalty_amount, penalty_currency) };
}

/** What every seated traveller may take on every segment. */
function fewestBags(seatsBySegment: Seat[][], kind: string): number {
  const bagsOf = ({ baggages }: Seat): number =>
    baggages?.reduce((sum, { type, quantity }) => sum + (type === kind ? quantity : 0), 0) ?? 0;
  return Math.min(...seatsBySegment.flatMap((seats) => (seats[0] ? seats.map(bagsOf) : 0)));
}

function cabinOfLongestSegment(slices: Slice[], seatsBySegment: Seat[][]): Cabin {
  const minutes = slices.flatMap(({ segments }) => segments.map((each) => each.durationMinutes));
  const named = seatsBySegment[minutes.indexOf(Math.max(...minutes))]?.[0]?.cabin_class;
  return CABINS.find((cabin) => cabin === named) ?? 'economy';
}

/** The same list whatever order the supplier gives the travellers in. */
function distinct(seats: Seat[], field: 'cabin_class' | 'fare_basis_code'): string[] {
  return [...new Set(seats.map((seat) => seat[field] ?? ''))].sort();
}

/** Throws for an offer that is malformed or cannot be booked. */
export function readOffer(json: unknown): SupplierOffer {
  const offer = wire.offer.check(json);
  if (offer.partial) throw malformed('a partial offer cannot be booked');
  const passportRequired = offer.passenger_identity_documents_required ?? false;
  const documents = offer.supported_passenger_identity_document_types;
  if (passportRequired && documents?.length && !documents.includes('passport')) {
    throw malformed('an offer needs a document other than a passport');
  }
  const slices = readSlices(offer.slices);
  const passengers = offer.passengers.map(readPassenger);
  const isOnLap = ({ passenger_id }: Seat): boolean =>
    passengers.some(({ id, type }) => id === passenger_id && type === 'infant');
  const seatsBySegment = offer.slices.flatMap(({ segments }) =>
    segments.map((segment) => segment.passengers?.filter((seat) => !isOnLap(seat)) ?? []),
  );
  const airline = readAirline(offer.owner);
  const brands = offer.slices.map(({ fare_brand_name }) => fare_brand_name ?? '');
  const terms = {
    checkedBags: fewestBags(seatsBySegment, 'checked'),
    carryOnBags: fewestBags(seatsBySegment, 'carry_on'),
    refund: readCondition(offer.conditions?.refund_before_departure),
    change: readCondition(offer.conditions?.change_before_departure),
  };

  return {
    id: offer.id,
    airline,
    slices,
    fare: {
      familyKey: [seatsBySegment.map((seats) => distinct(seats, 'cabin_class')), brands],
      key: seatsBySegment.map((seats) => distinct(seats, 'fare_basis_code')),
      brand:
        (new Set(brands).size > 1 ? brands.filter(Boolean).join(' / ') : brands[0]) || undefined,
      total: readTotal(offer),
      cabin: cabinOfLongestSegment(slices, seatsBySegment),
      ...terms,
    },
    taxes: readMoney(offer.tax_amount, offer.tax_currency),
    passengers,
    passportRequired,
    usNumbers: readUsNumbers(documents ?? [], passportRequired),
    // Neither copied nor checked here, because most offers are of a shared search, which drops it.
    loyaltyAirlines: offer.supported_loyalty_programmes as string[] | undefined,
    expiresAt: readInstant(offer.expires_at),
  };
}

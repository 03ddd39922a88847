import type { Search } from '../../../proto/gen/jetway/flight/v1/flight.js';
import type * as proto from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import { supplierOf } from '../../../services/common/suppliers.js';
import { DAY_MS } from '../../../services/runtime/kernel/clock.js';
import { formatAmount, moneyJson } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { enumName } from '../enum-name.js';
import type { Fare, Flight, SearchCriteria, SearchEvent, Slice } from './schemas.js';

type Segment = Slice['segments'][number];

function airportView({ name, city, terminal }: proto.Airport): Segment['originAirport'] {
  return { name, city: city ?? null, terminal: terminal ?? null };
}

function segmentView(segment: proto.Segment): Segment {
  const origin = present(segment.origin);
  const destination = present(segment.destination);
  return {
    flightNo: segment.flightNo,
    origin: origin.code,
    destination: destination.code,
    originAirport: airportView(origin),
    destinationAirport: airportView(destination),
    departsAt: segment.departsAt,
    arrivesAt: segment.arrivesAt,
    durationMinutes: segment.durationMinutes,
    marketingAirline: present(segment.marketingAirline),
    operatingAirline: present(segment.operatingAirline),
    aircraft: segment.aircraft ?? null,
  };
}

export function sliceView({ durationMinutes, stops, segments }: proto.Slice): Slice {
  const leaves = Date.parse(present(segments[0]).departsAt.slice(0, 10));
  const lands = Date.parse(present(segments.at(-1)).arrivesAt.slice(0, 10));
  const dayChange = (lands - leaves) / DAY_MS;
  return { durationMinutes, stops, dayChange, segments: segments.map(segmentView) };
}

function conditionView(condition: proto.Condition | undefined): Fare['refund'] {
  if (!condition) return null;
  const { allowed, penalty } = condition;
  return { allowed, penalty: penalty ? moneyJson(penalty) : null };
}

export function fareView(fare: proto.Fare): Fare {
  return {
    id: fare.id,
    brand: fare.brand ?? null,
    total: moneyJson(present(fare.total)),
    cabinClass: enumName('CABIN_CLASS', fare.cabinClass),
    checkedBags: fare.checkedBags,
    carryOnBags: fare.carryOnBags,
    refund: conditionView(fare.refund),
    change: conditionView(fare.change),
    supplier: supplierOf(fare),
  };
}

export function flightView({ id, airline, slices, fares }: proto.Flight): Flight {
  const { durationMinutes, segments } = present(slices[0]);
  const first = present(segments[0]);
  const cheapest = present(fares[0]?.total);
  return {
    id,
    flightNo: first.flightNo,
    origin: present(first.origin).code,
    destination: present(segments.at(-1)?.destination).code,
    duration: `${Math.floor(durationMinutes / 60)}h ${durationMinutes % 60}m`,
    price: Number(formatAmount(cheapest)),
    currency: cheapest.currency,
    airline: present(airline).name,
    airlineCode: present(airline).code,
    slices: slices.map(sliceView),
    fares: fares.map(fareView),
  };
}

export function criteriaView(criteria: proto.SearchCriteria): SearchCriteria {
  return {
    origin: criteria.origin,
    destination: criteria.destination,
    date: criteria.date,
    returnDate: criteria.returnDate ?? null,
    ...(criteria.slices.length > 0 && { slices: criteria.slices }),
    pax: criteria.adults,
    childAges: criteria.childAges,
    cabinClass: enumName('CABIN_CLASS', criteria.cabinClass),
  };
}

export function searchEventView(search: Search): SearchEvent {
  return {
    searchId: search.id,
    complete: search.complete,
    progress: { answered: search.answeredBatches, expected: search.expectedBatches },
    total: search.flightCount,
    warnings: search.warnings,
  };
}

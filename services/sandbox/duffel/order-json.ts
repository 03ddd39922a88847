import { spread } from '../schedule/spread.js';
import { shifted } from '../schedule/timetable.js';
import { hasQuirk } from './airline-ways.js';
import { amountText } from './amounts.js';
import { cancellationJson, isCancellable } from './cancellations.js';
import { found } from './duffel-error.js';
import { boughtServicesJson } from './extras-json.js';
import { fareJson, holdDeadlinesJson, sliceJson, timestamp } from './offer-json.js';
import { withJourney } from './offers.js';
import { isChangeable, totalOf } from './order-standing.js';
import type { Duffel, Order, ScheduleChange } from './state.js';

/** As at Duffel, a change lists `accept` even when it is old, or accepted already. */
export function changeJson(order: Order, change: ScheduleChange): object {
  const { id, createdAt, minutes, slice = 0, before, acceptedAt, rebookedAt, queuedAt } = change;
  const old = found(before.journeys[slice]);
  const moved = shifted(old, minutes);
  const actedAt = acceptedAt ?? rebookedAt;
  const isOnline = !hasQuirk(before.airline, 'no changes online');
  return {
    id,
    order_id: order.id,
    created_at: timestamp(createdAt),
    updated_at: timestamp(actedAt ?? createdAt),
    action_taken: actedAt ? (acceptedAt ? 'accepted' : 'changed') : null,
    action_taken_at: actedAt ? timestamp(actedAt) : null,
    available_actions: isOnline ? ['accept', 'cancel', 'change'] : ['cancel', 'update'],
    travel_agent_ticket: queuedAt ? { id: id.replace('aic_', 'tat_') } : null,
    removed: [sliceJson(before, old, slice)],
    added: [sliceJson(withJourney(before, slice, moved), moved, slice)],
  };
}

interface SliceJson {
  segments: { marketing_carrier_flight_number: string }[];
}

const OTHER_OPERATOR = { iata_code: 'ZZ', name: 'Duffel Airways' };

function slicesJson({ offer, disruption }: Order): object[] {
  const slices = offer.journeys.map((each, index) => sliceJson(offer, each, index) as SliceJson);
  const withSegments = (change: (segment: SliceJson['segments'][number]) => object): object[] =>
    slices.map((slice) => ({
      ...slice,
      segments: slice.segments.map((segment) => ({ ...segment, ...change(segment) })),
    }));
  switch (disruption) {
    case 'no_slices':
      return [];
    case 'empty_slice':
      return slices.map((slice, index) => (index ? slice : { ...slice, segments: [] }));
    case 'last_slice_dropped':
      return slices.slice(0, -1);
    case 'other_operator':
      return withSegments(() => ({ operating_carrier: OTHER_OPERATOR }));
    case 'padded_numbers':
      return withSegments(({ marketing_carrier_flight_number: number }) => ({
        marketing_carrier_flight_number: number.padStart(4, '0'),
      }));
    default:
      return slices;
  }
}

function ticketsJson({ passengers, hasTickets, paidAt }: Order): object[] {
  if (!hasTickets || paidAt === undefined) return [];
  return passengers.map(({ id }) => ({
    type: 'electronic_ticket',
    unique_identifier: String(Math.floor(1e12 + spread(id) * 8e12)),
    passenger_ids: [id],
  }));
}

function rebookingsJson({ offer: { search }, rebookings = [] }: Order): object[] {
  return rebookings.map(({ id, amount, refundTo, confirmedAt }) => ({
    id,
    change_total_amount: amountText(amount, search.currency),
    change_total_currency: search.currency,
    refund_to: refundTo,
    confirmed_at: timestamp(confirmedAt),
  }));
}

export function orderJson(duffel: Duffel, order: Order): object {
  const { offer, paidAt } = order;
  const cancellation = duffel.cancellations.get(order.cancellationId ?? '');
  const isHeld = paidAt === undefined;
  return {
    id: order.id,
    offer_id: offer.id,
    type: order.type,
    content: 'managed',
    booking_reference: order.reference,
    ...fareJson({ ...offer, total: totalOf(order) }),
    slices: slicesJson(order),
    metadata: order.metadata,
    created_at: timestamp(order.createdAt),
    synced_at: timestamp(duffel.clock.now()),
    passengers: order.passengers.map((passenger) => ({
      infant_passenger_id: null,
      loyalty_programme_accounts: [],
      ...passenger,
      type: offer.search.passengers.find(({ id }) => id === passenger.id)?.type,
    })),
    documents: ticketsJson(order),
    services: boughtServicesJson(order),
    payment_status: {
      awaiting_payment: isHeld && !cancellation,
      paid_at: isHeld ? null : timestamp(paidAt),
      ...holdDeadlinesJson(isHeld ? order.createdAt : undefined),
    },
    available_actions: [
      ...(isCancellable(duffel, order) ? ['cancel', 'update'] : []),
      ...(isChangeable(duffel, order) ? ['change'] : []),
    ],
    cancelled_at: cancellation?.confirmedAt ? timestamp(cancellation.confirmedAt) : null,
    cancellation: cancellation ? cancellationJson(cancellation) : null,
    void_window_ends_at: null,
    airline_initiated_changes: order.changes.map((change) => changeJson(order, change)),
    changes: rebookingsJson(order),
  };
}

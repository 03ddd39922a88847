import type { ChangeCost, ChangeOffer, OrderChange } from '../../model/change.js';
import { CABINS } from '../../model/criteria.js';
import { malformed } from '../shape.js';
import { readSlices } from './read-slices.js';
import { readInstant, readMoney, readRefundForm, readSignedMoney } from './read-values.js';
import { changesWire, type WireCost } from './wire-changes.js';

function readCost(cost: WireCost): ChangeCost {
  const total = readSignedMoney(cost.change_total_amount, cost.change_total_currency);
  if (!total) throw malformed('change_total_amount is not an exact amount of its currency');
  return {
    total,
    penalty: readMoney(cost.penalty_total_amount, cost.penalty_total_currency),
    // An offer names where a refund would go even when there is money to pay.
    refundForm: total.minorUnits < 0 ? readRefundForm(cost.refund_to) : 'unknown',
  };
}

/** Throws for an offer that is malformed, has no known cost, or does not swap one slice for one. */
export function readChangeOffer(json: unknown): ChangeOffer {
  const offer = changesWire.offer.check(json);
  const { add, remove } = offer.slices;
  const [slice, ...more] = readSlices(add);
  if (!slice || more.length > 0 || (remove?.length ?? 1) !== 1)
    throw malformed('a change offer must replace one slice with one');
  const minutes = slice.segments.map(({ durationMinutes }) => durationMinutes);
  const longest = add[0]?.segments[minutes.indexOf(Math.max(...minutes))];
  return {
    id: offer.id,
    slice,
    cabin: CABINS.find((cabin) => cabin === longest?.passengers?.[0]?.cabin_class),
    cost: readCost(offer),
    expiresAt: readInstant(offer.expires_at),
  };
}

export function readChange(json: unknown): OrderChange {
  const change = changesWire.change.check(json);
  return { id: change.id, cost: readCost(change), confirmed: Boolean(change.confirmed_at) };
}

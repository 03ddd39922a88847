import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { knownCostOf } from '../model/booking.js';
import { unsettledChangeOf } from '../model/change.js';
import type { Draft } from '../model/draft.js';

/**
 * Notices that the supplier has taken more for the order than Jetway asked for, as when an agent
 * changes it in the supplier's dashboard. Returns whether the sum has just grown.
 */
export function noteOutsideCost(draft: Draft, { total }: rpc.Order): boolean {
  const { booking } = draft;
  const order = present(booking.order);
  if (total?.currency !== order.total.currency || unsettledChangeOf(booking)) return false;
  const minorUnits = Math.max(0, total.minorUnits - knownCostOf(booking));
  const before = order.outsideCost ?? 0;
  if (minorUnits === before) return false;
  order.outsideCost = minorUnits;
  // Its terms did not count on this money.
  booking.cancellationQuote = undefined;
  if (minorUnits === 0) draft.resolveCases(['ORDER_COST_ROSE'], 'A change accounts for it.');
  if (minorUnits < before) return false;
  const detail = `The supplier has taken ${moneyText({ ...total, minorUnits })} for a change or an extra that was not bought here.`;
  draft.openCase('ORDER_COST_ROSE', detail, `${minorUnits}`);
  return true;
}

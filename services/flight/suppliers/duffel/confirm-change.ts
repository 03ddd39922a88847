import { hasCode } from '../../../runtime/kernel/errors.js';
import { moneyJson, sameMoney } from '../../../runtime/kernel/money.js';
import type { ChangePayment, ChangeResult } from '../../model/change.js';
import type { NotBought } from '../../model/order.js';
import { judgeSilence } from './create-order.js';
import type { DuffelClient, DuffelReply } from './duffel-client.js';
import { type DuffelFailure, failureOf } from './duffel-failure.js';
import { judgeStatus, WRONG_PRICE } from './judge-purchase.js';
import { changePath, fetchChange } from './prepare-change.js';
import { readChange } from './read-change.js';

/** An earlier attempt may have worked. */
const MAYBE_CHANGED = 'order_change_already_actioned';

function judgeSuccess({ status, data }: DuffelReply): ChangeResult {
  if (status === 202) return { outcome: 'unknown', reason: 'accepted' };
  try {
    const change = readChange(data);
    if (change.confirmed) return { outcome: 'created', change };
    return { outcome: 'unknown', reason: 'still_pending' };
  } catch {
    return { outcome: 'unknown', reason: 'no_change_in_reply' };
  }
}

function judgeFailure(failure: DuffelFailure, hasPaid: boolean): NotBought {
  if (failure.has(MAYBE_CHANGED)) return { outcome: 'unknown', reason: MAYBE_CHANGED };
  const judged = judgeStatus(failure);
  if (judged.outcome !== 'refused') return judged;
  const wantsPayment = !hasPaid && failure.pointers.some((at) => at.startsWith('/payment'));
  const stale = failure.codes.find((code) => wantsPayment || WRONG_PRICE.includes(code));
  return stale ? { outcome: 'offerStale', reason: stale } : judged;
}

/** With nothing to pay, Duffel is sent no amount to compare. Undefined if the cost still stands. */
async function compareCost(
  client: DuffelClient,
  { changeId, total }: ChangePayment,
): Promise<ChangeResult | undefined> {
  try {
    const change = await fetchChange(client, changeId);
    if (change.confirmed) return { outcome: 'created', change };
    if (sameMoney(change.cost.total, total)) return undefined;
    return { outcome: 'offerStale', reason: 'price_changed' };
  } catch (error) {
    if (hasCode(error, 'NOT_FOUND')) return { outcome: 'refused', reason: 'not_found' };
    return { outcome: 'notAttempted', reason: 'cost_unread', note: failureOf(error)?.message };
  }
}

/** Sends a confirmation once, and says what is known. Whatever is not certain is `unknown`. */
export async function confirmChange(
  client: DuffelClient,
  payment: ChangePayment,
): Promise<ChangeResult> {
  const pays = payment.total.minorUnits > 0;
  const settled = pays ? undefined : await compareCost(client, payment);
  if (settled) return settled;
  const path = `${changePath(payment.changeId)}/actions/confirm`;
  const data = pays ? { payment: { type: 'balance', ...moneyJson(payment.total) } } : {};
  return client
    .send({ lane: 'changeConfirm', method: 'POST', path, data })
    .then(judgeSuccess, (error: unknown) => {
      const failure = failureOf(error);
      if (!failure) return judgeSilence(error);
      return { ...judgeFailure(failure, pays), note: failure.message };
    });
}

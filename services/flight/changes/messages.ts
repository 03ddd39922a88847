import type * as rpc from '../../../proto/gen/jetway/flight/v1/change.js';
import { cabinMessage, OUTCOMES, REFUND_FORMS } from '../messages.js';
import type { ChangeCost, ChangeOffer, ChangeResult, OrderChange } from '../model/change.js';

function costMessage({ total, penalty, refundForm }: ChangeCost): rpc.ChangeCost {
  return {
    total,
    penalty: penalty?.currency === total.currency ? penalty : undefined,
    refundForm: REFUND_FORMS[total.minorUnits < 0 ? refundForm : 'unknown'],
  };
}

export function changeOfferMessage(offer: ChangeOffer): rpc.ChangeOffer {
  return {
    id: offer.id,
    slice: offer.slice,
    cabinClass: cabinMessage(offer.cabin),
    cost: costMessage(offer.cost),
    expireTime: new Date(offer.expiresAt),
  };
}

export function changeMessage(change: OrderChange): rpc.OrderChange {
  return { ...change, cost: costMessage(change.cost) };
}

export function changeResultMessage(result: ChangeResult): rpc.ConfirmChangeResponse {
  const outcome = OUTCOMES[result.outcome];
  return result.outcome === 'created'
    ? { outcome, change: changeMessage(result.change), reason: '' }
    : { ...result, outcome };
}

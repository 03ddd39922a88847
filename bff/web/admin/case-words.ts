import type { Schemas } from '../../client/index.js';

type Case = Schemas['ReviewCase'];
export type Action = Case['actions'][number];

export const CAUSES: Record<Case['cause'], string> = {
  ORDER_UNKNOWN: 'Order outcome unknown',
  CAPTURE_FAILED: 'Ordered, but the payment failed',
  LATE_ORDER: 'Order found after the release',
  UNEXPECTED_CHARGE: 'Charged, but not confirmed',
  CANCELLATION_UNKNOWN: 'Cancellation outcome unknown',
  REFUND_UNCLEAR: 'Refund amount unclear',
  AIRLINE_CREDIT: 'Refunded as airline credit',
  REFUND_FAILED: 'Refund did not arrive',
  EXTRA_REFUND: 'Unexpected refund',
  DISPUTE: 'Charge disputed',
  CANCELLED_BY_SUPPLIER: 'Cancelled at the supplier',
  REFUND_DELAYED: 'Refund is delayed',
  RELEASE_FAILED: 'Failed booking not cleared up',
  ORDER_MISSING: 'Order unknown to the supplier',
  PAYMENT_MISSING: 'Payment unknown to the gateway',
  AIRLINE_CHANGE: 'Changed by the airline',
  DISPUTE_LOST: 'Dispute lost',
  ORDER_REAPPEARED: 'Refunded order is live',
  MAIL_UNDELIVERED: 'Mail did not arrive',
  ORDER_COST_ROSE: 'Changed at the supplier, at a cost',
  CHANGE_UNKNOWN: 'Flight change outcome unknown',
  CHANGE_CAPTURE_FAILED: 'Flight changed, but the payment failed',
  CHANGE_UNPAID: 'Flight changed, but not paid for',
  CHANGE_REFUND_UNCLEAR: 'Refund for a flight change unclear',
  AIRLINE_CHANGE_DECLINED: 'Airline’s change declined, refund due',
};

export const ACTIONS: Record<Action, [label: string, effect: string]> = {
  retry: ['Retry', 'Runs the booking’s next step now. It never orders a second time.'],
  'attach-order': ['Attach an order', 'Names the supplier’s order that belongs to this booking.'],
  release: ['Release the hold', 'Fails the booking, and frees the money on the traveller’s card.'],
  refund: ['Refund', 'Sends money back to the traveller’s card. This cannot be undone.'],
  resolve: ['Resolve', 'Closes the case. No money moves.'],
};

/** Where an action does more than it usually does. */
const EFFECTS: Partial<Record<`${Case['cause']} ${Action}`, string>> = {
  'CAPTURE_FAILED release':
    'Fails the booking, frees any hold, and cancels the order at your cost.',
  'LATE_ORDER release': 'Cancels the order at your cost.',
  'CANCELLATION_UNKNOWN retry': 'Sends the cancellation once more. Ask the supplier first.',
  'CANCELLATION_UNKNOWN resolve': 'Keeps the booking confirmed, and tells the traveller so.',
  'REFUND_DELAYED resolve':
    'Closes the case. A refund that has not been sent never will be, so repay it another way first.',
  'ORDER_MISSING refund':
    'Cancels the booking, and sends money back to the card. This cannot be undone.',
  'UNEXPECTED_CHARGE refund':
    'Sends money back to the card, and cancels a live ticket if that is free. This cannot be undone.',
  'CHANGE_UNKNOWN retry':
    'Asks the supplier again whether it made the change. It never sends the change a second time.',
  'CHANGE_UNKNOWN release':
    'Fails the change, frees its hold, and tells the traveller that the old flights stand. Ask the supplier first.',
  'CHANGE_CAPTURE_FAILED retry': 'Tries again to take the money for the change.',
  'CHANGE_CAPTURE_FAILED release':
    'Gives up the money for the change. The traveller keeps the new flights, at your cost.',
  'CHANGE_UNPAID resolve':
    'Closes the case. The traveller keeps the new flights, so collect the money another way or write it off.',
  'CHANGE_REFUND_UNCLEAR refund':
    'Sends money for the change back to the card. The trip stays booked. This cannot be undone.',
  'AIRLINE_CHANGE_DECLINED retry': 'Asks the supplier again to cancel the order and repay it.',
  'AIRLINE_CHANGE_DECLINED refund':
    'Sends money back to the card before the supplier repays. A new case then waits for the supplier. This cannot be undone.',
  'AIRLINE_CHANGE_DECLINED resolve':
    'Records that the traveller will fly after all, with no refund. Accept the change at the supplier too.',
  'ORDER_COST_ROSE resolve': 'Closes the case. Collect the money another way, or write it off.',
};

/** Where an action's usual name would mislead. */
const LABELS: typeof EFFECTS = {
  'CHANGE_UNKNOWN release': 'Fail the change',
  'CHANGE_CAPTURE_FAILED release': 'Write the money off',
};

export function describeAction({ cause }: Case, action: Action): { label: string; effect: string } {
  const [label, effect] = ACTIONS[action];
  return {
    label: LABELS[`${cause} ${action}`] ?? label,
    effect: EFFECTS[`${cause} ${action}`] ?? effect,
  };
}

import type { FaultChanges } from '../../../services/sandbox/faults.js';

/** Slow replies widen the moments in which a death leaves a call's outcome unknown. */
const SLOW = { replyDelayMs: 300 };
export const STEADY: FaultChanges = {
  ...{
    offersPerSearch: 12,
    batchDelaysMs: [0],
    seatRows: 8,
    changeTerms: 'always',
    changeConfirm: SLOW,
  },
  ...{ order: SLOW, cancellationConfirm: SLOW, checkout: SLOW, capture: SLOW, refund: SLOW },
};

/** Jetway waits 130 s for an order. */
const TOO_LONG_MS = 135_000;

/** The order is made before Jetway gives up, or after. */
export const ORDER_TIMEOUTS: FaultChanges[] = [
  { order: { replyDelayMs: TOO_LONG_MS, times: 1 } },
  { order: { delayMs: TOO_LONG_MS, times: 1 } },
];

const LOST = { lostReply: true, times: 2 };

/** The vendor acts, and the connection breaks. */
export const LOST_ANSWERS: FaultChanges[] = [
  { order: LOST, changePrepare: LOST },
  { order: LOST, orderListingDelayMs: 5000 },
  { capture: LOST, changeConfirm: LOST },
  { cancellationConfirm: LOST, refund: LOST },
];

export const OTHER_FAULTS: FaultChanges[] = [
  { webhooks: { drop: true } },
  { webhooks: { copies: 3 } },
  { webhooks: { delayMs: 3000 } },
  { orderOutcome: { kind: 'accepted_then_created', times: 2 } },
  { orderOutcome: { kind: 'error_500_with_order', times: 2 } },
  { orderOutcome: { kind: 'sold_out', times: 1 } },
  { capture: { error: 500, remembered: true, times: 2 } },
  { mailOutage: true },
  { changeOutcome: { kind: 'accepted_then_confirmed', times: 2 }, seatMaps: { error: 502 } },
  { changeOutcome: { kind: 'error_500_with_change', times: 2 }, extrasRefused: true },
  { changeOutcome: { kind: 'refused', times: 1 }, airlineChangeAccept: LOST },
];

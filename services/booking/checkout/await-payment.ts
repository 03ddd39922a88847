import type { Payment } from '../../../proto/gen/jetway/payment/v1/payment.js';
import type { Draft } from '../model/draft.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { presumeAttempt } from '../ticketing/note-order.js';
import { forgetLater } from './forget-unpaid.js';
import { awaitHold, judgePayment } from './hold.js';

/** Decided under the booking's lock, so a payment and the deadline or a cancellation never both win. */
export function settlePayment(draft: Draft, payment: Payment | undefined): void {
  const verdict = judgePayment(draft.booking, payment, draft.now);
  if (verdict?.expiredBy) {
    draft.move('EXPIRED', verdict.expiredBy);
    forgetLater(draft);
  }
  if (!verdict?.hold) return;
  draft.booking.hold = verdict.hold;
  if (payment?.captured) presumeAttempt(draft, payment.captured);
  draft.move('TICKETING', 'authorized');
}

/** The job of PENDING_PAYMENT. */
export async function awaitPayment(ports: Ports, run: Run): NextRun {
  if (run.booking.status !== 'PENDING_PAYMENT') return undefined;
  return awaitHold(ports, run, run.booking, settlePayment);
}

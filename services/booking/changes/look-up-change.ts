import { PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { supplierOf } from '../../common/suppliers.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking } from '../model/booking.js';
import type { Change, ChangeCost } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { toChangeCost } from '../model/from-supplier.js';
import { noteLookUp } from '../model/look-ups.js';
import { withNote } from '../model/review-case.js';
import { tryCall } from '../ports/calls.js';
import type { Ports, Run } from '../ports/ports.js';
import { changeOf, editIfUnsettled, failChange, sendChangeToReview } from './move-change.js';
import { noteChangeMade } from './note-change-made.js';

/** The final cost of the change's attempt, if the supplier has confirmed it. */
export async function findChange(
  { changes }: Ports,
  booking: Booking,
  { attempt }: Change,
): Promise<ChangeCost | undefined> {
  const request = { changeId: present(attempt).supplierId, supplier: supplierOf(booking.offer) };
  const { change } = await changes.getChange(request);
  return change?.confirmed ? toChangeCost(change.cost, booking) : undefined;
}

export function noteChangeFound(run: Run, id: string, cost: ChangeCost): Promise<Booking> {
  return run.change((draft) =>
    noteChangeMade(draft, changeOf(draft.booking, id), cost, 'change_found'),
  );
}

export function reviewUnknownChange(draft: Draft, change: Change): void {
  const { supplierId, note } = present(change.attempt);
  const detail = `The supplier has not said whether it made the change ${supplierId}.`;
  sendChangeToReview(draft, change, 'CHANGE_UNKNOWN', withNote(detail, note));
}

/** One empty look-up proves nothing. Only a long run of them leads to a release, and none to a resend. */
export async function lookUpChange(ports: Ports, run: Run, known: Change): Promise<Booking> {
  const { payments, settings } = ports;
  const found = await tryCall(ports, () => findChange(ports, run.booking, known));
  if (found && !(found instanceof AppError)) return noteChangeFound(run, known.id, found);
  const synced =
    known.status === 'NEEDS_REVIEW' && known.hold
      ? await tryCall(ports, () => payments.syncPayment({ bookingId: known.id }))
      : undefined;
  const payment = synced instanceof AppError ? undefined : synced?.payment;
  return editIfUnsettled(run, known.id, (draft, change) => {
    if (change.made) return;
    const { now } = draft;
    const attempt = present(change.attempt);
    noteLookUp(attempt, now, found);
    if (!found && now - present(attempt.emptySince) >= settings.orderGiveUpMs)
      failChange(draft, change, 'SUPPLIER_UNAVAILABLE', 'change_never_appeared');
    else if (payment?.state === PaymentState.RELEASED)
      failChange(draft, change, 'SUPPLIER_UNAVAILABLE', 'hold_lapsed');
    else if (now >= attempt.startedAt + settings.orderSettleMs) reviewUnknownChange(draft, change);
  });
}

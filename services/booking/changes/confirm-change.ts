import type { ConfirmChangeResponse } from '../../../proto/gen/jetway/flight/v1/change.js';
import { OrderOutcome } from '../../../proto/gen/jetway/flight/v1/order.js';
import { PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { supplierOf } from '../../common/suppliers.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { HOLD_TRUSTED_MS } from '../checkout/hold.js';
import type { Booking } from '../model/booking.js';
import { type Change, type ChangeAttempt, isWithinTerms } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { toChangeCost } from '../model/from-supplier.js';
import { withNote } from '../model/review-case.js';
import { hasLeft } from '../model/schedule.js';
import type { FailureReason } from '../model/status.js';
import { CALL_BUDGETS_MS, isOverdue, tryCall } from '../ports/calls.js';
import type { Ports, Run } from '../ports/ports.js';
import { isNothingBought, MAX_STALE_ATTEMPTS, outcomeOf } from '../ticketing/outcome.js';
import { isForPresentFlights } from './create-change.js';
import { type ChangeEdit, changeOf, editIfUnsettled, failChange } from './move-change.js';
import { noteChangeMade } from './note-change-made.js';

export type PricedChange = Pick<ChangeAttempt, 'supplierId' | 'cost'>;

/** When the traveller's part was done. */
export const paidAt = ({ hold, createdAt }: Change): number => hold?.seenAt ?? createdAt;

const failure =
  (reason: FailureReason, code?: string): ChangeEdit =>
  (draft, change) =>
    failChange(draft, change, reason, code);

/** What to confirm, or what to record instead. A pending change moves no money, so it is safe to repeat. */
async function plan(ports: Ports, booking: Booking, change: Change) {
  const request = { offerId: change.offer.supplierId, supplier: supplierOf(booking.offer) };
  const {
    id,
    cost: stated,
    confirmed,
  } = present((await ports.changes.prepareChange(request)).change);
  const cost = toChangeCost(stated, booking);
  // A restored booking looks like this.
  const found: ChangeEdit = (draft, own) => noteChangeMade(draft, own, cost, 'change_found');
  if (confirmed) return found;
  if (!isWithinTerms(change, cost)) return failure('PRICE_ROSE');
  if (change.hold && ports.clock.now() - change.hold.seenAt > HOLD_TRUSTED_MS) {
    const { payment } = await ports.payments.syncPayment({ bookingId: change.id });
    if (payment?.state === PaymentState.RELEASED) return failure('PAYMENT_FAILED');
  }
  return { supplierId: id, cost };
}

/** Returns what to confirm. Otherwise it gives the booking, with the change failed, made or left for later. */
export async function priceChange(
  ports: Ports,
  run: Run,
  change: Change,
): Promise<PricedChange | { booking: Booking }> {
  const edited = async (edit: ChangeEdit) => ({
    booking: await editIfUnsettled(run, change.id, edit),
  });
  const planned = await tryCall(
    ports,
    () => plan(ports, run.booking, change),
    CALL_BUDGETS_MS.search,
  );
  if (typeof planned === 'function') return edited(planned);
  if (!(planned instanceof AppError)) return planned;
  if (planned.code === 'FLIGHT_UNAVAILABLE') return edited(failure('FLIGHT_UNAVAILABLE'));
  if (planned.code === 'INVALID_STATE') return edited(failure('SUPPLIER_REFUSED'));
  if (!isOverdue(ports, run, paidAt(change))) return run;
  return edited((draft, own) => {
    draft.record('pricing_failed', planned.note ?? planned.code.toLowerCase());
    failChange(draft, own, 'SUPPLIER_UNAVAILABLE');
  });
}

/** Only a definite answer removes the attempt, and so allows another or a release. */
function noteOutcome(draft: Draft, change: Change, answer: ConfirmChangeResponse, isLate: boolean) {
  const { outcome, reason, note } = answer;
  if (change.made) return;
  if (outcome === OrderOutcome.CREATED && answer.change) {
    noteChangeMade(draft, change, toChangeCost(answer.change.cost, draft.booking), 'change_made');
    return;
  }
  if (!isNothingBought(outcome)) {
    present(change.attempt).note = note;
    draft.record('change_unknown', withNote(reason, note));
    return;
  }
  change.attempt = undefined;
  draft.record('change_not_made', withNote(reason, note));
  if (outcome === OrderOutcome.REFUSED) failChange(draft, change, 'SUPPLIER_REFUSED', reason);
  else if (outcome === OrderOutcome.OFFER_STALE) {
    if (++change.staleAttempts >= MAX_STALE_ATTEMPTS)
      failChange(draft, change, 'FLIGHT_UNAVAILABLE', reason);
  } else if (isLate) failChange(draft, change, 'SUPPLIER_UNAVAILABLE', reason);
}

/** Sends the confirmation once. */
export async function confirmChange(
  ports: Ports,
  run: Run,
  { id }: Change,
  priced: PricedChange,
): Promise<Booking> {
  // From this commit on, a crash means "unknown": the next run looks the change up and sends nothing.
  const booking = await editIfUnsettled(run, id, (draft, change) => {
    // An edit runs before its lease is checked, so a run that was paused can meet its successor's.
    if (change.attempt) throw new AppError('CANCELLED', 'Another run has made the attempt.');
    const { before, after } = change.offer;
    const isTooLate = hasLeft(before, draft.now) || hasLeft(after, draft.now);
    if (
      isTooLate ||
      draft.booking.status !== 'CONFIRMED' ||
      !isForPresentFlights(draft.booking, change.offer)
    ) {
      failChange(draft, change, 'FLIGHT_UNAVAILABLE', 'order_changed');
      return;
    }
    change.attempt = { ...priced, startedAt: draft.now };
    draft.record('change_attempted', priced.supplierId);
  });
  const attempted = changeOf(booking, id);
  if (attempted.status !== 'TICKETING') return booking;
  const request = {
    changeId: priced.supplierId,
    supplier: supplierOf(booking.offer),
    total: priced.cost.total,
  };
  const answer = await tryCall(
    ports,
    () => ports.changes.confirmChange(request),
    CALL_BUDGETS_MS.order,
  );
  const isLate = isOverdue(ports, run, paidAt(attempted));
  return run.change((draft) =>
    noteOutcome(draft, changeOf(draft.booking, id), outcomeOf(answer), isLate),
  );
}

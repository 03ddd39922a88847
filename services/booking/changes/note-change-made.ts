import { moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { agreedSlicesOf } from '../model/booking.js';
import {
  amountDueFor,
  cappedRefundFor,
  type Change,
  type ChangeCost,
  type ChangeRefund,
  refundFor,
} from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { withoutSlice } from '../model/extras.js';
import { isAtMost } from '../model/fare-terms.js';
import { refundableOf } from '../model/purchase.js';
import { isUnsettled } from '../model/status.js';
import { moveChange } from './move-change.js';

const FORMS = { CARD: 'in cash', AIRLINE_CREDIT: 'in credit', UNDECIDED: 'in an unknown form' };

function replaceFlights(draft: Draft, { offer: { sliceIndex, after } }: Change): void {
  const { booking, now } = draft;
  const order = present(booking.order);
  const replaced = (slices: (typeof after)[]) =>
    slices.map((slice, index) => (index === sliceIndex ? after : slice));
  booking.agreedSlices = replaced(agreedSlicesOf(booking));
  order.slices = replaced(order.slices);
  order.checkedAt = now;
  booking.extras &&= withoutSlice(booking.extras, sliceIndex);
  // Its terms were for the old flights.
  booking.cancellationQuote = undefined;
  // The order may have new tickets, and an airline's change may be answered by this one.
  draft.schedule('watchOrder');
}

/** Cash goes to the card only if the supplier gave at least what was offered, in cash. */
function passOnRefund(
  draft: Draft,
  { id, offer, total }: Change,
  cost: ChangeCost,
): ChangeRefund | undefined {
  const [offered, given] = [refundFor(offer.cost), refundFor(cost)];
  if (!offered && !given) return undefined;
  const isAsOffered =
    given?.amount.currency === total.currency &&
    (!offered || (given.refundTo === offered.refundTo && isAtMost(offered.amount, given.amount)));
  if (isAsOffered && given.refundTo === 'CARD') {
    const refund = cappedRefundFor(cost, refundableOf(draft.booking));
    if (refund) draft.refund(id, refund.amount, true);
    return refund;
  }
  if (isAsOffered && given.refundTo === 'AIRLINE_CREDIT') {
    const credit = `The airline gave credit of ${moneyText(given.amount)} for a change`;
    draft.openCase('AIRLINE_CREDIT', `${credit}, and no code to mail to the traveller.`, id);
    return given;
  }
  const [was, is] = [offered, given].map((refund) =>
    refund ? `${moneyText(refund.amount)} ${FORMS[refund.refundTo]}` : 'nothing',
  );
  const detail = `A change was offered with ${was} back, and the supplier gave ${is}.`;
  draft.openCase('CHANGE_REFUND_UNCLEAR', detail, id);
  return { ...present(offered ?? given), refundTo: 'UNDECIDED' };
}

/** Mails the new flights once, however many steps lead here. */
export function tellOfChange(draft: Draft, { id: changeId }: Change): void {
  const { sentMails = [], status } = draft.booking;
  const id = `Mail-${changeId}`;
  if (status !== 'CANCELLED' && !sentMails.some((mail) => mail.id === id))
    draft.mail('changed', { changeId }, id);
}

/** A change cannot be undone, so a person decides whether to ask for the money again. */
export function reviewUnpaidChange(draft: Draft, change: Change, why: string): void {
  const due = amountDueFor(change, present(change.made).cost);
  if (due.minorUnits === 0) return;
  draft.openCase('CHANGE_UNPAID', `${why} ${moneyText(due)} is unpaid.`, change.id);
}

/** Records that the supplier has made a change, however and whenever that was learnt. */
export function noteChangeMade(draft: Draft, change: Change, cost: ChangeCost, how: string): void {
  if (change.made) return;
  change.made = { at: draft.now, cost };
  draft.record(how, change.id);
  if (!draft.booking.order?.isCancelled) replaceFlights(draft, change);
  change.made.refund = passOnRefund(draft, change, cost);
  draft.resolveCases(['CHANGE_UNKNOWN'], 'The change was made.', change.id);
  if (change.status === 'NEEDS_REVIEW') moveChange(draft, change, 'TICKETING', 'change_found');
  if (isUnsettled(change.status)) {
    draft.schedule('change');
    return;
  }
  // It had been given up. No move leads out of FAILED, but the traveller does have the new flights.
  change.status = 'CONFIRMED';
  change.failure = undefined;
  draft.announce('changed', 'confirmed_late');
  tellOfChange(draft, change);
  if (!change.charged) reviewUnpaidChange(draft, change, 'A change was made after it had failed.');
}

import {
  DisputeState,
  type Payment,
  RefundState,
} from '../../../proto/gen/jetway/payment/v1/payment.js';
import { type Money, moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { lowerCase } from '../../runtime/kernel/tidy.js';
import type { Booking, Cancellation } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import {
  isPartOf,
  type Purchase,
  purchasesOf,
  type Refund,
  refundableOf,
  sumOf,
} from '../model/purchase.js';
import {
  exactCauseOf,
  isOpen,
  LATER_DISPUTE,
  type ReviewCause,
  withNote,
} from '../model/review-case.js';

type SentState = Exclude<Refund['state'], 'DUE'>;

const REFUND_STATES: Partial<Record<RefundState, SentState>> = {
  [RefundState.PENDING]: 'PENDING',
  [RefundState.SUCCEEDED]: 'SUCCEEDED',
  [RefundState.FAILED]: 'FAILED',
};

const SHOWN_STATES: Record<SentState, Cancellation['state']> = {
  PENDING: 'REFUND_PENDING',
  SUCCEEDED: 'REFUNDED',
  FAILED: 'IN_REVIEW',
};

const DECISIONS: Partial<Record<DisputeState, 'WON' | 'LOST'>> = {
  [DisputeState.WON]: 'WON',
  [DisputeState.LOST]: 'LOST',
};

function openExtraRefund(draft: Draft, key: string, amount: Money): void {
  const detail = `The gateway made a refund of ${moneyText(amount)} that was not expected.`;
  draft.openCase('EXTRA_REFUND', detail, key);
}

/** Whether a part of the cancellation's refund has failed, and waits for an agent. */
export function hasFailedPart({ refunds, cases }: Booking, except?: Refund): boolean {
  const parts = refunds.filter((part) => part !== except && !part.isDiscretionary);
  return cases.some(
    (known) =>
      known.cause === 'REFUND_FAILED' &&
      isOpen(known) &&
      parts.some(({ key }) => known.subject.replace(/:again$/, '') === key),
  );
}

/** A refund across several payments is only as far as its slowest part. */
function shownState(booking: Booking, refund: Refund, own: Cancellation['state']) {
  if (own === 'IN_REVIEW' || hasFailedPart(booking, refund)) return 'IN_REVIEW';
  const isAnotherOnItsWay = booking.refunds.some(
    ({ changeId, state, isDiscretionary }) =>
      changeId !== refund.changeId && !isDiscretionary && (state === 'DUE' || state === 'PENDING'),
  );
  return isAnotherOnItsWay ? 'REFUND_PENDING' : own;
}

/** SUCCEEDED is not final. Nor is FAILED, for a refund that the gateway makes after an error. */
export function noteRefund(draft: Draft, refund: Refund, state: SentState, note?: string): void {
  if (refund.state === state) return;
  const { cases } = draft.booking;
  const cancellation = refund.isDiscretionary ? undefined : draft.booking.cancellation;
  const { key, amount, isWithdrawn } = refund;
  const earlier = cases.find(({ cause, subject }) => cause === 'REFUND_FAILED' && subject === key);
  const wasGivenUp = refund.state === 'FAILED';
  refund.state = state;
  refund.isWithdrawn = undefined;
  draft.resolveCases(['REFUND_DELAYED'], `The refund is now ${lowerCase(state)}.`, key);
  if (state === 'FAILED' && isWithdrawn) {
    if (cancellation) cancellation.state = shownState(draft.booking, refund, 'SETTLED');
    draft.announce('refund_settled');
    return;
  }
  if (cancellation) cancellation.state = shownState(draft.booking, refund, SHOWN_STATES[state]);
  draft.announce(`refund_${lowerCase(state)}`);
  if (state !== 'PENDING') draft.mail(state === 'FAILED' ? 'refundFailed' : 'refunded', { amount });
  if (state === 'FAILED') {
    const detail = withNote(`A refund of ${moneyText(amount)} did not reach the card.`, note);
    draft.openCase('REFUND_FAILED', detail, earlier ? `${key}:again` : key);
  } else if (wasGivenUp && earlier && isOpen(earlier)) {
    draft.resolveCase(earlier, 'The gateway made the refund after all.');
  } else if (wasGivenUp || isWithdrawn) {
    openExtraRefund(draft, key, amount);
  }
}

/** The traveller has been told of this refund, and an agent may have closed a case on the strength of it. */
function noteOutsideRefundFailed(draft: Draft, key: string, amount: Money, note?: string): void {
  const { cases, cancellation } = draft.booking;
  const causes = cases.filter(({ subject }) => subject === key).map(exactCauseOf);
  if (!causes.includes('EXTRA_REFUND') || causes.includes('REFUND_FAILED')) return;
  draft.resolveCases(['EXTRA_REFUND'], 'The refund failed.', key);
  if (cancellation?.state === 'SETTLED') cancellation.state = 'IN_REVIEW';
  draft.announce('refund_failed');
  draft.mail('refundFailed', { amount });
  const detail = `A refund of ${moneyText(amount)}, made at the gateway, did not reach the card.`;
  draft.openCase('REFUND_FAILED', withNote(detail, note), key);
}

/** An agent who went on to repay it another way would pay twice. */
function noteRepaidByBank(draft: Draft): void {
  const { cancellation } = draft.booking;
  const owing: ReviewCause[] = ['REFUND_FAILED', 'REFUND_UNCLEAR', 'CANCELLED_BY_SUPPLIER'];
  draft.resolveCases(owing, 'The bank has returned the money in a dispute.');
  if (cancellation?.state !== 'IN_REVIEW') return;
  cancellation.state = 'SETTLED';
  draft.announce('refund_settled');
}

function noteDisputes(draft: Draft, { disputed, disputes, changeId }: Payment): void {
  const { booking } = draft;
  const claim = 'The cardholder disputes the charge.';
  const firstSubject = changeId ? LATER_DISPUTE + changeId : '';
  // The gateway can say that there is one, and not list it.
  const isKnown = changeId
    ? booking.cases.some(({ subject }) => subject === firstSubject)
    : booking.disputes;
  if (disputed && disputes.length === 0 && !isKnown) draft.openCase('DISPUTE', claim, firstSubject);
  for (const [index, dispute] of disputes.entries()) {
    const { id } = dispute;
    const state = DECISIONS[dispute.state] ?? 'OPEN';
    const known = booking.disputes?.[id];
    if (known === state || (known && state === 'OPEN')) continue;
    booking.disputes = { ...booking.disputes, [id]: state };
    draft.record(state === 'OPEN' ? 'dispute_opened' : `dispute_${lowerCase(state)}`, id);
    const subject = index === 0 ? firstSubject : LATER_DISPUTE + id;
    if (state === 'OPEN') draft.openCase('DISPUTE', claim, subject);
    else
      draft.resolveCases(
        ['DISPUTE', 'DISPUTE_LOST'],
        `The dispute was ${lowerCase(state)}.`,
        subject,
      );
    if (state === 'LOST') {
      const detail = `The bank returned ${moneyText(present(dispute.amount))} to the cardholder.`;
      draft.openCase('DISPUTE_LOST', detail, subject);
      if (refundableOf(booking).minorUnits === 0) noteRepaidByBank(draft);
    }
  }
}

/** Takes in the refunds and the disputes of a payment that was taken. */
export function notePayment(draft: Draft, payment: Payment): void {
  const { booking } = draft;
  const { changeId } = payment;
  const purchase: Purchase = present(
    purchasesOf(booking).find(({ id }) => id === (changeId ?? booking.id)),
  );
  const returned = payment.disputes
    .filter(({ state }) => state === DisputeState.LOST)
    .map(({ amount }) => amount);
  purchase.chargedBack = sumOf(returned) || undefined;
  for (const { key, amount, note, ...refund } of payment.refunds) {
    const ordered = booking.refunds.find((known) => known.key === key);
    const state = REFUND_STATES[refund.state];
    if (ordered && state) noteRefund(draft, ordered, state, note);
    // After a restore, the gateway can have a refund that the `cancel` job is about to order again.
    const isExpected =
      booking.status === 'CANCELLING' && isPartOf(key, booking.cancellation?.quote?.id);
    if (ordered || isExpected) continue;
    if (state === 'FAILED') {
      noteOutsideRefundFailed(draft, key, present(amount), note);
      continue;
    }
    returned.push(amount);
    if (!booking.cases.some(({ subject }) => subject === key)) {
      draft.record('refund_noticed');
      draft.mail('refunded', { amount });
    }
    openExtraRefund(draft, key, present(amount));
  }
  purchase.returnedOtherwise = sumOf(returned) || undefined;
  noteDisputes(draft, payment);
  draft.resolveCases(['PAYMENT_MISSING'], 'The gateway shows the payment again.', changeId ?? '');
}

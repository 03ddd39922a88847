import { PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { closePayment, UNSEEN_HOLD_MS } from '../checkout/hold.js';
import { type Change, isToRelease } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { PACES, waitMs } from '../model/pace.js';
import { isAccepted, withNote } from '../model/review-case.js';
import { earliestOf, LATE_LOOK_UPS_MS } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { noteChangeCharged } from './capture-change.js';
import { findChange, noteChangeFound } from './look-up-change.js';
import { changeOf } from './move-change.js';

/** It was given up with its outcome unknown, so the supplier may yet make it. */
const isToLookFor = ({ status, attempt, made }: Change): boolean =>
  status === 'FAILED' && attempt !== undefined && !made;

async function releaseHold(ports: Ports, run: Run, known: Change): NextRun {
  const payment = await closePayment(ports, known);
  await run.change((draft) => {
    const change = changeOf(draft.booking, known.id);
    if (!isToRelease(change)) return;
    change.isPaymentClosed = true;
    draft.resolveCases(['RELEASE_FAILED'], 'The gateway answered.', change.id);
    if (payment?.state === PaymentState.CAPTURED) {
      noteChangeCharged(draft, change, payment);
      draft.announce('change_charged');
      return;
    }
    draft.record('change_payment_released', change.id);
    // Someone whose card was accepted too late believes that they have new flights.
    if (payment?.authorized && !change.hold) draft.mail('changeFailed', { changeId: change.id });
  });
  return undefined;
}

async function lookForLateChange(ports: Ports, run: Run, change: Change): NextRun {
  const cost = await findChange(ports, run.booking, change);
  if (cost) await noteChangeFound(run, change.id, cost);
  const now = ports.clock.now();
  const ageMs = now - (change.failure?.at ?? now);
  return cost || ageMs >= LATE_LOOK_UPS_MS ? undefined : now + waitMs(PACES.lateOrder, ageMs);
}

/** The `releaseChange` job, for all changes that have ended: frees their holds, and finds any made late. */
export function releaseChanges(ports: Ports, run: Run): NextRun {
  const { changes = [], cases } = run.booking;
  return earliestOf(
    changes.flatMap((change) =>
      [
        ...(isToRelease(change) ? [releaseHold(ports, run, change)] : []),
        ...(isToLookFor(change) ? [lookForLateChange(ports, run, change)] : []),
      ].map((work) =>
        // An agent has seen to it, so it is no longer worth an alert.
        isAccepted(cases, 'RELEASE_FAILED', change.id) ? work.catch(() => undefined) : work,
      ),
    ),
  );
}

export function reviewUnreleasedChanges(draft: Draft, note: string): void {
  for (const change of draft.booking.changes ?? []) {
    const { id, hold, checkoutOpenedAt = Infinity } = change;
    const mayHold = hold !== undefined || draft.now >= checkoutOpenedAt + UNSEEN_HOLD_MS;
    if (isToRelease(change) && mayHold) {
      draft.openCase('RELEASE_FAILED', withNote('A change’s hold cannot be released.', note), id);
    } else if (isToLookFor(change) && !isToRelease(change)) {
      const detail = 'The supplier cannot be asked whether a failed change was made after all.';
      draft.openCase('RELEASE_FAILED', withNote(detail, note), id);
    }
  }
}

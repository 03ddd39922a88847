import type { BookingRecord } from '../evidence.js';
import { type Change, type Facts } from '../facts.js';
import { did, inReview, met, type Rule } from './rule.js';

/** How the subject begins of the mail that each step of a paid booking promises. */
const SUBJECTS = new Map([
  ['confirmed', 'Booking confirmed'],
  ['failed', 'Booking failed'],
  ['cancelled', 'Booking cancelled'],
  ['expired', 'Booking expired'],
  ['cancellation_refused', 'Cancellation refused'],
  ['schedule_changed', 'Schedule changed'],
  ['disrupted', 'Your flights may have changed'],
  ['refund_succeeded', 'Refund sent'],
  ['refund_noticed', 'Refund sent'],
  ['refund_failed', 'Refund failed'],
  ['review_lasting', 'We are checking'],
]);

function promisedMails(booking: BookingRecord, { first }: Facts): string[] {
  // A payment that came too late is answered once its hold is gone.
  const isLatePayer =
    met(first, 'payment_intent.amount_capturable_updated') && did(booking, 'payment_released');
  if (!did(booking, 'ticketing') && !isLatePayer) return [];
  return booking.history.flatMap(({ action, at }, place, history) => {
    // A charge that is found together with a dead order is not called a confirmation.
    const next = history[place + 1];
    const isUndoneAtOnce =
      action === 'confirmed' && next?.detail === 'by_supplier' && next.at === at;
    return (!isUndoneAtOnce && SUBJECTS.get(action)) || [];
  });
}

/** What is left of `promised` once `arrived` is taken out; undefined if that is not in its order. */
function missingOf(promised: string[], arrived: string[]): string[] | undefined {
  const unmatched = [...arrived];
  const missing = promised.filter((subject) => subject !== unmatched[0] || !unmatched.shift());
  return unmatched.length === 0 ? missing : undefined;
}

/** The fewest and the most mails of each subject that its changes call for. */
function mailsOfChanges(booking: BookingRecord, { changes }: Facts): [string, number, number][] {
  const count = (isWanted: (change: Change) => boolean): number => changes.filter(isWanted).length;
  const toPay = count(({ record }) => record.isByAgent && record.accepted > 0);
  const made = count((change) => !!change.made);
  // New flights are no news once the booking has ended.
  const ended = booking.history.findIndex(({ action }) => action === 'cancelled');
  const changed = booking.history
    .slice(0, ended < 0 ? undefined : ended)
    .filter(({ action }) => action === 'changed');
  const failed = booking.history.filter(({ action }) => action === 'change_failed').length;
  const isLatePayer = ({ record, authorized }: Change): boolean =>
    authorized > 0 && !record.wasPaid;
  // A late payer is answered once their hold is gone, if Stripe shows it.
  const answerable = count(
    (change) =>
      isLatePayer(change) &&
      !met(change, 'payment lost') &&
      !inReview(change.record, 'RELEASE_FAILED'),
  );
  return [
    ['Pay for your change', toPay, toPay],
    ['Flights changed', changed.length, made],
    ['Change failed', failed + answerable, failed + count(isLatePayer)],
  ];
}

export const travellerWasTold: Rule = (booking, facts) => {
  const { emails, creditCode } = facts;
  const promised = promisedMails(booking, facts);
  const arrived = emails.flatMap(({ subject }) =>
    [...new Set(SUBJECTS.values())].filter((known) => subject.startsWith(known)),
  );
  const ofChanges = mailsOfChanges(booking, facts).map(([subject, least, most]) => {
    const count = emails.filter((email) => email.subject.startsWith(subject)).length;
    return { subject, short: Math.max(0, least - count), isTooOften: count > most };
  });
  const missing = missingOf(promised, arrived)?.concat(
    ofChanges.flatMap(({ subject, short }) => Array<string>(short).fill(subject)),
  );
  const undelivered = booking.causes.filter((cause) => cause === 'MAIL_UNDELIVERED').length;
  // Jetway may never have seen the hold of a late payer whose payment is lost.
  const mayBeSilent = !did(booking, 'ticketing') && met(facts.first, 'payment lost');
  const isMissing = !!missing && missing.length > undelivered && !mayBeSilent;
  const isCreditUntold =
    creditCode !== undefined &&
    booking.status === 'CANCELLED' &&
    !emails.some(({ text }) => text.includes(creditCode)) &&
    !inReview(booking, 'AIRLINE_CREDIT', 'MAIL_UNDELIVERED', 'CANCELLED_BY_SUPPLIER');
  return [
    !missing && `mailed [${arrived.join(', ')}] in place of [${promised.join(', ')}]`,
    isMissing && `never mailed [${missing.join(', ')}]`,
    ...ofChanges.map(
      ({ subject, isTooOften }) => isTooOften && `mailed [${subject}] without cause`,
    ),
    isCreditUntold && 'never given the code of its credit',
  ];
};

import type { BookingRecord, PurchaseRecord } from '../evidence.js';
import type { Change, Facts, MoneyFacts, Purchase } from '../facts.js';

/** A problem, or false when the rule is kept in that respect. */
export type Findings = (string | false)[];
export type Rule = (booking: BookingRecord, facts: Facts) => Findings;

const ofChange = (id: string, findings: Findings): Findings =>
  findings.map((problem) => problem && `change ${id}: ${problem}`);

export function forEachChange(
  judge: (change: Change, booking: BookingRecord, facts: Facts) => Findings,
): Rule {
  return (booking, facts) =>
    facts.changes.flatMap((change) => ofChange(change.record.id, judge(change, booking, facts)));
}

/** For the booking's own payment, and for that of each change. */
export function forEachPurchase(
  judge: (purchase: Purchase, booking: BookingRecord, facts: Facts) => Findings,
): Rule {
  return (booking, facts) => [
    ...judge(facts.first, booking, facts),
    ...forEachChange(judge)(booking, facts),
  ];
}

export function inReview({ openCauses }: PurchaseRecord, ...causes: string[]): boolean {
  return openCauses.some((cause) => causes.includes(cause));
}

export function did({ history }: BookingRecord, wanted: string): boolean {
  return history.some(({ action }) => action === wanted);
}

export function met({ story }: MoneyFacts, ...types: string[]): boolean {
  return story.some((type) => types.includes(type));
}

/** Stripe hides the payment, so Jetway cannot know its state, and an agent has been told. */
export function isPaymentHidden(purchase: Purchase): boolean {
  const causes = ['PAYMENT_MISSING', 'CAPTURE_FAILED', 'CHANGE_CAPTURE_FAILED', 'RELEASE_FAILED'];
  return met(purchase, 'payment lost') && inReview(purchase.record, ...causes);
}

/** The supplier does not say whether it made the change, and an agent has been told. */
export function isChangeHidden(change: Change): boolean {
  return (
    met(change, 'changeRead fails') && inReview(change.record, 'CHANGE_UNKNOWN', 'RELEASE_FAILED')
  );
}

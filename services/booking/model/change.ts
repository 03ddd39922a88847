import { CabinClass, type Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import {
  asCost,
  asPrice,
  cardStepOf,
  type Cost,
  type FeeRule,
  type Price,
  priceOf,
} from '../../common/pricing.js';
import type { Money } from '../../runtime/kernel/money.js';
import { isAtMost } from './fare-terms.js';
import type { LookUps } from './look-ups.js';
import type { Purchase } from './purchase.js';
import type { SupplierRefund } from './refund-terms.js';
import { type FailureReason, isUnsettled } from './status.js';

// These are stored as JSON, so a field that is added later must be optional.

/** What a change does to the seller's money at the supplier. */
export interface ChangeCost {
  /** Below zero when the supplier gives money back. */
  total: Cost;
  refundForm?: SupplierRefund['form'];
}

/** Other flights for one slice. */
export interface ChangeOffer {
  id: string;
  bookingId: string;
  supplierId: string;
  sliceIndex: number;
  before: Slice;
  after: Slice;
  cabinClass: CabinClass;
  cost: ChangeCost;
  penalty?: Money;
  /** Absent when it is sold at cost. */
  feeRule?: FeeRule;
  listedAt: number;
  expiresAt: number;
}

/** Committed before the supplier is called, and removed only when no change can come of it. */
export interface ChangeAttempt extends LookUps {
  /** Of the pending change. */
  supplierId: string;
  cost: ChangeCost;
  startedAt: number;
  /** When the order first showed its flights. */
  shownAt?: number;
}

/** A later purchase on a confirmed booking. Its `total` is zero if nothing is due. */
export interface Change extends Purchase {
  offer: ChangeOffer;
  /** A hash of its Idempotency-Key. */
  key: string;
  attempt?: ChangeAttempt;
  staleAttempts: number;
  /** The supplier has made it, which cannot be undone. */
  made?: { at: number; cost: ChangeCost; refund?: ChangeRefund };
  failure?: { reason: FailureReason; at: number };
}

export interface ChangeRefund {
  amount: Money;
  refundTo: 'CARD' | 'AIRLINE_CREDIT' | 'UNDECIDED';
}

/** What a traveller pays for a change of this cost, rounded up to a step that cards take. */
export function dueFor({ total: { minorUnits, currency } }: ChangeCost, rule?: FeeRule): Price {
  const price = priceOf(asCost({ minorUnits: Math.max(0, minorUnits), currency }), rule);
  const step = cardStepOf(currency);
  return asPrice({ minorUnits: Math.ceil(price.minorUnits / step) * step, currency });
}

/** What a traveller gets back for a change of this cost. Cash goes to the card only for cash. */
export function refundFor({ total, refundForm }: ChangeCost): ChangeRefund | undefined {
  if (total.minorUnits >= 0) return undefined;
  const amount = { minorUnits: -total.minorUnits, currency: total.currency };
  return { amount, refundTo: refundForm === 'CASH' ? 'CARD' : (refundForm ?? 'UNDECIDED') };
}

/** No more goes back to a card than is left of what it paid. */
export function cappedRefundFor(cost: ChangeCost, refundable: Money): ChangeRefund | undefined {
  const refund = refundFor(cost);
  if (refund?.refundTo !== 'CARD' || isAtMost(refund.amount, refundable)) return refund;
  return refundable.minorUnits > 0 ? { ...refund, amount: refundable } : undefined;
}

/** What its traveller gets back: as offered, until it is made. */
export const refundOfChange = ({ made, offer }: Change): ChangeRefund | undefined =>
  made ? made.refund : refundFor(offer.cost);

/** Whether the change is still what was accepted: the hold covers it, and no less comes back. */
export function isWithinTerms({ offer, total }: Change, cost: ChangeCost): boolean {
  if (cost.total.currency !== total.currency) return false;
  const [offered, now] = [refundFor(offer.cost), refundFor(cost)];
  if (!offered) return cost.total.minorUnits <= total.minorUnits;
  return now?.refundTo === offered.refundTo && now.amount.minorUnits >= offered.amount.minorUnits;
}

/** What to take for a change that was made: less if its cost fell, and never more than was accepted. */
export function amountDueFor({ offer, total }: Change, cost: ChangeCost): Price {
  const byRule = dueFor(cost, offer.feeRule);
  return byRule.currency === total.currency && byRule.minorUnits < total.minorUnits
    ? byRule
    : total;
}

/** What the supplier has taken for a change, or given back if below zero. Credit is no cash. */
export function cashCostOf({ made }: Change): number {
  const isCash = made && (refundFor(made.cost)?.refundTo ?? 'CARD') === 'CARD';
  return isCash ? made.cost.total.minorUnits : 0;
}

interface WithChanges {
  changes?: Change[];
}

export const unpaidChangeOf = ({ changes }: WithChanges): Change | undefined =>
  changes?.find(({ status }) => status === 'PENDING_PAYMENT');

/** The cabin of a slice that was changed, if the airline has said. */
export function changedCabinOf(
  { changes }: WithChanges,
  sliceIndex: number,
): CabinClass | undefined {
  const last = changes?.findLast(({ made, offer }) => made && offer.sliceIndex === sliceIndex);
  return last?.offer.cabinClass === CabinClass.UNSPECIFIED ? undefined : last?.offer.cabinClass;
}

/** Paid for, and neither confirmed nor failed yet. There is at most one. */
export const unsettledChangeOf = ({ changes }: WithChanges): Change | undefined =>
  changes?.find(({ status }) => isUnsettled(status));

/** Nobody knows yet whether the traveller has the old flights or the new ones. */
export const isChangeUnknown = ({ changes = [] }: WithChanges): boolean =>
  changes.some(({ status, made }) => status === 'NEEDS_REVIEW' && !made);

/** It has ended, and its card page or its hold may still be open. */
export function isToRelease(change: Change): boolean {
  const { status, checkoutOpenedAt, isPaymentClosed, charged } = change;
  const hasEnded = status !== 'PENDING_PAYMENT' && !isUnsettled(status);
  return hasEnded && checkoutOpenedAt !== undefined && !isPaymentClosed && !charged;
}

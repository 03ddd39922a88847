import type { Price } from '../../common/pricing.js';
import type { Money } from '../../runtime/kernel/money.js';
import type { Status } from './status.js';

/** What one payment buys: the booking itself, or a change to it. Its id names that payment. */
export interface Purchase {
  id: string;
  status: Status;
  /** What the traveller accepted. */
  total: Price;
  createdAt: number;
  paymentDeadline: number;
  /** Committed before a checkout is asked for, so without it there is nothing to release. */
  checkoutOpenedAt?: number;
  hold?: { seenAt: number; expiresAt: number };
  /** The payment service has said that no more money can be held or taken. */
  isPaymentClosed?: boolean;
  charged?: Price;
  /** Minor units that went back with no refund of ours: by hand, or in a lost dispute. */
  returnedOtherwise?: number;
  /** The part of that which was lost in disputes. */
  chargedBack?: number;
}

export interface Refund {
  key: string;
  /** Present if it comes out of that change's payment. */
  changeId?: string;
  amount: Money;
  /** DUE until the payment service has it. */
  state: 'DUE' | 'PENDING' | 'SUCCEEDED' | 'FAILED';
  createdAt: number;
  /** An agent has settled it another way, so it must not be sent. */
  isWithdrawn?: boolean;
  /** It is no part of a cancellation: an agent chose to give it, or a change gave it back. */
  isDiscretionary?: boolean;
}

/** As much of a booking as its money needs. */
type Account = Purchase & { changes?: Purchase[]; refunds: Refund[] };

export const purchasesOf = (booking: Account): Purchase[] => [booking, ...(booking.changes ?? [])];

export const refundsOf = ({ id, refunds }: Account, purchase: Purchase): Refund[] =>
  refunds.filter(({ changeId = id }) => changeId === purchase.id);

export const sumOf = (amounts: (Money | undefined)[]): number =>
  amounts.reduce((sum, amount) => sum + (amount?.minorUnits ?? 0), 0);

/** All that was taken, before refunds. */
export function chargedOf(booking: Account): Money | undefined {
  const minorUnits = sumOf(purchasesOf(booking).map(({ charged }) => charged));
  return booking.charged && { minorUnits, currency: booking.charged.currency };
}

function leftOf(booking: Account, purchase: Purchase): number {
  const { charged, returnedOtherwise = 0 } = purchase;
  const live = refundsOf(booking, purchase).filter(({ state }) => state !== 'FAILED');
  const returned = sumOf(live.map(({ amount }) => amount)) + returnedOtherwise;
  return Math.max(0, (charged?.minorUnits ?? 0) - returned);
}

/** What was taken and is not already on its way back. */
export function refundableOf(booking: Account): Money {
  const left = purchasesOf(booking).map((purchase) => leftOf(booking, purchase));
  return { currency: booking.total.currency, minorUnits: left.reduce((sum, each) => sum + each) };
}

/** What has gone back, or is on its way. */
export function refundedOf(booking: Account): Money | undefined {
  const charged = chargedOf(booking);
  const left = refundableOf(booking).minorUnits;
  return charged && { ...charged, minorUnits: charged.minorUnits - left };
}

/**
 * Splits a refund over the payments, oldest first, so that no part exceeds what is left of its own.
 * Whatever fits nowhere goes to the first, where the gateway refuses it and a case opens.
 */
export function spreadRefund(
  booking: Account,
  key: string,
  { minorUnits, currency }: Money,
): Pick<Refund, 'key' | 'changeId' | 'amount'>[] {
  let rest = minorUnits - Math.min(minorUnits, leftOf(booking, booking));
  const ofChanges = (booking.changes ?? []).map((change, index) => {
    const part = Math.min(rest, leftOf(booking, change));
    rest -= part;
    const amount = { minorUnits: part, currency };
    return { key: `${key}/${index + 1}`, changeId: change.id, amount };
  });
  const first = { minorUnits: minorUnits - sumOf(ofChanges.map(({ amount }) => amount)), currency };
  return [{ key, amount: first }, ...ofChanges].filter(({ amount }) => amount.minorUnits > 0);
}

/** Whether a key is that of a refund, or of a part that `spreadRefund` made of it. */
export const isPartOf = (partKey: string, key: string | undefined): boolean =>
  partKey === key || partKey.startsWith(`${key}/`);

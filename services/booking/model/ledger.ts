import type { Money } from '../../runtime/kernel/money.js';
import type { Booking, Order } from './booking.js';
import { refundFor } from './change.js';
import { purchasesOf } from './purchase.js';
import { exactCauseOf } from './review-case.js';

export type EntryKind = 'CHARGE' | 'REFUND' | 'CHARGEBACK' | 'COST' | 'SUPPLIER_REFUND';

/** One movement of money. It is never changed: a negative amount reverses an earlier entry. */
export interface LedgerEntry {
  kind: EntryKind;
  /** Tells apart the movements of one kind, such as each refund or change. */
  source: string;
  amount: Money;
  at: number;
}

/** The source of all refunds that were made in the gateway's dashboard. */
const AT_GATEWAY = 'gateway';
/** The source of what was bought in the supplier's dashboard. */
const OUTSIDE = 'supplier';

/** The first release stored no repayment. It sold at cost, and passed on what it got. */
function repaidOf(
  { charged, cancellation, isWrittenOff }: Booking,
  order: Order,
): Money | undefined {
  if (order.repaid !== undefined || !order.isCancelled || order.isAssumedGone) {
    return order.repaid ?? undefined;
  }
  if (!charged) return isWrittenOff ? undefined : order.total;
  return cancellation?.terms.refundTo === 'CARD' ? cancellation.terms.refund : undefined;
}

/** All that has moved so far, each with the best time that the booking knows for it. */
function movementsOf(booking: Booking, now: number): LedgerEntry[] {
  const { order, charged, total, changes = [] } = booking;
  const of = (minorUnits: number): Money => ({ minorUnits, currency: total.currency });
  const movement = (kind: EntryKind, amount: Money | undefined, at = now, source = '') =>
    amount ? [{ kind, source, amount, at }] : [];
  const endedAt = booking.cancellation?.requestedAt ?? booking.failure?.at;
  const noticedAt = (cause: string): number | undefined =>
    booking.cases.findLast((known) => exactCauseOf(known) === cause)?.openedAt;
  const inAll = (field: 'returnedOtherwise' | 'chargedBack'): number =>
    purchasesOf(booking).reduce((sum, purchase) => sum + (purchase[field] ?? 0), 0);
  return [
    ...movement('COST', order?.total, order?.foundAt),
    ...movement(
      'COST',
      order && { ...order.total, minorUnits: order.outsideCost ?? 0 },
      now,
      OUTSIDE,
    ),
    ...movement('CHARGE', charged, booking.confirmedAt ?? endedAt),
    ...changes.flatMap(({ id, made, charged: taken }) => {
      const back = made && refundFor(made.cost);
      return [
        ...movement('COST', back ? undefined : made?.cost.total, made?.at, id),
        ...movement(
          'SUPPLIER_REFUND',
          back?.refundTo === 'CARD' ? back.amount : undefined,
          made?.at,
          id,
        ),
        ...movement('CHARGE', taken, made?.at, id),
      ];
    }),
    ...movement('SUPPLIER_REFUND', order && repaidOf(booking, order), endedAt),
    // A refund has left the seller's balance once the gateway has it.
    ...booking.refunds.flatMap(({ key, amount, state, createdAt }) =>
      movement('REFUND', state === 'DUE' || state === 'FAILED' ? of(0) : amount, createdAt, key),
    ),
    ...movement(
      'REFUND',
      of(inAll('returnedOtherwise') - inAll('chargedBack')),
      noticedAt('EXTRA_REFUND'),
      AT_GATEWAY,
    ),
    ...movement('CHARGEBACK', of(inAll('chargedBack')), noticedAt('DISPUTE_LOST')),
  ];
}

/**
 * Returns the entries that the ledger lacks, and notes them in the booking. They come from the
 * booking's state, so no step can move money and forget its entry.
 */
export function postToLedger(booking: Booking, now: number): LedgerEntry[] {
  return movementsOf(booking, now).flatMap((movement) => {
    const { kind, source, amount } = movement;
    const key = `${kind}:${source}`;
    const minorUnits = amount.minorUnits - (booking.posted?.[key] ?? 0);
    if (minorUnits === 0) return [];
    booking.posted = { ...booking.posted, [key]: amount.minorUnits };
    return [{ ...movement, amount: { minorUnits, currency: amount.currency } }];
  });
}

/** As `postToLedger`, for what has just changed. */
export function postChanges(booking: Booking, now: number): LedgerEntry[] {
  const isFirst = booking.posted?.[`REFUND:${AT_GATEWAY}`] === undefined;
  return postToLedger(booking, now).map((entry) => {
    // The first release noticed such a refund and kept no amount, which only a later read supplies.
    const isOlder = isFirst && entry.source === AT_GATEWAY && entry.at < (booking.upgradedAt ?? 0);
    return isOlder ? entry : { ...entry, at: now };
  });
}

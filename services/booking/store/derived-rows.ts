import { supplierOf } from '../../common/suppliers.js';
import type { Tx } from '../../runtime/database/database.js';
import { insertIgnore } from '../../runtime/database/insert-ignore.js';
import type { Booking } from '../model/booking.js';
import type { LedgerEntry } from '../model/ledger.js';
import { isReturn, type Slice, stagesOf } from '../model/schedule.js';
import type { BookingTables } from './tables.js';

// The ledger and the search index are derived from a booking, and commit with it.

export const DERIVED_VERSION = 1;

/** A supplier's codes may be of any length, and a column's may not. */
const short = (code: string | undefined): string => (code ?? '').slice(0, 20).toWellFormed();

const MAX_ROUTE_LENGTH = 64;

/** `BOM-DXB` for a one-way or return trip, and such as `BOM-DXB-LHR/CDG-BOM` for a multi-city one. */
function salesRoute(slices: Slice[]): string {
  const stages = stagesOf(isReturn(slices) ? slices.slice(0, 1) : slices);
  const route = stages.map((codes) => codes.map(short).join('-')).join('/');
  return route.slice(0, MAX_ROUTE_LENGTH).toWellFormed();
}

export async function appendToLedger(
  tx: Tx<BookingTables>,
  { id: bookingId, offer, order }: Booking,
  entries: LedgerEntry[],
): Promise<void> {
  if (entries.length === 0) return;
  const sale = {
    bookingId,
    supplier: supplierOf(offer),
    airline: short(offer.flight.airline?.code),
    route: salesRoute(offer.flight.slices),
    reference: short(order?.reference),
  };
  const rows = entries.map(({ amount: { minorUnits, currency }, ...entry }) => ({
    ...sale,
    ...entry,
    amountMinor: minorUnits,
    currency,
  }));
  await tx.insertInto('bookingLedger').values(rows).execute();
}

/** Takes a booking's rows in the index from what it had `before` to what it has now. */
export async function updateSearchIndex(
  tx: Tx<BookingTables>,
  { id: bookingId, createdAt, status, indexedAs: after = [] }: Booking,
  { indexedAs: before = [], indexedStatus }: Pick<Booking, 'indexedAs' | 'indexedStatus'> = {},
): Promise<void> {
  const gone = before.filter((term) => !after.includes(term));
  const kept = before.filter((term) => after.includes(term));
  const added = after.filter((term) => !before.includes(term));
  if (gone.length > 0) {
    await tx
      .deleteFrom('bookingTerms')
      .where('term', 'in', gone)
      .where((row) => row.and({ createdAt, bookingId }))
      .execute();
  }
  if (kept.length > 0 && status !== indexedStatus) {
    await tx
      .updateTable('bookingTerms')
      .set({ status })
      .where('term', 'in', kept)
      .where((row) => row.and({ createdAt, bookingId }))
      .execute();
  }
  if (added.length > 0) {
    const rows = added.map((term) => ({ term, createdAt, bookingId, status }));
    await insertIgnore(tx.insertInto('bookingTerms').values(rows));
  }
}

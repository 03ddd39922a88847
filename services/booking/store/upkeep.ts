import type { Database } from '../../runtime/database/database.js';
import type { RecurringJob } from '../../runtime/jobs/job.js';
import { type Clock, DAY_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';
import type { Log } from '../../runtime/telemetry/log.js';
import { KEY_LIFETIME_MS } from '../model/booking.js';
import type { PassportCipher } from './passport-cipher.js';
import type { BookingTables } from './tables.js';

const BATCH_ROWS = 500;
/** An expired quote is kept a while, so that using it says "expired" and not "unknown". */
const QUOTE_GRACE_MS = DAY_MS;

type Query = Database<BookingTables>['query'];

/** Deletes in small batches, so that no statement holds its locks for long. */
async function pruneBefore(
  query: Query,
  table: 'bookingQuotes' | 'bookingChangeOffers' | 'bookingKeys',
  column: 'expiresAt' | 'createdAt',
  cutoff: number,
): Promise<void> {
  for (;;) {
    const old = query.selectFrom(table).select(`${column} as at`).where(column, '<', cutoff);
    const last = (await old.orderBy(column).limit(BATCH_ROWS).execute()).at(-1);
    if (!last) return;
    await query.deleteFrom(table).where(column, '<=', last.at).execute();
  }
}

/** Returns how many bookings it moved to the first key. */
async function reencryptBatch(query: Query, cipher: PassportCipher): Promise<number> {
  const rows = await query
    .selectFrom('bookingBookings')
    .select(['id', 'passports', 'passportKey'])
    .where('passportKey', 'in', cipher.olderKeyIds)
    .limit(BATCH_ROWS)
    .execute();
  for (const { id, ...old } of rows) {
    const sealed = cipher.seal(id, cipher.open(id, old));
    // Under its old key only: the numbers may have been deleted since they were read.
    const row = query.updateTable('bookingBookings').set(sealed).where('id', '=', id);
    await row.where('passportKey', '=', old.passportKey).execute();
  }
  return rows.length;
}

export function upkeepJobs(
  { query }: Database<BookingTables>,
  { cipher, clock, log }: { cipher: PassportCipher; clock: Clock; log: Log },
): Record<string, RecurringJob<BookingTables>> {
  return {
    prune: {
      everyMs: 10 * MINUTE_MS,
      budgetMs: MINUTE_MS,
      async run() {
        await pruneBefore(query, 'bookingQuotes', 'expiresAt', clock.now() - QUOTE_GRACE_MS);
        await pruneBefore(query, 'bookingChangeOffers', 'expiresAt', clock.now() - QUOTE_GRACE_MS);
        await pruneBefore(query, 'bookingKeys', 'createdAt', clock.now() - KEY_LIFETIME_MS);
      },
    },
    reencryptPassports: {
      everyMs: MINUTE_MS,
      budgetMs: 10 * MINUTE_MS,
      async run() {
        if (cipher.olderKeyIds.length === 0) return;
        let count = 0;
        for (let moved = BATCH_ROWS; moved === BATCH_ROWS; count += moved) {
          moved = await reencryptBatch(query, cipher);
        }
        if (count > 0) log.info({ count, passportKey: cipher.keyId }, 'passports re-encrypted');
      },
    },
  };
}

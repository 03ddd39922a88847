import { gunzipSync, gzipSync } from 'node:zlib';
import type { Extra } from '../../../proto/gen/jetway/flight/v1/extras.js';
import type { Database } from '../../runtime/database/database.js';
import type { Money } from '../../runtime/kernel/money.js';
import type { Offer } from '../model/booking.js';
import type { QuoteStore } from '../ports/ports.js';
import type { BookingTables } from './tables.js';

/** The oldest go first. It is more than a full party has on six legs of large aircraft. */
const MAX_EXTRAS = 40_000;

// Thousands of seats differ in little but their ids, so they are stored compressed.
const pack = (extras: Extra[]): Buffer => gzipSync(JSON.stringify(extras), { level: 1 });
const unpack = (packed: Buffer | null | undefined): Extra[] =>
  packed ? (JSON.parse(gunzipSync(packed).toString()) as Extra[]) : [];

export function sqlQuoteStore(database: Database<BookingTables>): QuoteStore {
  const { query } = database;
  const columnsOf = (offer: Offer): { offer: string; expiresAt: number } => ({
    offer: JSON.stringify(offer),
    expiresAt: offer.expiresAt,
  });
  return {
    async add({ id, userId, offer, searchedTotal }) {
      const row = { id, userId, searchedTotal: JSON.stringify(searchedTotal), ...columnsOf(offer) };
      await query.insertInto('bookingQuotes').values(row).execute();
    },
    async find(id) {
      const row = await query
        .selectFrom('bookingQuotes as q')
        .leftJoin('bookingBookings as b', 'b.quoteId', 'q.id')
        .select(['q.userId', 'q.offer', 'q.searchedTotal', 'b.id as bookingId'])
        .where('q.id', '=', id)
        .executeTakeFirst();
      return (
        row && {
          id,
          userId: row.userId,
          offer: JSON.parse(row.offer) as Offer,
          searchedTotal: JSON.parse(row.searchedTotal) as Money,
          bookingId: row.bookingId ?? undefined,
        }
      );
    },
    addExtras: (id, extras) =>
      database.transaction(async (tx) => {
        const select = tx.selectFrom('bookingQuotes').select('extras').where('id', '=', id);
        const earlier = unpack((await select.forUpdate().executeTakeFirst())?.extras);
        const ids = new Set(extras.map((extra) => extra.id));
        const all = [...earlier.filter((extra) => !ids.has(extra.id)), ...extras];
        const packed = pack(all.slice(-MAX_EXTRAS));
        await tx
          .updateTable('bookingQuotes')
          .set({ extras: packed })
          .where('id', '=', id)
          .execute();
      }),
    async extras(id) {
      const select = query.selectFrom('bookingQuotes').select('extras').where('id', '=', id);
      return unpack((await select.executeTakeFirst())?.extras);
    },
    async replaceOffer(id, offer) {
      await query.updateTable('bookingQuotes').set(columnsOf(offer)).where('id', '=', id).execute();
    },
  };
}

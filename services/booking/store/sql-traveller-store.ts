import type { Database } from '../../runtime/database/database.js';
import { insertIgnore } from '../../runtime/database/insert-ignore.js';
import type { SavedTraveller, TravellerStore } from '../ports/travellers.js';
import type { BookingTables } from './tables.js';

const listIn = (row: { data: string } | undefined): SavedTraveller[] =>
  row ? (JSON.parse(row.data) as SavedTraveller[]) : [];

/** An account's list is one row, so one lock holds its limit and keeps each person in it once. */
export function sqlTravellerStore(database: Database<BookingTables>): TravellerStore {
  const { query } = database;
  return {
    async list(userId) {
      const own = query.selectFrom('bookingTravellers').select('data').where('userId', '=', userId);
      return listIn(await own.executeTakeFirst());
    },
    async change(userId, edit) {
      // Outside the transaction: refused inserts hold shared locks, and would deadlock there.
      await insertIgnore(query.insertInto('bookingTravellers').values({ userId, data: '[]' }));
      return database.transaction(async (tx) => {
        const own = tx.selectFrom('bookingTravellers').select('data').where('userId', '=', userId);
        const list = edit(listIn(await own.forUpdate().executeTakeFirst()));
        const data = JSON.stringify(list);
        await tx
          .updateTable('bookingTravellers')
          .set({ data })
          .where('userId', '=', userId)
          .execute();
        return list;
      });
    },
    async forget(userId) {
      await query.deleteFrom('bookingTravellers').where('userId', '=', userId).execute();
    },
  };
}

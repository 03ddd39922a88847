import type { Database } from '../../runtime/database/database.js';
import type { ChangeOffer } from '../model/change.js';
import type { ChangeOfferStore } from '../ports/ports.js';
import type { BookingTables } from './tables.js';

export function sqlChangeOfferStore({ query }: Database<BookingTables>): ChangeOfferStore {
  return {
    async add(offers) {
      const rows = offers.map((offer) => ({
        id: offer.id,
        offer: JSON.stringify(offer),
        expiresAt: offer.expiresAt,
      }));
      await query.insertInto('bookingChangeOffers').values(rows).execute();
    },
    async find(id) {
      const select = query.selectFrom('bookingChangeOffers').select('offer').where('id', '=', id);
      const row = await select.executeTakeFirst();
      return row && (JSON.parse(row.offer) as ChangeOffer);
    },
  };
}

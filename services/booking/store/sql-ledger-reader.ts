import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../runtime/database/database.js';
import { present } from '../../runtime/kernel/required.js';
import type { LedgerReader, Period } from '../ports/ports.js';
import type { BookingTables } from './tables.js';

const SUMS = [
  sql<number>`count(distinct case when kind = 'CHARGE' and source = '' and amount_minor > 0 then booking_id end)`.as(
    'bookings',
  ),
  sql<number>`sum(case when kind = 'CHARGE' then amount_minor else 0 end)`.as('charged'),
  sql<number>`sum(case when kind in ('REFUND', 'CHARGEBACK') then amount_minor else 0 end)`.as(
    'refunded',
  ),
  sql<number>`sum(case kind when 'COST' then amount_minor when 'SUPPLIER_REFUND' then -amount_minor else 0 end)`.as(
    'cost',
  ),
] as const;

/** The start of an entry's day. It is arithmetic on runs of equal days, and needs no time-zone table. */
function startOfDay(days: Period[]): RawBuilder<number> {
  const runs: (Period & { dayMs: number })[] = [];
  for (const { start, end } of days) {
    const last = runs.at(-1);
    if (last?.dayMs === end - start) last.end = end;
    else runs.push({ start, end, dayMs: end - start });
  }
  const at = sql.ref('at');
  const branches = runs.map(
    ({ start, end, dayMs }) => sql`when ${at} < ${end} then ${at} - (${at} - ${start}) % ${dayMs}`,
  );
  return sql`case ${sql.join(branches, sql` `)} end`;
}

export function sqlLedgerReader({ query }: Database<BookingTables>): LedgerReader {
  const ledger = query.selectFrom('bookingLedger');
  const within = ({ start, end }: Period) => ledger.where('at', '>=', start).where('at', '<', end);

  return {
    async sums(days, maxRoutes) {
      const period = { start: present(days[0]).start, end: present(days.at(-1)).end };
      const newest = await ledger.select('seq').orderBy('seq', 'desc').limit(1).executeTakeFirst();
      const by = <Group>(group: RawBuilder<Group>) =>
        within(period)
          // A sale between two of the queries would make them disagree. `+ 0` keeps the index on `at`.
          .where(sql`seq + 0`, '<=', newest?.seq ?? 0)
          .select([group.as('group'), 'currency', ...SUMS])
          .groupBy([sql`1`, 'currency']);
      const busiestBy = (column: 'airline' | 'route') =>
        by(sql.ref<string>(column)).orderBy('bookings', 'desc').orderBy(column).orderBy('currency');
      return {
        days: await by(startOfDay(days)).orderBy('group').orderBy('currency').execute(),
        airlines: await busiestBy('airline').execute(),
        routes: await busiestBy('route').limit(maxRoutes).execute(),
      };
    },
    async lines(period, after, limit) {
      let page = within({ ...period, start: after?.at ?? period.start }).selectAll();
      if (after) page = page.where((row) => row('at', '>', after.at).or('seq', '>', after.seq));
      const rows = await page.orderBy('at').orderBy('seq').limit(limit).execute();
      return rows.map(({ amountMinor, currency, ...line }) => ({
        ...line,
        amount: { minorUnits: amountMinor, currency },
      }));
    },
  };
}

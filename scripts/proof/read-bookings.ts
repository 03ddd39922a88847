import type { BookingRecord, ChangeRecord } from './evidence.js';

/** Runs a statement, and returns its rows. */
export type Select = <Row>(sql: string) => Promise<Row[]>;

interface Amount {
  minorUnits: number;
}

/** The parts of a booking's JSON that no column repeats. */
interface Stored {
  hold?: object;
  breakdown?: { extras: Amount };
  extras?: BookingRecord['extras'];
  passengers: { loyaltyAccounts?: unknown[] }[];
  order?: { slices: { segments: { departsAt: string }[] }[] };
  declinedAt?: number;
  changes?: {
    id: string;
    status: string;
    total: Amount;
    hold?: object;
    offer: { supplierId: string; cost: { total: Amount; refundForm?: string } };
  }[];
  cases: { id: string; cause: string; subject: string; decision?: string }[];
}

type Row = Pick<BookingRecord, 'id' | 'status' | 'accepted' | 'currency' | 'orderId'>;

/** Plain SQL, so that no repository of the product stands between the checker and the tables. */
export async function readBookings(booking: Select, payment: Select): Promise<BookingRecord[]> {
  const rows = await booking<Row & { data: string }>(
    'select id, status, total_minor as accepted, currency, order_id as orderId, data from booking_bookings',
  );
  const cases = await booking<{ id: string; caseId: string; cause: string; status: string }>(
    'select booking_id as id, id as caseId, cause, status from booking_cases order by changed_at',
  );
  const history = await booking<{ id: string; actor: string } & BookingRecord['history'][number]>(
    'select booking_id as id, at, actor, action, detail from booking_history order by seq',
  );
  const captures = await payment<{ id: string; captured: number | null }>(
    'select booking_id as id, captured from payment_payments',
  );
  const books = await booking<{ id: string; kind: string; currency: string; amount: string }>(
    'select booking_id as id, kind, currency, sum(amount_minor) as amount from booking_ledger group by booking_id, kind, currency',
  );
  return rows.map(({ data, ...row }) => {
    const stored = JSON.parse(data) as Stored;
    const { changes = [], extras = [], declinedAt } = stored;
    const isOwn = ({ id }: { id: string }): boolean => id === row.id;
    const ownHistory = history.filter(isOwn);

    function purchaseIdOf(caseId: string): string {
      const { cause = '', subject } = stored.cases.find(({ id }) => id === caseId) ?? {};
      // A change's cash back is named after it, but can come out of any payment.
      if (cause.startsWith('REFUND_')) return row.id;
      return changes.find(({ id }) => id === subject)?.id ?? row.id;
    }
    function purchase(id: string, hold: object | undefined) {
      const own = cases.filter((one) => isOwn(one) && purchaseIdOf(one.caseId) === id);
      return {
        wasPaid: hold !== undefined,
        captured: captures.find((one) => one.id === id)?.captured ?? 0,
        causes: own.map(({ cause }) => cause),
        openCauses: own.filter(({ status }) => status === 'OPEN').map(({ cause }) => cause),
      };
    }
    return {
      ...row,
      ...purchase(row.id, stored.hold),
      acceptedExtras: stored.breakdown?.extras.minorUnits ?? 0,
      extras,
      hasLoyaltyNumber: stored.passengers.some(({ loyaltyAccounts }) => loyaltyAccounts),
      departures: (stored.order?.slices ?? []).flatMap(({ segments }) =>
        segments.map(({ departsAt }) => Date.parse(departsAt)),
      ),
      declinedAt,
      changes: changes.map(({ id, status, total, hold, offer }): ChangeRecord => ({
        ...{ id, status, accepted: total.minorUnits, ...purchase(id, hold) },
        // The sandbox names a change after its offer.
        supplierId: offer.supplierId.replace('oco_', 'oce_'),
        offeredCost: offer.cost.total.minorUnits,
        isOfferedAsCredit: offer.cost.refundForm === 'AIRLINE_CREDIT',
        isByAgent: ownHistory.some(
          ({ action, detail, actor }) =>
            action === 'change_requested' && detail === id && actor.startsWith('agent:'),
        ),
        isWrittenOff: stored.cases.some(
          ({ cause, subject, decision }) =>
            cause === 'CHANGE_CAPTURE_FAILED' && subject === id && decision === 'release',
        ),
      })),
      books: books.filter(isOwn).map((sum) => ({ ...sum, amount: Number(sum.amount) })),
      history: ownHistory,
    };
  });
}

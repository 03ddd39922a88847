import type * as rpc from '../../../proto/gen/jetway/booking/v1/back_office.js';
import { moneyJson } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { bookingView } from '../bookings/views.js';
import type { FoundBookings, Sales, SalesTotal } from './schemas.js';

const BACKFILL_RUNNING = {
  code: 'BACKFILL_RUNNING',
  message: 'Bookings from before the upgrade are still being added, so some may be missing.',
};

const ROUTES_CUT = {
  code: 'ROUTES_CUT',
  message: 'Only the busiest routes are listed. The totals and the CSV have them all.',
  section: 'routes',
};

export function foundBookingsView(page: rpc.SearchBookingsResponse): FoundBookings {
  const bookings = page.bookings.map(({ booking, openCases }) => {
    const view = bookingView(present(booking));
    const { id, status, reference, createdAt, total, charged, contact, itinerary } = view;
    const passengers = view.passengers.map(({ givenName, familyName }) => ({
      givenName,
      familyName,
    }));
    return {
      id,
      status,
      reference,
      createdAt,
      total,
      charged,
      passengers,
      contact,
      itinerary,
      openCases,
    };
  });
  const warnings = page.incomplete ? [BACKFILL_RUNNING] : [];
  return { bookings, nextCursor: page.nextCursor ?? null, warnings };
}

const sumsView = ({ bookings, charged, refunded, cost, margin }: rpc.SalesRow): SalesTotal => ({
  currency: present(charged).currency,
  bookings,
  charged: moneyJson(present(charged)),
  refunded: moneyJson(present(refunded)),
  cost: moneyJson(present(cost)),
  margin: moneyJson(present(margin)),
});

export function salesView(sales: rpc.GetSalesResponse): Sales {
  const { from, to, timeZone, incomplete, routesCut } = sales;
  return {
    from,
    to,
    timeZone,
    totals: sales.totals.map(sumsView),
    days: sales.days.map((row) => ({ date: row.group, ...sumsView(row) })),
    airlines: sales.airlines.map((row) => ({ airline: row.group, ...sumsView(row) })),
    routes: sales.routes.map((row) => ({ route: row.group, ...sumsView(row) })),
    warnings: [...(incomplete ? [BACKFILL_RUNNING] : []), ...(routesCut ? [ROUTES_CUT] : [])],
  };
}

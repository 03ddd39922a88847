import { mailBrand } from '../../common/mail/mail-brand.js';
import { addLogFields } from '../../runtime/context/call-context.js';
import type { ListRequest, PagedList } from '../../runtime/kernel/paging.js';
import { type Booking, itineraryOf, noSuchBooking } from '../model/booking.js';
import { mayUse } from '../model/guest.js';
import { invalidState } from '../model/status.js';
import type { Origin, Ports } from '../ports/ports.js';
import { calendarOf } from './calendar.js';
import { readList } from './read-list.js';

export const traveller = (userId: string): Origin => ({ actor: `traveller:${userId}` });

/** Someone else's booking does not exist. */
export async function getBooking(
  { bookings }: Ports,
  userId: string,
  id: string,
): Promise<Booking> {
  const booking = await bookings.find(id);
  if (!booking || !mayUse(booking, userId)) throw noSuchBooking();
  addLogFields({ bookingId: id });
  return booking;
}

/** For staff. */
export async function getAnyBooking({ bookings }: Ports, id: string): Promise<Booking> {
  const booking = await bookings.find(id);
  if (!booking) throw noSuchBooking();
  return booking;
}

export function listBookings(
  { bookings }: Ports,
  userId: string,
  page: ListRequest,
): Promise<PagedList<Booking>> {
  return readList(page, async (after, limit) => {
    const found = await bookings.list(userId, after, limit);
    return found.map((booking) => ({ ...booking, at: booking.createdAt }));
  });
}

/** Undefined unless the booking was confirmed at some time. */
export function bookingCalendar(
  { choices, settings, clock }: Ports,
  booking: Booking,
): string | undefined {
  const { id, order, version, confirmedAt } = booking;
  if (!order || confirmedAt === undefined) return undefined;
  const { reference, isCancelled } = order;
  const { publicUrl } = settings;
  const slices = itineraryOf(booking);
  // Only the first release stored no breakdown.
  const isOfFirstRelease = !booking.breakdown;
  return calendarOf(
    { bookingId: id, reference, slices, version, isCancelled, isOfFirstRelease },
    { ...mailBrand(choices.brand, publicUrl), publicUrl },
    clock.now(),
  );
}

export async function getCalendar(ports: Ports, userId: string, id: string): Promise<string> {
  const booking = await getBooking(ports, userId, id);
  const calendar = bookingCalendar(ports, booking);
  if (!calendar) throw invalidState(booking.status, 'be put in a calendar');
  return calendar;
}

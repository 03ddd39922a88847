import { addLogFields } from '../../runtime/call-context.js';
import { AppError } from '../../runtime/kernel/errors.js';
import type { Page, PageRequest } from '../../runtime/kernel/paging.js';
import { calendarOf } from '../domain/calendar.js';
import { invalidState } from '../domain/status.js';
import type { Origin, Ports } from './ports.js';
import { readPage } from './read-page.js';
import type { Booking } from './records.js';

export const traveller = (userId: string): Origin => ({ actor: `traveller:${userId}` });

export const noSuchBooking = (): AppError => new AppError('NOT_FOUND', 'There is no such booking.');

/** Someone else's booking does not exist. */
export async function getBooking(
  { bookings }: Ports,
  userId: string,
  id: string,
): Promise<Booking> {
  const booking = await bookings.find(id);
  if (booking?.userId !== userId) throw noSuchBooking();
  addLogFields({ bookingId: id });
  return booking;
}

export function listBookings(
  { bookings }: Ports,
  userId: string,
  page: PageRequest,
): Promise<Page<Booking>> {
  return readPage(page, async (after, limit) => {
    const found = await bookings.list(userId, after, limit);
    return found.map((booking) => ({ ...booking, at: booking.createdAt }));
  });
}

/** Undefined unless the booking was confirmed at some time. */
export function bookingCalendar(booking: Booking, now: number): string | undefined {
  const { id, order, version, confirmedAt } = booking;
  if (!order || confirmedAt === undefined) return undefined;
  const { reference, slices, isCancelled } = order;
  return calendarOf({ bookingId: id, reference, slices, version, isCancelled }, now);
}

export async function getCalendar(ports: Ports, userId: string, id: string): Promise<string> {
  const booking = await getBooking(ports, userId, id);
  const calendar = bookingCalendar(booking, ports.clock.now());
  if (!calendar) throw invalidState(booking.status, 'be put in a calendar');
  return calendar;
}

import { addLogFields } from '../../runtime/call-context.js';
import { AppError } from '../../runtime/kernel/errors.js';
import type { Page, PageRequest } from '../../runtime/kernel/paging.js';
import { present } from '../../runtime/rpc/required.js';
import type { ReviewCase } from '../domain/review-case.js';
import type { Ports } from './ports.js';
import { noSuchBooking } from './read-bookings.js';
import { readPage } from './read-page.js';
import type { Booking, HistoryEntry } from './records.js';

export interface CaseOfBooking {
  reviewCase: ReviewCase;
  booking: Booking;
}

export interface BookingRecord {
  booking: Booking;
  history: HistoryEntry[];
}

export const caseOf = (booking: Booking, id: string): ReviewCase =>
  present(booking.cases.find((known) => known.id === id));

export async function listCases(
  { bookings }: Ports,
  isResolved: boolean,
  page: PageRequest,
): Promise<Page<CaseOfBooking>> {
  const found = await readPage(page, (after, limit) =>
    bookings.listCases(isResolved, after, limit),
  );
  const items = found.items.map(({ id, booking }) => ({
    booking,
    reviewCase: caseOf(booking, id),
  }));
  return { ...found, items };
}

export async function getBookingRecord({ bookings }: Ports, id: string): Promise<BookingRecord> {
  const booking = await bookings.find(id);
  if (!booking) throw noSuchBooking();
  return { booking, history: await bookings.history(id) };
}

export async function getCase(
  { bookings }: Ports,
  id: string,
): Promise<CaseOfBooking & BookingRecord> {
  const booking = await bookings.findByCase(id);
  if (!booking) throw new AppError('NOT_FOUND', 'There is no such case.');
  addLogFields({ bookingId: booking.id });
  return { booking, reviewCase: caseOf(booking, id), history: await bookings.history(booking.id) };
}

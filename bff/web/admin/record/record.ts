import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Schemas } from '../../../client/index.js';
import { api, outdate } from '../../api.js';
import { inWords } from '../../format.js';

export type BookingRecord = Schemas['BookingRecord'];

export interface DialogProps {
  record: BookingRecord;
  /** Closes the dialog. After an action, `news` says what was done. */
  onClose: (news?: string) => void;
}

export const recordPath = (id: string): string => `/api/admin/bookings/${id}`;

/** An action starts work that ends later, and events go to a booking's owner alone. */
const POLL_MS = 3000;

export function useRecord(id: string): UseQueryResult<BookingRecord> {
  return useQuery({
    queryKey: [recordPath(id)],
    queryFn: () => api.get('/api/admin/bookings/{id}', { path: { id } }),
    refetchInterval: ({ state }) => state.data !== undefined && POLL_MS,
  });
}

export const refresh = ({ booking }: BookingRecord): Promise<void> =>
  outdate(recordPath(booking.id));

const MAIL_NAMES: Partial<Record<string, string>> = {
  confirmed: 'Booking confirmed',
  failed: 'Booking failed',
  expired: 'Booking expired',
  cancelled: 'Booking cancelled',
  notCancelled: 'Cancellation refused',
  rescheduled: 'Schedule changed',
  disrupted: 'Flights may have changed',
  refunded: 'Refund sent',
  refundFailed: 'Refund failed',
  inReview: 'Booking being checked',
  changeToPay: 'Change awaits payment',
  changed: 'Flight changed',
  changeFailed: 'Change failed',
  tripLink: 'Link to the trip',
};

export const mailName = (kind: string): string =>
  MAIL_NAMES[kind] ?? inWords(kind.replace(/[A-Z]/g, ' $&'));

import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, noticeSignOut, outdate, queryClient } from '../api.js';

type TripPage = Schemas['TripPage'];

const SETTLING_POLL_MS = 2000;

const pathOf = (id: string): string => `/api/pages/trips/${id}`;

const viewsOf = (id: string): string[] => [pathOf(id), '/api/bookings', '/api/pages/home'];

export const refreshTrip = (id: string): Promise<void> => outdate(...viewsOf(id));

/** Shows a newer state of a booking at once, then reads again what that outdates. */
export async function showBooking(
  booking: Schemas['Booking'],
  outdates = viewsOf(booking.id),
): Promise<void> {
  const key = [pathOf(booking.id)];
  const shown = queryClient.getQueryData<TripPage>(key);
  if (shown && shown.booking.version >= booking.version) return;
  await queryClient.cancelQueries({ queryKey: key });
  queryClient.setQueryData<TripPage>(key, (page) =>
    page && page.booking.version < booking.version ? { ...page, booking } : page,
  );
  void outdate(...outdates);
}

async function followBooking(id: string, signal: AbortSignal): Promise<void> {
  for await (const { data } of api.events('/api/bookings/{id}/events', { path: { id }, signal })) {
    const { outdates, ...booking } = data;
    await showBooking(booking, outdates);
  }
}

/** A hold is released after its booking has ended, with no further event. */
function isReleasing(page: TripPage | undefined): boolean {
  const hasEnded = ['FAILED', 'EXPIRED', 'CANCELLED'].includes(page?.booking.status ?? '');
  return hasEnded && page?.payment?.data?.status === 'AUTHORIZED';
}

/** The trip page's one request, kept up to date by the booking's events. */
export function useTrip(id: string): UseQueryResult<TripPage> {
  const trip = useQuery({
    queryKey: [pathOf(id)],
    queryFn: ({ signal }) => api.get('/api/pages/trips/{id}', { path: { id }, signal }),
    refetchInterval: ({ state }) => isReleasing(state.data) && SETTLING_POLL_MS,
  });
  const isLoaded = trip.data !== undefined;
  useEffect(() => {
    if (!isLoaded) return;
    const leaving = new AbortController();
    followBooking(id, leaving.signal).catch(noticeSignOut);
    return () => leaving.abort();
  }, [id, isLoaded]);
  return trip;
}

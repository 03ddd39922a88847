import { api } from '../api.js';

/** Asks for the hosted card page, and gives the step that leaves for it. */
export async function openCardPage(id: string): Promise<() => void> {
  const { checkoutUrl } = await api.post('/api/bookings/{id}/payment', { path: { id } });
  return () => location.assign(checkoutUrl);
}

import { vendorId } from '../vendor-id.js';
import type { Stripe } from './state.js';

const API_VERSION = '2026-12-16.endive';

export const seconds = (at: number): number => Math.floor(at / 1000);

/** Sends an event about `object`, which belongs to this booking, and perhaps to a change of it. */
export function announce(
  stripe: Stripe,
  { bookingId, changeId }: { bookingId: string | null; changeId?: string },
  type: string,
  object: object,
  previous?: object,
): void {
  const id = vendorId('evt');
  const event = {
    id,
    object: 'event',
    api_version: API_VERSION,
    created: seconds(stripe.clock.now()),
    data: { object, previous_attributes: previous },
    livemode: false,
    pending_webhooks: 1,
    request: { id: null, idempotency_key: null },
    type,
  };
  // Stripe indents its events, which catches a receiver that checks re-serialised JSON.
  const body = JSON.stringify(event, null, 2);
  stripe.webhooks.emit({ id, source: 'stripe', type, bookingId, changeId, body });
}

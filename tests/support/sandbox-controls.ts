import type { Ledger } from '../../services/sandbox/controls/ledger.js';
import type { FaultChanges, Faults } from '../../services/sandbox/faults.js';
import type { Calls } from '../../services/sandbox/traffic.js';

export const GOOD_CARD = '4242424242424242';
export const DECLINED_CARD = '4000000000000002';
export const UNANSWERED_3DS_CARD = '4000002760003184';

/** Submits the hosted card page: 303 when authorised, 402 when declined, 410 once it is closed. */
export async function pay(checkoutUrl: string, card = GOOD_CARD) {
  const body = new URLSearchParams({ card });
  const response = await fetch(checkoutUrl, { method: 'POST', body, redirect: 'manual' });
  const location = response.headers.get('location');
  return { status: response.status, location, page: await response.text() };
}

/** The routes under `/_sandbox`, as docs/reference/sandbox.md describes them. */
export function sandboxControls(url: string) {
  async function call<Result>(method: string, path: string, body?: object): Promise<Result> {
    const response = await fetch(`${url}/_sandbox/${path}`, {
      method,
      headers: body && { 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} /_sandbox/${path}: ${response.status} ${text}`);
    return JSON.parse(text);
  }
  const act = (path: string, body = {}) => call<object>('POST', path, body);

  return {
    /** Everything, or only what belongs to one booking. */
    ledger: (bookingId?: string) =>
      call<Ledger>('GET', bookingId ? `ledger?bookingId=${bookingId}` : 'ledger'),
    calls: () => call<Calls>('GET', 'calls'),
    faults: () => call<Faults>('GET', 'faults'),
    /** Adds to the faults in force; null switches one off. */
    setFaults: (changes: FaultChanges) => call<Faults>('POST', 'faults', changes),
    clearFaults: () => call<Faults>('DELETE', 'faults'),
    failRefund: (refundId: string) => act(`refunds/${refundId}/fail`),
    dispute: (paymentId: string) => act(`payments/${paymentId}/dispute`),
    closeDispute: (paymentId: string, outcome: 'won' | 'lost') =>
      act(`payments/${paymentId}/close-dispute`, { outcome }),
    /** With no kind, the order is whole again. */
    disrupt: (orderId: string, kind?: string) => act(`orders/${orderId}/disrupt`, { kind }),
    cancelOrder: (orderId: string) => act(`orders/${orderId}/cancel`),
    lapseHold: (paymentId: string) => act(`payments/${paymentId}/lapse`),
    changeSchedule: (orderId: string, minutes = 90, slice?: number) =>
      act(`orders/${orderId}/change-schedule`, { minutes, slice }),
    /** By minor units, for each of the order's changes that is on offer or pending. */
    moveChangePrice: (orderId: string, amount = 1000) =>
      act(`orders/${orderId}/move-change-price`, { amount }),
    /** `date` is the local day on which the flight leaves. */
    takeSeat: (flightNo: string, date: string, seat: string) =>
      act('seats/take', { flightNo, date, seat }),
    redeliver: (eventId: string) => act(`events/${eventId}/redeliver`),
    settle: () => act('settle'),
    pay,
  };
}

export type SandboxControls = ReturnType<typeof sandboxControls>;

import { isFinal, type Payment, wasStarted } from '../domain/payment.js';
import { refresh } from './gateway-steps.js';
import type { Ports } from './ports.js';
import { finishRelease } from './release-payment.js';

export async function syncPayment(ports: Ports, bookingId: string): Promise<Payment | undefined> {
  const known = await ports.store.find(bookingId);
  if (!wasStarted(known)) return undefined;
  // Answering AUTHORIZED here would promise money that is on its way back.
  if (known.isReleaseAsked && !isFinal(known)) return finishRelease(ports, known);
  if (known.sessionId === null) return known;
  return (await refresh(ports, known, known.sessionId)).payment;
}

import { AppError } from '../../runtime/kernel/errors.js';
import type { Booking } from '../model/booking.js';
import { whyUnchangeable } from '../model/changeable.js';
import type { Ports } from '../ports/ports.js';

/** A refusal that says who can help: the seller if its brand says how to reach it, or else the airline. */
export function withContact({ choices }: Ports, booking: Booking, reason: string): AppError {
  const { name, supportEmail, supportPhone } = choices.brand ?? {};
  const ways = [supportEmail, supportPhone].filter(Boolean).join(' or ');
  const whom = ways ? `${name} at ${ways}` : (booking.offer.flight.airline?.name ?? 'the airline');
  const advice = `Contact ${whom}, with the reference ${booking.order?.reference}.`;
  return new AppError('INVALID_STATE', `${reason} ${advice}`);
}

export function requireChangeable(ports: Ports, booking: Booking): void {
  const why = whyUnchangeable(booking);
  if (!why) return;
  throw why.needsPerson
    ? withContact(ports, booking, why.reason)
    : new AppError('INVALID_STATE', why.reason);
}

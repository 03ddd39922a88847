import { setVendorPriority } from '../common/vendor-calls/priority.js';
import { LAST_LOOK_MS } from './checkout/hold.js';
import type { Booking } from './model/booking.js';
import { unpaidChangeOf } from './model/change.js';
import type { Task } from './model/draft.js';

function mayBePaid(task: Task, booking: Booking, now: number): boolean {
  if (task === 'release') return (booking.hold ?? booking.charged) !== undefined;
  if (task === 'watchPayment') return booking.refunds.some(({ state }) => state === 'DUE');
  // If its webhook was lost, a payment that this one look does not see expires with its booking.
  if (task === 'awaitPayment') return now >= booking.paymentDeadline - LAST_LOOK_MS;
  if (task === 'awaitChangePayment')
    return now >= (unpaidChangeOf(booking)?.paymentDeadline ?? now) - LAST_LOOK_MS;
  return ['ticket', 'change', 'releaseChange', 'cancel', 'cancelDeclined'].includes(task);
}

/** Gives a job its priority at the vendors. The jobs of an unpaid booking use its owner's fair share. */
export function setJobPriority(task: Task, booking: Booking, now: number): void {
  if (mayBePaid(task, booking, now)) setVendorPriority('paid');
  else if (task === 'release') setVendorPriority('checkout', booking.userId);
  else setVendorPriority('background', task.startsWith('await') ? booking.userId : undefined);
}

import type { Person } from '../../../proto/gen/jetway/booking/v1/personal_data.js';
import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { AppError } from '../../runtime/kernel/errors.js';
import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { wasPaidFor } from '../model/guest.js';
import { openMatterOf, removePeople } from '../model/personal-data.js';
import { purchasesOf } from '../model/purchase.js';
import type { NextRun, Origin, Ports, Run } from '../ports/ports.js';
import { bookingsOf } from './bookings-of.js';

const WHY_NOT = {
  trip: 'is not over yet. Cancel it, or wait until after the last flight',
  refund: 'has money on its way back. Wait until it has arrived',
  case: 'is being looked at by an agent. Wait until that is settled',
};

function refuseIfOpen(booking: Booking, now: number): void {
  const matter = openMatterOf(booking, now);
  if (!matter) return;
  const name = booking.confirmedAt === undefined ? booking.id : booking.order?.reference;
  throw new AppError('INVALID_STATE', `Nothing was erased: booking ${name} ${WHY_NOT[matter]}.`);
}

/** Returns how many bookings the person has. */
export async function checkErasure(ports: Ports, person: Person): Promise<number> {
  let count = 0;
  for await (const booking of bookingsOf(ports, person)) {
    // A stranger can make an unpaid booking with any address, and must not block its owner.
    if (booking.userId === person.userId || wasPaidFor(booking))
      refuseIfOpen(booking, ports.clock.now());
    count++;
  }
  return count;
}

function askForErasure(draft: Draft): void {
  if (draft.booking.isErasureAsked) return;
  draft.booking.isErasureAsked = true;
  draft.record('erasure_asked');
  draft.schedule('erase');
}

export async function erasePerson(ports: Ports, person: Person, origin: Origin): Promise<void> {
  for await (const { id, isErasureAsked } of bookingsOf(ports, person)) {
    if (!isErasureAsked) await ports.bookings.change(id, origin, askForErasure);
  }
  if (!person.userId) return;
  await ports.travellers.forget(person.userId);
  await ports.bookings.forgetUser(person.userId);
}

export async function eraseBooking({ bookings }: Ports, agent: Origin, id: string): Promise<void> {
  await bookings.change(id, agent, (draft) => {
    const { booking, now } = draft;
    const isErased = booking.erasedAt !== undefined;
    if (isErased || !booking.isErasureAsked) refuseIfOpen(booking, now);
    askForErasure(draft);
    if (!isErased) return;
    // Notes and cases can have been added since.
    removePeople(booking);
    draft.record('erased_again');
  });
}

/** The job. It waits for whatever has opened since the check, and for mails that are still owed. */
export async function erase({ payments, clock }: Ports, run: Run): NextRun {
  const changed = await run.change((draft) => {
    const { booking, now } = draft;
    if (!booking.isErasureAsked || booking.erasedAt !== undefined) return;
    if (booking.unsentMails || openMatterOf(booking, now)) return;
    removePeople(booking);
    booking.erasedAt = now;
    draft.announce('erased');
  });
  if (!changed.isErasureAsked) return undefined;
  if (changed.erasedAt === undefined) return clock.now() + HOUR_MS;
  for (const { id } of purchasesOf(changed)) await payments.erasePayer({ bookingId: id });
  return undefined;
}

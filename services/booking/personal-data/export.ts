import type * as rpc from '../../../proto/gen/jetway/booking/v1/personal_data.js';
import { requirePermission, type UserCaller } from '../../common/identity/access.js';
import { unmaskedParty } from '../checkout/unmasked-party.js';
import { claimTrips } from '../guests/claim-trips.js';
import type { Booking, HistoryEntry } from '../model/booking.js';
import { bookingMessage } from '../model/messages.js';
import { purchasesOf } from '../model/purchase.js';
import type { CallerFacts } from '../ports/callers.js';
import type { Ports } from '../ports/ports.js';
import { bookingsOf } from './bookings-of.js';

/** Other details are about the seller's dealings with its vendors, and may hold a cost. */
const SHOWN_DETAILS = /^(note_added|agent_|mail_|terms_accepted|contact_corrected)/;

function stepOf({ at, actor, action, detail }: HistoryEntry): rpc.PastStep {
  const by = actor.replace(/:.*/, '');
  return {
    time: new Date(at),
    by,
    action,
    detail: SHOWN_DETAILS.test(action) ? detail : undefined,
  };
}

async function withNumbers(ports: Ports, booking: Booking): Promise<Booking> {
  const party = await unmaskedParty(ports, booking);
  const passengers = booking.passengers.map((masked, index) => ({ ...masked, ...party[index] }));
  return { ...booking, passengers };
}

export async function* exportBookings(
  ports: Ports,
  caller: UserCaller,
  { name, provenEmail, isRecentSignIn }: CallerFacts,
  other: rpc.Person | undefined,
): AsyncGenerator<rpc.ExportBookingsResponse> {
  const { bookings, payments } = ports;
  const { userId } = caller;
  if (other) requirePermission(caller, 'privacy.manage');
  else if (provenEmail) await claimTrips(ports, userId, provenEmail);

  for await (const booking of bookingsOf(ports, other ?? { userId })) {
    const { id } = booking;
    if (other) {
      const agent = { actor: `agent:${userId}`, actorName: name };
      await bookings.change(id, agent, (draft) => draft.record('data_exported'));
    }
    // A stolen sign-in must not yield passports. Nor must a guest's mistyped address.
    const numbersMasked = !isRecentSignIn || (!other && booking.guest !== undefined);
    const [shown, paid, history] = await Promise.all([
      numbersMasked ? booking : withNumbers(ports, booking),
      payments.batchGetPayments({ bookingIds: purchasesOf(booking).map((each) => each.id) }),
      bookings.history(id),
    ]);
    yield {
      booking: bookingMessage(shown),
      numbersMasked,
      payment: paid.payments.find(({ changeId }) => !changeId),
      changePayments: paid.payments.filter(({ changeId }) => changeId),
      history: history.map(stepOf),
    };
  }
}

import type * as rpc from '../../../proto/gen/jetway/booking/v1/change.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { required } from '../../runtime/kernel/required.js';
import type { IdentifyAgent } from '../back-office/agent.js';
import type { Booking } from '../model/booking.js';
import { changeMessage, changeOfferMessage } from '../model/change-messages.js';
import { bookingMessage } from '../model/messages.js';
import type { Origin, Ports } from '../ports/ports.js';
import { changeOwnBooking } from '../trips/change-own-booking.js';
import { getAnyBooking, getBooking, traveller } from '../trips/read-bookings.js';
import { cancelChange, cardPageOf } from './change-payment.js';
import { createChange } from './create-change.js';
import { changeOf } from './move-change.js';
import { offerChanges } from './offer-changes.js';

export function changeHandlers(
  ports: Ports,
  identify: IdentifyAgent,
): Omit<Handlers<rpc.BookingChangeServiceDefinition>, `${string}AirlineChange${string}`> {
  async function offer(known: Booking, request: rpc.OfferChangesRequest) {
    const { booking, offers } = await offerChanges(ports, known, request);
    return { offers: offers.map((each) => changeOfferMessage(booking, each)) };
  }

  async function create(known: Booking, origin: Origin, request: rpc.CreateChangeRequest) {
    const typed = { ...request, due: required(request.due, 'due') };
    const { booking, change } = await createChange(ports, known, origin, typed);
    return { change: changeMessage(change), checkoutUrl: await cardPageOf(ports, booking, change) };
  }

  return {
    offerChanges: allow('booking.cancel', async (request, { userId }) =>
      offer(await getBooking(ports, userId, request.id), request),
    ),
    createChange: allow('booking.cancel', async (request, { userId }) =>
      create(await getBooking(ports, userId, request.id), traveller(userId), request),
    ),
    startChangePayment: allow('booking.cancel', async ({ id, changeId }, { userId }) => {
      const booking = await getBooking(ports, userId, id);
      const change = changeOf(booking, changeId);
      const checkoutUrl = await cardPageOf(ports, booking, change);
      if (!checkoutUrl) throw new AppError('INVALID_STATE', 'This change does not await payment.');
      return { checkoutUrl, expireTime: new Date(change.paymentDeadline) };
    }),
    cancelChange: allow('booking.cancel', async ({ id, changeId }, { userId }) => ({
      booking: bookingMessage(
        await changeOwnBooking(ports, userId, id, (draft) => cancelChange(draft, changeId)),
      ),
    })),
    offerChangesForTraveller: allow('desk.cancel', async (asked) => {
      const request = required(asked.request, 'request');
      return offer(await getAnyBooking(ports, request.id), request);
    }),
    createChangeForTraveller: allow('desk.cancel', async (asked, caller) => {
      const request = required(asked.request, 'request');
      const agent = await identify(caller);
      return create(await getAnyBooking(ports, request.id), agent, request);
    }),
  };
}

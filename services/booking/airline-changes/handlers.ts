import type { BookingChangeServiceDefinition } from '../../../proto/gen/jetway/booking/v1/change.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import type { IdentifyAgent } from '../back-office/agent.js';
import { bookingMessage } from '../model/messages.js';
import type { Ports } from '../ports/ports.js';
import { getAnyBooking, getBooking, traveller } from '../trips/read-bookings.js';
import { acceptAirlineChange } from './accept-airline-change.js';
import { declineAirlineChange } from './decline-airline-change.js';

export function airlineChangeHandlers(
  ports: Ports,
  identify: IdentifyAgent,
): Handlers<
  BookingChangeServiceDefinition,
  'acceptAirlineChange' | 'declineAirlineChange' | 'acceptAirlineChangeForTraveller'
> {
  return {
    acceptAirlineChange: allow('booking.cancel', async ({ id, changeId }, { userId }) => {
      const known = await getBooking(ports, userId, id);
      const booking = await acceptAirlineChange(ports, known, traveller(userId), changeId.trim());
      return { booking: bookingMessage(booking) };
    }),
    declineAirlineChange: allow('booking.cancel', async ({ id, changeId }, { userId }) => ({
      booking: bookingMessage(await declineAirlineChange(ports, userId, id, changeId.trim())),
    })),
    acceptAirlineChangeForTraveller: allow('desk.cancel', async ({ id, changeId }, caller) => {
      const [agent, known] = [await identify(caller), await getAnyBooking(ports, id)];
      return {
        booking: bookingMessage(await acceptAirlineChange(ports, known, agent, changeId.trim())),
      };
    }),
  };
}

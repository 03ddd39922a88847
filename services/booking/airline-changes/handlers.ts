import type { BookingChangeServiceDefinition } from '../../../proto/gen/jetway/booking/v1/change.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { bookingMessage } from '../model/messages.js';
import type { Ports } from '../ports/ports.js';
import { acceptAirlineChange } from './accept-airline-change.js';
import { declineAirlineChange } from './decline-airline-change.js';

export function airlineChangeHandlers(
  ports: Ports,
): Handlers<BookingChangeServiceDefinition, 'acceptAirlineChange' | 'declineAirlineChange'> {
  return {
    acceptAirlineChange: allow('booking.cancel', async ({ id, changeId }, { userId }) => ({
      booking: bookingMessage(await acceptAirlineChange(ports, userId, id, changeId.trim())),
    })),
    declineAirlineChange: allow('booking.cancel', async ({ id, changeId }, { userId }) => ({
      booking: bookingMessage(await declineAirlineChange(ports, userId, id, changeId.trim())),
    })),
  };
}

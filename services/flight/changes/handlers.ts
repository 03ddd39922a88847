import type { ChangeServiceDefinition } from '../../../proto/gen/jetway/flight/v1/change.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { AppError } from '../../runtime/kernel/errors.js';

function refuse(): never {
  throw new AppError('INVALID_STATE', 'The airline will not change this booking online.');
}

/** No supplier can change an order yet. */
export function changeHandlers(): Handlers<ChangeServiceDefinition> {
  return {
    listChangeOffers: allow('service:booking', refuse),
    prepareChange: allow('service:booking', refuse),
    confirmChange: allow('service:booking', refuse),
    getChange: allow('service:booking', refuse),
    acceptAirlineChange: allow('service:booking', refuse),
  };
}

import type * as rpc from '../../../proto/gen/jetway/booking/v1/traveller.js';
import { present } from '../../../services/runtime/kernel/required.js';
import type { SavedTraveller } from './schemas.js';

export function travellerView({ id, details }: rpc.SavedTraveller): SavedTraveller {
  return { id, ...present(details) };
}

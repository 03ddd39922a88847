import { CabinClass } from '../../proto/gen/jetway/flight/v1/itinerary.js';
import { enumName } from './enum-name.js';

/** Null where the airline does not say. */
export const cabinOrNull = (cabinClass: CabinClass) =>
  cabinClass === CabinClass.UNSPECIFIED ? null : enumName('CABIN_CLASS', cabinClass);

import type { Static } from 'typebox';
import { CabinClass } from '../../proto/gen/jetway/flight/v1/itinerary.js';
import { enumName } from './enum-name.js';
import type { CabinClass as Cabin } from './flights/schemas.js';

/** Null where the airline does not say. */
export const cabinOrNull = (cabinClass: CabinClass): Static<typeof Cabin> | null =>
  cabinClass === CabinClass.UNSPECIFIED ? null : enumName('CABIN_CLASS', cabinClass);

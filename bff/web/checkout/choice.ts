import type { Schemas } from '../../client/index.js';

/** What results hand to checkout in the history entry. The address alone is enough without it. */
export interface Choice {
  key: string;
  flight: Schemas['Flight'];
  fare: Schemas['Fare'];
  simulated: boolean;
}

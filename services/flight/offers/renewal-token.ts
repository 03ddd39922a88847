import { invalidField } from '../../runtime/kernel/errors.js';
import type { Criteria } from '../model/criteria.js';
import type { WantedFare } from './private-offers.js';

// It is stored with bookings, so every later release must still read this form.
const PREFIX = 'v1.';
/** An older replica refuses this, where it would search for the first leg alone. */
const MULTI_CITY_PREFIX = 'v2.';

const prefixFor = ({ slices }: Criteria): string => (slices ? MULTI_CITY_PREFIX : PREFIX);

export function writeRenewalToken(wanted: WantedFare): string {
  return prefixFor(wanted.criteria) + Buffer.from(JSON.stringify(wanted)).toString('base64url');
}

export function readRenewalToken(token: string): WantedFare {
  try {
    const json = Buffer.from(token.slice(PREFIX.length), 'base64url').toString();
    const { criteria, fareId, familyId, supplier } = JSON.parse(json) as Partial<WantedFare>;
    if (criteria && token.startsWith(prefixFor(criteria)) && fareId && familyId) {
      return { criteria, fareId, familyId, supplier };
    }
  } catch {
    // Refused below, like any other token that is not ours.
  }
  throw invalidField('renewalToken', 'Must be the token of an earlier offer.');
}

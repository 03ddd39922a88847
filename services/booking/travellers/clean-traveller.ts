import { present } from '../../runtime/kernel/required.js';
import { FieldChecks } from '../model/field-checks.js';
import { cleanPassengers } from '../model/passengers.js';
import type { TravellerDetails } from '../ports/travellers.js';

/** A saved traveller is checked as a party of one, but is sent without the list around it. */
class LoneChecks extends FieldChecks {
  override refuse(path: string, message: string): void {
    super.refuse(path.replace('passengers[0].', ''), message);
  }
}

/** By a booking's rules, so that whoever is saved can be booked. */
export function cleanTraveller(typed: TravellerDetails, today: string): TravellerDetails {
  const checks = new LoneChecks();
  const cleaned = present(cleanPassengers([typed], checks)[0]);
  const { title, gender, givenName, familyName, bornOn, loyaltyAccounts = [] } = cleaned;
  if (bornOn > today) checks.refuse('bornOn', 'The date of birth must not be in the future.');
  checks.throwIfRefused();
  return { title, gender, givenName, familyName, bornOn, loyaltyAccounts };
}

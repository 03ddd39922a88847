import { AppError, invalidField } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { latestToday } from '../model/party.js';
import type { Ports } from '../ports/ports.js';
import type { SavedTraveller, TravellerDetails } from '../ports/travellers.js';
import { cleanTraveller } from './clean-traveller.js';

export const MAX_SAVED_TRAVELLERS = 20;

/** Case, accents, spaces and hyphens do not make another person. */
function personOf({ givenName, familyName, bornOn }: TravellerDetails): string {
  const letters = (name: string): string => name.normalize('NFKD').replaceAll(/\P{L}/gu, '');
  return `${letters(givenName)}/${letters(familyName)}/${bornOn}`.toLowerCase();
}

const findPerson = (
  list: SavedTraveller[],
  details: TravellerDetails,
): SavedTraveller | undefined => list.find((one) => personOf(one.details) === personOf(details));

const replaced = (list: SavedTraveller[], traveller: SavedTraveller): SavedTraveller[] =>
  list.map((one) => (one.id === traveller.id ? traveller : one));

/** A checkout knows only the numbers that count on its fare, so those of other airlines stay. */
export async function saveTraveller(
  { travellers, clock, newId }: Ports,
  userId: string,
  typed: TravellerDetails,
): Promise<SavedTraveller> {
  const today = latestToday(clock.now());
  const details = cleanTraveller(typed, today);
  const stored = await travellers.change(userId, (list) => {
    const known = findPerson(list, details);
    if (known) {
      const others = known.details.loyaltyAccounts.filter(
        (old) => !details.loyaltyAccounts.some(({ airline }) => airline === old.airline),
      );
      const merged = { ...details, loyaltyAccounts: [...details.loyaltyAccounts, ...others] };
      // Together they may be too many.
      return replaced(list, { id: known.id, details: cleanTraveller(merged, today) });
    }
    if (list.length >= MAX_SAVED_TRAVELLERS) {
      const message = `You can save ${MAX_SAVED_TRAVELLERS} travellers. To add another, remove one.`;
      throw new AppError('INVALID_STATE', message);
    }
    return [...list, { id: newId('Trv'), details }];
  });
  return present(findPerson(stored, details));
}

export async function replaceTraveller(
  { travellers, clock }: Ports,
  userId: string,
  { id, details: typed }: SavedTraveller,
): Promise<SavedTraveller> {
  const traveller = { id, details: cleanTraveller(typed, latestToday(clock.now())) };
  await travellers.change(userId, (list) => {
    if (!list.some((one) => one.id === id)) {
      throw new AppError('NOT_FOUND', 'You have no such saved traveller.');
    }
    if ((findPerson(list, traveller.details)?.id ?? id) !== id) {
      throw invalidField('givenName', 'Another saved traveller has these names and date of birth.');
    }
    return replaced(list, traveller);
  });
  return traveller;
}

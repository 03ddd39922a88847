import type { Passenger } from '../model/passengers.js';

/** No document is among these: those are deleted after each trip. */
export type TravellerDetails = Required<
  Pick<Passenger, 'title' | 'gender' | 'givenName' | 'familyName' | 'bornOn' | 'loyaltyAccounts'>
>;

export interface SavedTraveller {
  id: string;
  details: TravellerDetails;
}

/** Each account's list, oldest first. */
export interface TravellerStore {
  list(userId: string): Promise<SavedTraveller[]>;
  /** `edit` runs on the locked list, perhaps more than once. Returns the list that was stored. */
  change(
    userId: string,
    edit: (list: SavedTraveller[]) => SavedTraveller[],
  ): Promise<SavedTraveller[]>;
  forget(userId: string): Promise<void>;
}

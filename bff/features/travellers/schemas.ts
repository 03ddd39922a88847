import Type, { type Static } from 'typebox';
import { Input } from '../../edge/schemas.js';
import { passenger } from '../bookings/schemas.js';
import { LoyaltyAccounts, NewLoyaltyAccounts } from '../extras/schemas.js';

export const NewSavedTraveller = Input(
  { ...passenger, loyaltyAccounts: Type.Optional(NewLoyaltyAccounts) },
  { title: 'NewSavedTraveller' },
);

export const SavedTraveller = Type.Object(
  { id: Type.String(), ...passenger, loyaltyAccounts: LoyaltyAccounts },
  { title: 'SavedTraveller' },
);

export const SavedTravellers = Type.Object(
  {
    travellers: Type.Array(SavedTraveller, { description: 'Oldest first.' }),
    limit: Type.Integer({ description: 'The most that an account can save.' }),
  },
  { title: 'SavedTravellers' },
);

export type SavedTraveller = Static<typeof SavedTraveller>;

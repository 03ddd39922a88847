import type { NewOrder } from '../../model/order.js';
import { sentUsNumber } from './documents.js';
import type { DuffelFailure } from './duffel-failure.js';

const TRAVELLER_FIELDS: Partial<Record<string, string>> = {
  title: 'title',
  gender: 'gender',
  given_name: 'givenName',
  family_name: 'familyName',
  born_on: 'bornOn',
  identity_documents: 'passport',
  loyalty_programme_accounts: 'loyaltyAccounts',
};

/** The field of a `NewOrder` that Duffel's error is about, if it is one that a traveller typed. */
export function refusedField(failure: DuffelFailure, order: NewOrder): string | undefined {
  const named = failure.pointers.map((pointer) => /\/passengers\/(\d+)(?:\/(\w+))?/.exec(pointer));
  const [, index, name = ''] = named.find(Boolean) ?? [];
  if (name === 'phone_number' || failure.has('invalid_phone_number')) return 'phone';
  if (name === 'email' || failure.has('invalid_email_address')) return 'email';
  if (index === undefined) return undefined;
  if (name === '') return `passengers[${index}]`;
  const traveller = order.passengers[Number(index)];
  const usNumber = name === 'identity_documents' && traveller && sentUsNumber(traveller);
  const field = usNumber || TRAVELLER_FIELDS[name];
  return field && `passengers[${index}].${field}`;
}

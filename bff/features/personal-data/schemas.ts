import Type, { type Static } from 'typebox';
import { Input, Instant, Nullable } from '../../edge/schemas.js';
import { Email, OwnPassword } from '../auth/schemas.js';
import { RecentSearch, Trip } from '../pages/schemas.js';
import { SavedTraveller } from '../travellers/schemas.js';
import { Payment } from '../payments/schemas.js';
import { Account, AuditEntry } from '../users/schemas.js';

export const OwnErasure = Input({ password: OwnPassword });

export const Address = Input({ email: Email });

export const Erased = Type.Object(
  { hadAccount: Type.Boolean(), bookings: Type.Integer() },
  { title: 'Erased', description: 'What is being erased. A repeat finds nothing.' },
);

const AccountData = Type.Object({
  ...Account.properties,
  pendingEmail: Nullable(Type.String()),
  providers: Type.Array(Type.Object({ issuer: Type.String(), subject: Type.String() })),
  signIns: Type.Array(Type.Object({ startedAt: Nullable(Instant), expiresAt: Instant })),
  changes: Type.Array(
    Type.Omit(AuditEntry, ['id', 'actor', 'actorName'], { title: 'AccountChange' }),
  ),
});

const BookingData = Type.Object({
  ...Trip.properties,
  changePayments: Type.Array(Payment),
  numbersMasked: Type.Boolean({
    description:
      'Document numbers are whole only within 10 minutes of signing in. Those of a trip that a guest bought are whole only for staff.',
  }),
  history: Type.Array(
    Type.Object({
      at: Instant,
      by: Type.String({ description: '`traveller`, `agent` or `system`.' }),
      action: Type.String(),
      detail: Nullable(Type.String()),
    }),
  ),
});

export const PersonalData = Type.Object(
  {
    exportedAt: Instant,
    account: Nullable(AccountData),
    bookings: Type.Array(BookingData),
    savedTravellers: Type.Array(SavedTraveller),
    recentSearches: Type.Array(RecentSearch),
  },
  { title: 'PersonalData', description: 'All that is held on a person, but for secrets.' },
);

export type PersonalData = Static<typeof PersonalData>;

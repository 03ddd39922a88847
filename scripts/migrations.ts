import { migrations as auth } from '../services/auth/infrastructure/migrations.js';
import { migrations as booking } from '../services/booking/infrastructure/migrations.js';
import { migrations as payment } from '../services/payment/infrastructure/migrations.js';
import type { Migration } from '../services/runtime/database/migrate.js';
import type { DatabaseOwner } from '../services/runtime/parts.js';

export const MIGRATIONS: [DatabaseOwner, readonly Migration[]][] = [
  ['auth', auth],
  ['booking', booking],
  ['payment', payment],
];

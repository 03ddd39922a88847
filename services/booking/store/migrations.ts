import type { Migration } from '../../runtime/database/migrate.js';
import { notNull, primaryKey } from '../../runtime/database/schema.js';
import { jobDeadlinesMigration, jobsMigration } from '../../runtime/jobs/jobs-table.js';

const bookings: Migration = {
  name: 'bookings',
  async up(schema) {
    const { bytes, id, integer, serial, string, text, time } = schema.types;
    await schema.createTable('bookingQuotes', (table) =>
      table
        .addColumn('id', id, primaryKey)
        .addColumn('userId', id, notNull)
        .addColumn('offer', text, notNull)
        .addColumn('searchedTotal', string(100), notNull)
        .addColumn('expiresAt', time, notNull),
    );
    await schema.createIndex('bookingQuotes', ['expiresAt']);

    await schema.createTable('bookingBookings', (table) =>
      table
        .addColumn('id', id, primaryKey)
        .addColumn('userId', id, notNull)
        .addColumn('quoteId', id, notNull)
        .addColumn('status', id, notNull)
        .addColumn('totalMinor', integer, notNull)
        .addColumn('currency', string(3), notNull)
        .addColumn('offerId', string(255), notNull)
        .addColumn('orderId', string(255))
        .addColumn('createdAt', time, notNull)
        .addColumn('data', text, notNull)
        .addColumn('passports', bytes)
        .addColumn('passportKey', id),
    );
    await schema.createIndex('bookingBookings', ['quoteId'], { unique: true });
    await schema.createIndex('bookingBookings', ['userId', 'createdAt', 'id']);
    await schema.createIndex('bookingBookings', ['offerId']);
    await schema.createIndex('bookingBookings', ['orderId']);
    await schema.createIndex('bookingBookings', ['passportKey']);

    await schema.createTable('bookingKeys', (table) =>
      table
        .addColumn('userId', id, notNull)
        .addColumn('idempotencyKey', string(255), notNull)
        .addColumn('bookingId', id, notNull)
        .addColumn('createdAt', time, notNull)
        .addPrimaryKeyConstraint('booking_keys_key', ['userId', 'idempotencyKey']),
    );
    await schema.createIndex('bookingKeys', ['createdAt']);

    await schema.createTable('bookingHistory', (table) =>
      table
        .addColumn('seq', serial)
        .addColumn('bookingId', id, notNull)
        .addColumn('at', time, notNull)
        .addColumn('actor', string(100), notNull)
        .addColumn('action', id, notNull)
        .addColumn('status', id, notNull)
        .addColumn('detail', text)
        .addColumn('version', integer)
        .addColumn('progress', text),
    );
    await schema.createIndex('bookingHistory', ['bookingId', 'version']);

    await schema.createTable('bookingCases', (table) =>
      table
        .addColumn('id', id, primaryKey)
        .addColumn('bookingId', id, notNull)
        .addColumn('cause', id, notNull)
        .addColumn('status', id, notNull)
        .addColumn('changedAt', time, notNull),
    );
    await schema.createIndex('bookingCases', ['status', 'changedAt', 'id']);
  },
};

const ledgerAndSearch: Migration = {
  name: 'ledger and search',
  async up(schema) {
    const { id, integer, serial, string, time } = schema.types;
    await schema.createTable('bookingLedger', (table) =>
      table
        .addColumn('seq', serial)
        .addColumn('bookingId', id, notNull)
        .addColumn('at', time, notNull)
        .addColumn('kind', id, notNull)
        .addColumn('source', string(255), notNull)
        .addColumn('amountMinor', integer, notNull)
        .addColumn('currency', string(3), notNull)
        .addColumn('supplier', id, notNull)
        .addColumn('airline', id, notNull)
        .addColumn('route', id, notNull)
        .addColumn('reference', id, notNull),
    );
    await schema.createIndex('bookingLedger', ['bookingId']);
    await schema.createIndex('bookingLedger', ['at', 'seq']);

    await schema.createTable('bookingTerms', (table) =>
      table
        .addColumn('term', id, notNull)
        .addColumn('createdAt', time, notNull)
        .addColumn('bookingId', id, notNull)
        .addColumn('status', id, notNull)
        .addPrimaryKeyConstraint('booking_terms_key', ['term', 'createdAt', 'bookingId']),
    );
    await schema.createIndex('bookingTerms', ['term', 'status', 'createdAt', 'bookingId']);

    await schema.addColumn('bookingHistory', 'actorName', string(100));
    await schema.addColumn('bookingBookings', 'derivedVersion', integer);
    await schema.createIndex('bookingBookings', ['derivedVersion', 'id']);
    await schema.createIndex('bookingBookings', ['createdAt', 'id']);
    await schema.createIndex('bookingBookings', ['status', 'createdAt', 'id']);
  },
};

const personalData: Migration = {
  name: 'personal data',
  async up(schema) {
    await schema.addColumn('bookingBookings', 'documentsIdleSince', schema.types.time);
    await schema.createIndex('bookingBookings', ['documentsIdleSince', 'id']);
    await schema.createIndex('bookingHistory', ['actor']);
    await schema.createIndex('bookingQuotes', ['userId']);
  },
};

const extrasAndChanges: Migration = {
  name: 'extras and changes',
  async up(schema) {
    const { bytes, id, text, time } = schema.types;
    await schema.addColumn('bookingQuotes', 'extras', bytes);
    await schema.createTable('bookingChangeOffers', (table) =>
      table
        .addColumn('id', id, primaryKey)
        .addColumn('offer', text, notNull)
        .addColumn('expiresAt', time, notNull),
    );
    await schema.createIndex('bookingChangeOffers', ['expiresAt']);
  },
};

const savedTravellers: Migration = {
  name: 'saved travellers',
  async up(schema) {
    const { id, text } = schema.types;
    await schema.createTable('bookingTravellers', (table) =>
      table.addColumn('userId', id, primaryKey).addColumn('data', text, notNull),
    );
  },
};

export const migrations: Migration[] = [
  bookings,
  jobsMigration('booking_jobs'),
  jobDeadlinesMigration('booking_jobs'),
  ledgerAndSearch,
  personalData,
  extrasAndChanges,
  savedTravellers,
];

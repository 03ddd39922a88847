import type { ColumnDefinitionBuilder } from 'kysely';
import type { Migration } from '../../runtime/database/migrate.js';
import { jobsMigration } from '../../runtime/jobs/jobs-table.js';

const needed = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  needed(column).primaryKey();

const bookings: Migration = {
  name: 'bookings',
  async up(schema) {
    const { bytes, id, integer, serial, string, text, time } = schema.types;
    await schema.createTable('bookingQuotes', (table) =>
      table
        .addColumn('id', id, key)
        .addColumn('userId', id, needed)
        .addColumn('offer', text, needed)
        .addColumn('searchedTotal', string(100), needed)
        .addColumn('expiresAt', time, needed),
    );
    await schema.createIndex('bookingQuotes', ['expiresAt']);

    await schema.createTable('bookingBookings', (table) =>
      table
        .addColumn('id', id, key)
        .addColumn('userId', id, needed)
        .addColumn('quoteId', id, needed)
        .addColumn('status', id, needed)
        .addColumn('totalMinor', integer, needed)
        .addColumn('currency', string(3), needed)
        .addColumn('offerId', string(255), needed)
        .addColumn('orderId', string(255))
        .addColumn('createdAt', time, needed)
        .addColumn('data', text, needed)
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
        .addColumn('userId', id, needed)
        .addColumn('idempotencyKey', string(255), needed)
        .addColumn('bookingId', id, needed)
        .addColumn('createdAt', time, needed)
        .addPrimaryKeyConstraint('booking_keys_key', ['userId', 'idempotencyKey']),
    );
    await schema.createIndex('bookingKeys', ['createdAt']);

    await schema.createTable('bookingHistory', (table) =>
      table
        .addColumn('seq', serial)
        .addColumn('bookingId', id, needed)
        .addColumn('at', time, needed)
        .addColumn('actor', string(100), needed)
        .addColumn('action', id, needed)
        .addColumn('status', id, needed)
        .addColumn('detail', text)
        .addColumn('version', integer)
        .addColumn('progress', text),
    );
    await schema.createIndex('bookingHistory', ['bookingId', 'version']);

    await schema.createTable('bookingCases', (table) =>
      table
        .addColumn('id', id, key)
        .addColumn('bookingId', id, needed)
        .addColumn('cause', id, needed)
        .addColumn('status', id, needed)
        .addColumn('changedAt', time, needed),
    );
    await schema.createIndex('bookingCases', ['status', 'changedAt', 'id']);
  },
};

export const migrations: Migration[] = [bookings, jobsMigration('booking_jobs')];

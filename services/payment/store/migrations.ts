import type { Migration } from '../../runtime/database/migrate.js';
import { notNull, primaryKey } from '../../runtime/database/schema.js';
import { jobDeadlinesMigration, jobsMigration } from '../../runtime/jobs/jobs-table.js';

const payments: Migration = {
  name: 'payments',
  async up(schema) {
    const { id, integer, string, text, time } = schema.types;
    await schema.createTable('paymentPayments', (table) =>
      table
        .addColumn('bookingId', id, primaryKey)
        .addColumn('id', id, notNull)
        .addColumn('userId', id, notNull)
        .addColumn('state', id, notNull)
        .addColumn('amount', integer, notNull)
        .addColumn('currency', string(3), notNull)
        .addColumn('description', text, notNull)
        .addColumn('returnUrl', text, notNull)
        .addColumn('checkoutExpiresAt', time, notNull)
        .addColumn('sessionId', string(255))
        .addColumn('checkoutUrl', text)
        .addColumn('intentId', string(255))
        .addColumn('authorized', integer)
        .addColumn('captured', integer)
        .addColumn('heldCurrency', string(3))
        .addColumn('declineCode', string(255))
        .addColumn('holdExpiresAt', time)
        .addColumn('isDisputed', integer, notNull)
        .addColumn('isReleaseAsked', integer, notNull)
        .addColumn('keyRound', integer, notNull)
        .addColumn('refunds', text, notNull)
        .addColumn('createdAt', time, notNull),
    );
    await schema.createIndex('paymentPayments', ['intentId']);
    await schema.createTable('paymentWebhooks', (table) =>
      table
        .addColumn('id', string(255), primaryKey)
        .addColumn('type', string(255), notNull)
        .addColumn('bookingId', id)
        .addColumn('receivedAt', time, notNull),
    );
    await schema.createIndex('paymentWebhooks', ['receivedAt']);
  },
};

const bookingTrace: Migration = {
  name: 'booking-trace',
  up: (schema) => schema.addColumn('paymentPayments', 'bookingTraceparent', schema.types.id),
};

const disputes: Migration = {
  name: 'disputes',
  up: (schema) => schema.addColumn('paymentPayments', 'disputes', schema.types.text),
};

const changes: Migration = {
  name: 'changes',
  up: (schema) => schema.addColumn('paymentPayments', 'changedBookingId', schema.types.id),
};

export const migrations: Migration[] = [
  payments,
  jobsMigration('payment_jobs'),
  bookingTrace,
  jobDeadlinesMigration('payment_jobs'),
  disputes,
  changes,
];

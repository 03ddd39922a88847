import type { Notices } from '../runtime/cache/notices.js';
import type { Database } from '../runtime/database/database.js';
import type { EventBus } from '../runtime/events/event-bus.js';
import { createJobQueue } from '../runtime/jobs/job-queue.js';
import type { JobWorker } from '../runtime/jobs/job.js';
import type { Clock } from '../runtime/kernel/clock.js';
import { actOnCase } from './application/act-on-case.js';
import { startPayment, verifyPayment } from './application/checkout.js';
import { createBooking } from './application/create-booking.js';
import { takePaymentEvent } from './application/hints.js';
import type { BookingReader, Ports } from './application/ports.js';
import { createQuote, getQuote } from './application/quotes.js';
import { getBooking, getCalendar, listBookings } from './application/read-bookings.js';
import { getBookingRecord, getCase, listCases } from './application/read-cases.js';
import { cancelBooking, quoteCancellation } from './application/request-cancellation.js';
import { readDuffelWebhook } from './infrastructure/duffel-webhook.js';
import { jobHandlers } from './infrastructure/job-handlers.js';
import { PassportCipher } from './infrastructure/passport-cipher.js';
import { sqlBookingReader } from './infrastructure/sql-booking-reader.js';
import { sqlBookingWriter } from './infrastructure/sql-booking-writer.js';
import { sqlQuoteStore } from './infrastructure/sql-quote-store.js';
import type { BookingJobs, BookingTables } from './infrastructure/tables.js';
import { upkeepJobs } from './infrastructure/upkeep.js';

export interface BookingParts extends Omit<Ports, 'bookings' | 'quotes'> {
  /** Already migrated. */
  database: Database<BookingTables>;
  events: Pick<EventBus, 'publish'>;
  notices: Pick<Notices, 'publish'>;
  passportKeys: Buffer[];
  webhookSecret: string | undefined;
  /** The clock that a webhook's signature is dated by; `clock` unless given. */
  signatureClock?: Clock;
}

const USE_CASES = {
  createQuote,
  getQuote,
  createBooking,
  getBooking,
  listBookings,
  getCalendar,
  startPayment,
  verifyPayment,
  quoteCancellation,
  cancelBooking,
  takePaymentEvent,
  listCases,
  getCase,
  getBookingRecord,
  actOnCase,
};

type Bound<UseCase> = UseCase extends (ports: Ports, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result
  : never;

type UseCases = { [Name in keyof typeof USE_CASES]: Bound<(typeof USE_CASES)[Name]> };

export interface BookingApp extends UseCases, Pick<BookingReader, 'progressAfter'> {
  receiveWebhook(webhook: { body: Buffer; signature: string }): Promise<void>;
  /** Not yet started. */
  worker: JobWorker;
}

/** One replica of the booking service, with no socket or timer of its own. */
export function assembleBooking(parts: BookingParts): BookingApp {
  const { database, clock, signatureClock = clock } = parts;
  const jobs = createJobQueue<BookingJobs, BookingTables>({ ...parts, table: 'booking_jobs' });
  const storage = { ...parts, jobs, cipher: new PassportCipher(parts.passportKeys) };
  const bookings = {
    ...sqlBookingReader(database, storage.cipher, clock),
    ...sqlBookingWriter(database, storage),
  };
  const ports: Ports = { ...parts, bookings, quotes: sqlQuoteStore(database) };
  const bound = Object.entries<(ports: Ports, ...rest: never[]) => unknown>(USE_CASES).map(
    ([name, useCase]) => [name, useCase.bind(undefined, ports)],
  );
  return {
    ...(Object.fromEntries(bound) as UseCases),
    progressAfter: (id, version) => bookings.progressAfter(id, version),
    async receiveWebhook(webhook) {
      const hint = readDuffelWebhook(webhook, parts.webhookSecret, signatureClock.now());
      if (!hint) return;
      await database.transaction((tx) => jobs.enqueue(tx, 'takeWebhook', hint, { key: hint.id }));
    },
    worker: jobs.worker(jobHandlers(ports, storage), upkeepJobs(database, storage)),
  };
}

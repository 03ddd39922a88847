import type { ReceiveWebhookRequest } from '../../proto/gen/jetway/booking/v1/booking.js';
import type { Listener } from '../common/listeners.js';
import { supplierOf } from '../common/suppliers.js';
import type { Database } from '../runtime/database/database.js';
import type { EventBus } from '../runtime/events/event-bus.js';
import { createJobQueue } from '../runtime/jobs/job-queue.js';
import type { JobWorker } from '../runtime/jobs/job.js';
import type { PubSub } from '../runtime/pubsub/pubsub.js';
import { signedLinks } from './guests/signed-links.js';
import { jobHandlers } from './job-handlers.js';
import type { Ports, ReadWebhook } from './ports/ports.js';
import { backfillJob } from './store/backfill.js';
import { deleteDocumentsJob } from './store/delete-documents.js';
import { PassportCipher } from './store/passport-cipher.js';
import { sqlBookingReader } from './store/sql-booking-reader.js';
import { sqlBookingSearch } from './store/sql-booking-search.js';
import { sqlBookingWriter } from './store/sql-booking-writer.js';
import { sqlChangeOfferStore } from './store/sql-change-offer-store.js';
import { sqlLedgerReader } from './store/sql-ledger-reader.js';
import { sqlQuoteStore } from './store/sql-quote-store.js';
import { sqlTravellerStore } from './store/sql-traveller-store.js';
import type { BookingJobs, BookingTables } from './store/tables.js';
import { upkeepJobs } from './store/upkeep.js';

type OwnPort =
  | 'bookings'
  | 'quotes'
  | 'changeOffers'
  | 'search'
  | 'ledger'
  | 'travellers'
  | 'tripLinks'
  | 'queueLinkRequest';

export interface BookingParts extends Omit<Ports, OwnPort> {
  /** Already migrated. */
  database: Database<BookingTables>;
  events: Pick<EventBus, 'publish'>;
  pubSub: Pick<PubSub, 'publish'>;
  passportKeys: Buffer[];
  readWebhook: ReadWebhook;
  listeners: readonly Listener[];
}

export interface BookingApp {
  /** What every use case takes first. */
  ports: Ports;
  receiveWebhook: (webhook: ReceiveWebhookRequest) => Promise<void>;
  /** Not yet started. */
  worker: JobWorker;
}

/** One replica of the booking service, with no socket or timer of its own. */
export function assembleBooking(parts: BookingParts): BookingApp {
  const { database, clock } = parts;
  const jobs = createJobQueue<BookingJobs, BookingTables>({ ...parts, table: 'booking_jobs' });
  const storage = { ...parts, jobs, cipher: new PassportCipher(parts.passportKeys) };
  const bookings = {
    ...sqlBookingReader(database, storage.cipher, clock),
    ...sqlBookingWriter(database, storage),
  };
  const ports: Ports = {
    ...parts,
    bookings,
    quotes: sqlQuoteStore(database),
    changeOffers: sqlChangeOfferStore(database),
    search: sqlBookingSearch(database),
    ledger: sqlLedgerReader(database),
    travellers: sqlTravellerStore(database),
    tripLinks: signedLinks(parts.passportKeys),
    queueLinkRequest: (request) =>
      database.transaction((tx) => jobs.enqueue(tx, 'findTrip', request)),
  };
  return {
    ports,
    async receiveWebhook({ body, signature, headers, ...request }) {
      const supplier = supplierOf(request);
      const webhook = { body, headers: request.supplier ? headers : { signature } };
      const hint = await parts.readWebhook(supplier, webhook);
      if (!hint) return;
      const key = `${supplier}:${hint.id}`.slice(0, 255);
      await database.transaction((tx) =>
        jobs.enqueue(tx, 'takeWebhook', { ...hint, supplier }, { key }),
      );
    },
    worker: jobs.worker(jobHandlers(ports, storage), {
      ...upkeepJobs(database, storage),
      backfill: backfillJob(database, ports),
      deleteDocuments: deleteDocumentsJob(database, ports),
    }),
  };
}

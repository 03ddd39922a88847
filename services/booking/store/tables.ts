import type { Generated } from 'kysely';
import type { OutboxJobs } from '../../common/outbox.js';
import type { JobQueue } from '../../runtime/jobs/job-queue.js';
import type { Task } from '../model/draft.js';
import type { EntryKind } from '../model/ledger.js';
import type { MailKind } from '../model/mails.js';
import type { ReviewCause } from '../model/review-case.js';
import type { Status } from '../model/status.js';
import type { LinkRequest, SupplierHint } from '../ports/ports.js';

export interface BookingTables {
  bookingQuotes: {
    id: string;
    userId: string;
    /** JSON. */
    offer: string;
    /** JSON. */
    searchedTotal: string;
    /** Gzipped JSON: the seats and bags that were listed with it. */
    extras: Buffer | null;
    expiresAt: number;
  };
  bookingChangeOffers: {
    id: string;
    /** JSON. */
    offer: string;
    expiresAt: number;
  };
  /** `data` is the whole booking as JSON. The columns before it repeat parts, for indexes and people. */
  bookingBookings: {
    id: string;
    userId: string;
    quoteId: string;
    status: Status;
    totalMinor: number;
    currency: string;
    offerId: string;
    orderId: string | null;
    createdAt: number;
    data: string;
    /** Encrypted under the key that `passportKey` names. */
    passports: Buffer | null;
    passportKey: string | null;
    /** Null until its ledger entries and search terms are written. The first release wrote none. */
    derivedVersion: number | null;
    /** Null if it has no passports, or none any more. */
    documentsIdleSince: number | null;
  };
  bookingKeys: {
    userId: string;
    idempotencyKey: string;
    bookingId: string;
    createdAt: number;
  };
  /** Only an erasure changes rows, and they go only with their booking. */
  bookingHistory: {
    seq: Generated<number>;
    bookingId: string;
    at: number;
    actor: string;
    actorName: string | null;
    action: string;
    status: Status;
    detail: string | null;
    /** With `progress`, when the entry made a new version. */
    version: number | null;
    progress: string | null;
  };
  /** Append-only, and free of names, so it outlasts an erasure. */
  bookingLedger: {
    seq: Generated<number>;
    bookingId: string;
    at: number;
    kind: EntryKind;
    source: string;
    /** Negative when it reverses an earlier entry. */
    amountMinor: number;
    currency: string;
    supplier: string;
    airline: string;
    /** As it was bought, such as `BOM-DXB`. A multi-city trip has every leg. */
    route: string;
    /** The airline's; empty if there was no order. */
    reference: string;
  };
  /** The search index. It repeats `createdAt` and `status`, so that a page of matches is one range. */
  bookingTerms: { term: string; createdAt: number; bookingId: string; status: Status };
  /** `data` is an account's saved travellers, as a JSON list. */
  bookingTravellers: { userId: string; data: string };
  /** The agents' queue. A case's particulars are in its booking. */
  bookingCases: {
    id: string;
    bookingId: string;
    cause: ReviewCause;
    status: 'OPEN' | 'RESOLVED';
    /** When it took this status. */
    changedAt: number;
  };
}

export interface TaskPayload {
  bookingId: string;
  causationId?: string;
}

export type BookingJobs = OutboxJobs &
  Record<Task, TaskPayload> & {
    sendMail: { kind?: MailKind };
    takeWebhook: SupplierHint;
    findTrip: LinkRequest;
  };

export type BookingQueue = JobQueue<BookingJobs, BookingTables>;

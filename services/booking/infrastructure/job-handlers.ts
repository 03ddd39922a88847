import { addLogFields } from '../../runtime/call-context.js';
import type { EventBus } from '../../runtime/events/event-bus.js';
import { publishEventJob } from '../../runtime/events/outbox.js';
import type { Job, JobHandler, JobHandlers } from '../../runtime/jobs/job.js';
import { present } from '../../runtime/rpc/required.js';
import { awaitPayment } from '../application/await-payment.js';
import { CALL_BUDGETS_MS } from '../application/calls.js';
import { cancel } from '../application/cancel.js';
import { takeSupplierHint } from '../application/hints.js';
import type { NextRun, Ports, Run } from '../application/ports.js';
import { release } from '../application/release.js';
import { sendMail } from '../application/send-mail.js';
import { ticket, warnOfLapse } from '../application/ticket.js';
import { watchOrder } from '../application/watch-order.js';
import { watchPayment } from '../application/watch-payment.js';
import { sqlBookingWriter, type WriterParts } from './sql-booking-writer.js';
import type { BookingJobs, BookingTables, TaskPayload } from './tables.js';

const { usual, search, order } = CALL_BUDGETS_MS;
/** For jobs that a traveller is waiting on, and that spend their time waiting on others. */
const WIDE = 64;

const again = (retryAt: number | undefined): { retryAt: number } | undefined =>
  retryAt === undefined ? undefined : { retryAt };

export function jobHandlers(
  ports: Ports,
  parts: WriterParts & { events: Pick<EventBus, 'publish'> },
): JobHandlers<BookingJobs, BookingTables> {
  async function begin(payload: TaskPayload, job: Job<BookingTables>): Promise<Run> {
    const { bookingId, causationId } = payload;
    addLogFields({ bookingId });
    const fenced = sqlBookingWriter(job, parts);
    return {
      booking: present(await ports.bookings.find(bookingId)),
      tries: job.attempt,
      change: (edit) => fenced.change(bookingId, { actor: 'system', causationId }, edit),
    };
  }

  /** `callsMs` covers the longest run of calls that the task can make. */
  const task = (
    perform: (ports: Ports, run: Run) => NextRun,
    callsMs: number,
    concurrency?: number,
  ): JobHandler<TaskPayload, BookingTables> => ({
    budgetMs: callsMs + usual,
    concurrency,
    run: async (payload, job) => again(await perform(ports, await begin(payload, job))),
  });

  return {
    awaitPayment: task(awaitPayment, usual, WIDE),
    ticket: task(ticket, search + order + usual + search, WIDE),
    release: task(release, usual + usual + search, WIDE),
    cancel: task(cancel, order, WIDE),
    watchPayment: task(watchPayment, usual),
    watchOrder: task(watchOrder, usual),
    warnOfLapse: task(warnOfLapse, 0),
    sendMail: {
      budgetMs: 2 * usual,
      run: async (payload, job) => sendMail(ports, await begin(payload, job), payload.kind, job.id),
    },
    takeWebhook: {
      budgetMs: usual,
      run: async (hint, job) => again(await takeSupplierHint(ports, hint, job.createdAt)),
    },
    publishEvent: publishEventJob(parts.events, 'events:booking'),
  };
}

import { listenerJobs } from '../common/listeners.js';
import { publishEventJob } from '../common/outbox.js';
import { addLogFields } from '../runtime/context/call-context.js';
import type { EventBus } from '../runtime/events/event-bus.js';
import type { Job, JobHandlers } from '../runtime/jobs/job.js';
import { HOUR_MS } from '../runtime/kernel/clock.js';
import type { AppError } from '../runtime/kernel/errors.js';
import { present } from '../runtime/kernel/required.js';
import { MAIL_DEADLINE_MS } from '../runtime/mail/mailer.js';
import { cancelDeclined } from './airline-changes/decline-airline-change.js';
import { cancel } from './cancellation/cancel.js';
import { watchPayment } from './cancellation/watch-payment.js';
import { awaitChangePayment } from './changes/change-payment.js';
import { buyChange } from './changes/change-saga.js';
import { releaseChanges } from './changes/release-changes.js';
import { awaitPayment } from './checkout/await-payment.js';
import { forgetUnpaid } from './checkout/forget-unpaid.js';
import { AFTER_DEADLINE } from './deadlines.js';
import { findTrip } from './guests/find-trip.js';
import { takeSupplierHint } from './hints/hints.js';
import { setJobPriority } from './job-priority.js';
import { sendMail } from './mail/send-mail.js';
import { tellOfReview } from './mail/tell-of-review.js';
import type { Task } from './model/draft.js';
import { bookingMessage } from './model/messages.js';
import { erase } from './personal-data/erase.js';
import { CALL_BUDGETS_MS } from './ports/calls.js';
import type { NextRun, Ports, Run } from './ports/ports.js';
import { sqlBookingWriter, type WriterParts } from './store/sql-booking-writer.js';
import type { BookingJobs, BookingTables, TaskPayload } from './store/tables.js';
import { buyBooking, undoBooking } from './ticketing/booking-saga.js';
import { warnOfLapse } from './ticketing/send-to-review.js';
import { watchOrder } from './trips/watch-order.js';

const { usual, search, order } = CALL_BUDGETS_MS;
/** For jobs that a traveller is waiting on, and that spend their time waiting on others. */
const WIDE = { concurrency: 64 };

const again = (retryAt: number | undefined): { retryAt: number } | undefined =>
  retryAt === undefined ? undefined : { retryAt };

export function jobHandlers(
  ports: Ports,
  parts: WriterParts & { events: Pick<EventBus, 'publish'> },
): JobHandlers<BookingJobs, BookingTables> {
  /** Undefined if the booking has been deleted, as an old unpaid one is. */
  async function begin(payload: TaskPayload, job: Job<BookingTables>): Promise<Run | undefined> {
    const { bookingId, causationId } = payload;
    addLogFields({ bookingId });
    const fenced = sqlBookingWriter(job, parts);
    const booking = await ports.bookings.find(bookingId);
    const change: Run['change'] = (edit) =>
      fenced.change(bookingId, { actor: 'system', causationId }, edit);
    return booking && { booking, tries: job.attempt, change };
  }

  /** `callsMs` covers the longest run of calls that the task can make. */
  const task = (
    name: Task,
    perform: (ports: Ports, run: Run) => NextRun,
    callsMs: number,
    options?: { concurrency?: number; deadlineMs?: number },
  ) => ({
    budgetMs: callsMs + usual,
    deadlineMs: ports.settings.orderSettleMs,
    ...options,
    async run(payload: TaskPayload, job: Job<BookingTables>) {
      const run = await begin(payload, job);
      if (run) setJobPriority(name, run.booking, ports.clock.now());
      return run && again(await perform(ports, run));
    },
    async onDeadline(payload: TaskPayload, job: Job<BookingTables>, error: AppError) {
      const edit = AFTER_DEADLINE[name];
      if (edit) await (await begin(payload, job))?.change((draft) => edit(draft, error));
    },
  });

  const mail = task('sendMail', sendMail, usual, { deadlineMs: MAIL_DEADLINE_MS });

  return {
    awaitPayment: task('awaitPayment', awaitPayment, usual, WIDE),
    ticket: task('ticket', buyBooking, search + usual + order + usual + usual + search, WIDE),
    release: task('release', undoBooking, usual + usual + search, WIDE),
    awaitChangePayment: task('awaitChangePayment', awaitChangePayment, usual, WIDE),
    change: task('change', buyChange, search + order + usual + usual, WIDE),
    releaseChange: task('releaseChange', releaseChanges, usual, WIDE),
    cancelDeclined: task('cancelDeclined', cancelDeclined, usual),
    cancel: task('cancel', cancel, order + usual, WIDE),
    watchPayment: task('watchPayment', watchPayment, usual + usual),
    watchOrder: task('watchOrder', watchOrder, usual, { deadlineMs: HOUR_MS }),
    warnOfLapse: task('warnOfLapse', warnOfLapse, 0),
    tellOfReview: task('tellOfReview', tellOfReview, 0),
    forgetUnpaid: task('forgetUnpaid', forgetUnpaid, 0),
    erase: task('erase', erase, usual, { deadlineMs: HOUR_MS }),
    findTrip: {
      budgetMs: usual,
      deadlineMs: MAIL_DEADLINE_MS,
      run: (request) => findTrip(ports, request),
    },
    sendMail: {
      ...mail,
      async run(payload, job) {
        const { kind } = payload;
        if (!kind) return mail.run(payload, job);
        // The first release stored a job for each mail. It joins the booking's queue.
        await (await begin(payload, job))?.change((draft) => draft.mail(kind, {}, job.id));
        return undefined;
      },
    },
    takeWebhook: {
      budgetMs: usual,
      deadlineMs: ports.settings.orderSettleMs,
      run: async (hint, job) => again(await takeSupplierHint(ports, hint, job.createdAt)),
    },
    publishEvent: publishEventJob(parts.events, 'events:booking'),
    ...listenerJobs(parts.listeners, parts.log, async (id) =>
      bookingMessage(present(await ports.bookings.find(id))),
    ),
  };
}

import { isDeepStrictEqual } from 'node:util';
import { linkToBooking } from '../../common/booking-trace.js';
import type { Listener } from '../../common/listeners.js';
import { type OutboxJobs, stageEvent } from '../../common/outbox.js';
import { KEEP_UNPAID_MS } from '../../common/retention.js';
import { currentCall } from '../../runtime/context/call-context.js';
import { batchByKeys, type ReadByKeys } from '../../runtime/database/batch-by-keys.js';
import type { Database, Tx } from '../../runtime/database/database.js';
import { insertIgnore } from '../../runtime/database/insert-ignore.js';
import { afterCommit } from '../../runtime/database/transaction.js';
import type { JobQueue } from '../../runtime/jobs/job-queue.js';
import { type Clock, DAY_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import type { NewId } from '../../runtime/kernel/ids.js';
import type { Log } from '../../runtime/telemetry/log.js';
import { eventTypes } from '../model/event-types.js';
import { paymentMessage } from '../model/payment-message.js';
import { isFinal, isUnsent, nextCheckAt, type Payment, subjectOf } from '../model/payment.js';
import type { Hint, PaymentStore } from '../ports/ports.js';
import { fromRow, type PaymentRow, type PaymentTables, toRow } from './tables.js';

export interface PaymentJobs extends OutboxJobs {
  checkPayment: { bookingId: string };
  /** One check at once. It is a type of its own, so that it never waits behind the slow polls. */
  answerWebhook: { bookingId: string; webhookId: string; isUnpaid?: boolean };
  forgetUnpaid: { bookingId: string };
}

interface Needs {
  database: Database<PaymentTables>;
  jobs: JobQueue<PaymentJobs, PaymentTables>;
  listeners: readonly Listener[];
  clock: Clock;
  newId: NewId;
  log: Log;
}

/** A check takes over a release or a refund that its caller has not finished by then. */
const TAKE_OVER_MS = 5 * SECOND_MS;
/** The gateway can send a webhook again for this long. */
const KEEP_WEBHOOKS_MS = 30 * DAY_MS;
const PRUNE_BATCH = 500;

function leavesWork(before: Payment, after: Payment): boolean {
  const hasLatePage = after.isReleaseAsked && after.sessionId !== before.sessionId;
  return hasLatePage || (after.isReleaseAsked && !isFinal(after)) || after.refunds.some(isUnsent);
}

export class SqlPaymentStore implements PaymentStore {
  readonly #readByIds: ReadByKeys<PaymentRow>;

  constructor(private readonly needs: Needs) {
    const all = needs.database.query.selectFrom('paymentPayments').selectAll();
    this.#readByIds = batchByKeys(
      needs.database.dialect,
      (ids) => all.where('bookingId', 'in', ids).execute(),
      ({ bookingId }) => bookingId,
    );
  }

  async find(bookingId: string): Promise<Payment | undefined> {
    const [payment] = await this.findMany([bookingId]);
    if (payment) linkToBooking(bookingId, payment.bookingTraceparent);
    return payment;
  }

  async findMany(bookingIds: string[]): Promise<Payment[]> {
    return (await this.#readByIds(bookingIds)).map(fromRow);
  }

  async add(payment: Payment): Promise<Payment> {
    const { database, clock } = this.needs;
    const found = await this.find(payment.bookingId);
    if (found) return found;
    const isNew = await database.transaction(async (tx) => {
      const added = await insertIgnore(tx.insertInto('paymentPayments').values(toRow(payment)));
      if (added) await this.#check(tx, payment, nextCheckAt(payment, clock.now()));
      if (added) await this.#forgetLater(tx, payment);
      return added;
    });
    return isNew ? payment : this.add(payment);
  }

  update(bookingId: string, change: (payment: Payment) => Payment): Promise<Payment> {
    const { database, clock } = this.needs;
    return database.transaction(async (tx) => {
      const row = tx.selectFrom('paymentPayments').selectAll().where('bookingId', '=', bookingId);
      const before = fromRow(await row.forUpdate().executeTakeFirstOrThrow());
      const after = change(before);
      if (isDeepStrictEqual(before, after)) return before;
      const update = tx.updateTable('paymentPayments').set(toRow(after));
      await update.where('bookingId', '=', bookingId).execute();
      for (const type of eventTypes(before, after)) await this.#announce(tx, type, after);
      const now = clock.now();
      const checkAt = leavesWork(before, after) ? now + TAKE_OVER_MS : nextCheckAt(after, now);
      await this.#check(tx, after, checkAt);
      if (after.state !== before.state) await this.#forgetLater(tx, after);
      return after;
    });
  }

  async addHint(hint: Hint): Promise<void> {
    const { database, jobs, clock } = this.needs;
    const { id, type, isUnpaid } = hint;
    const bookingId = await this.#bookingNamedBy(hint);
    await database.transaction(async (tx) => {
      const row = { id, type, bookingId, receivedAt: clock.now() };
      if (!(await insertIgnore(tx.insertInto('paymentWebhooks').values(row))) || !bookingId) return;
      // A key of its own, so that it cannot lower the priority of a check that is waiting.
      const key = isUnpaid ? `${bookingId}:unpaid` : bookingId;
      await jobs.enqueue(tx, 'answerWebhook', { bookingId, webhookId: id, isUnpaid }, { key });
    });
  }

  async forgetUnpaid(bookingId: string): Promise<void> {
    await this.needs.database.transaction((tx) =>
      tx
        .deleteFrom('paymentPayments')
        .where((row) => row.and({ bookingId, state: 'RELEASED' }))
        .where('authorized', 'is', null)
        .execute(),
    );
  }

  async pruneWebhooks(): Promise<void> {
    const { database, clock } = this.needs;
    const old = database.query
      .selectFrom('paymentWebhooks')
      .select('id')
      .where('receivedAt', '<', clock.now() - KEEP_WEBHOOKS_MS)
      .limit(PRUNE_BATCH);
    for (let rows = await old.execute(); rows.length > 0; rows = await old.execute()) {
      const ids = rows.map(({ id }) => id);
      await database.transaction((tx) =>
        tx.deleteFrom('paymentWebhooks').where('id', 'in', ids).execute(),
      );
    }
  }

  /** The account may serve other programs too, whose webhooks name nothing of ours. */
  async #bookingNamedBy({ bookingId, intentId }: Hint): Promise<string | undefined> {
    const all = this.needs.database.query
      .selectFrom('paymentPayments')
      .select(['bookingId', 'bookingTraceparent']);
    const named = bookingId
      ? all.where('bookingId', '=', bookingId)
      : intentId && all.where('intentId', '=', intentId);
    const row = named ? await named.executeTakeFirst() : undefined;
    if (row) linkToBooking(row.bookingId, row.bookingTraceparent);
    return row?.bookingId;
  }

  async #check(tx: Tx<PaymentTables>, { bookingId }: Payment, runAt?: number): Promise<void> {
    if (runAt === undefined) return;
    await this.needs.jobs.enqueue(tx, 'checkPayment', { bookingId }, { key: bookingId, runAt });
  }

  async #forgetLater(tx: Tx<PaymentTables>, payment: Payment): Promise<void> {
    const { bookingId, state, authorized } = payment;
    if (state !== 'RELEASED' || authorized) return;
    const { jobs, clock } = this.needs;
    const runAt = clock.now() + KEEP_UNPAID_MS;
    await jobs.enqueue(tx, 'forgetUnpaid', { bookingId }, { key: bookingId, runAt });
  }

  #announce(tx: Tx<PaymentTables>, type: string, payment: Payment): Promise<void> {
    const { clock, newId, log } = this.needs;
    const { bookingId } = subjectOf(payment);
    const call = currentCall();
    afterCommit(tx, () =>
      log.info({ bookingId, paymentId: payment.id }, type.replace(/[._]/g, ' ')),
    );
    return stageEvent(this.needs, tx, {
      id: newId('Evt'),
      type,
      occurTime: new Date(clock.now()),
      correlationId: bookingId,
      causationId: call?.logFields.webhookId ?? call?.requestId ?? '',
      payment: paymentMessage(payment),
    });
  }
}

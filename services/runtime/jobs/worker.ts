import { setImmediate as nextTurn } from 'node:timers/promises';
import { detached } from '../call-context.js';
import { AppError } from '../kernel/errors.js';
import { LEASE_MS, type LeasedJob } from './job-store.js';
import type { JobHandler, JobWorker } from './job.js';
import { type JobRuntime, RunningJob, SQL_BUDGET_MS } from './running-job.js';

const POLL_MS = 250;
const RENEW_MS = LEASE_MS / 4;
const DRAIN_MS = 10_000;
const DEFAULT_CONCURRENCY = 8;

export class Worker<Tables> implements JobWorker {
  readonly #running = new Map<RunningJob<Tables>, Promise<void>>();
  #undeclared: string[];
  #pollTimer: NodeJS.Timeout | undefined;
  #renewTimer: NodeJS.Timeout | undefined;
  #polling: Promise<void> | undefined;
  #wakeUps = 0;
  #failing = false;

  constructor(
    private readonly runtime: JobRuntime<Tables>,
    private readonly handlers: Map<string, JobHandler<unknown, Tables>>,
    recurringTypes: string[],
  ) {
    this.#undeclared = recurringTypes;
  }

  start(): void {
    this.#pollTimer ??= setInterval(() => this.wake(), POLL_MS);
    this.#renewTimer ??= setInterval(() => {
      for (const job of this.#running.keys()) void job.renew();
    }, RENEW_MS);
    this.wake();
  }

  /** Looks for work now. A wake-up during a look causes one more. */
  wake(): void {
    if (!this.#pollTimer) return;
    const wakeUp = ++this.#wakeUps;
    this.#polling ??= this.#poll().then(() => {
      this.#polling = undefined;
      if (this.#wakeUps !== wakeUp && !this.#failing) this.wake();
    });
  }

  async stop(drainMs = DRAIN_MS): Promise<void> {
    clearInterval(this.#pollTimer);
    this.#pollTimer = undefined;
    await this.#polling;
    const handBack = setTimeout(() => {
      const reason = new AppError('CANCELLED', 'The worker is stopping.');
      for (const job of this.#running.keys()) job.abort(reason);
    }, drainMs);
    await Promise.all(this.#running.values());
    clearTimeout(handBack);
    clearInterval(this.#renewTimer);
    this.#renewTimer = undefined;
  }

  async runOnce(): Promise<number> {
    const { store } = this.runtime;
    await this.#declareRecurring();
    let count = 0;
    for (const seq of await store.dueSeqs([...this.handlers.keys()])) {
      for (const row of await store.claim((due) => due.where('seq', '=', seq))) {
        await this.#run(row);
        count++;
      }
    }
    return count;
  }

  async lagMs(): Promise<number> {
    const overdue = await this.runtime.store.overdueMs([...this.handlers.keys()]);
    return Math.max(0, ...overdue.values());
  }

  async #poll(): Promise<void> {
    // SQLite answers without I/O, so a backlog would otherwise keep every request waiting.
    await nextTurn();
    try {
      await detached(SQL_BUDGET_MS, () => this.#claimDue(), {});
      this.#failing = false;
    } catch (err) {
      if (!this.#failing) this.runtime.log.warn({ err }, 'cannot claim jobs; still trying');
      this.#failing = true;
    }
  }

  async #claimDue(): Promise<void> {
    const { store } = this.runtime;
    await this.#declareRecurring();
    for (const type of (await store.overdueMs([...this.handlers.keys()])).keys()) {
      const mine = [...this.#running.keys()].filter(({ row }) => row.type === type);
      const room = (this.handlers.get(type)?.concurrency ?? DEFAULT_CONCURRENCY) - mine.length;
      if (room <= 0 || !this.#pollTimer) continue;
      // After a pause or a jump of the clock our own leases look lapsed, but those runs are alive.
      const seqs = [0, ...mine.map(({ row }) => row.seq)];
      const rows = await store.claim((due) =>
        due.where('type', '=', type).where('seq', 'not in', seqs).limit(room),
      );
      for (const row of rows) void this.#run(row).then(() => this.wake());
    }
  }

  async #run(row: LeasedJob): Promise<void> {
    const handler = this.handlers.get(row.type);
    if (!handler) throw new TypeError(`Claimed a job of the unknown type ${row.type}.`);
    const job = new RunningJob(row, handler, this.runtime);
    const done = job.run();
    this.#running.set(job, done);
    await done;
    this.#running.delete(job);
  }

  async #declareRecurring(): Promise<void> {
    for (const type of this.#undeclared) await this.runtime.store.addRecurring(type);
    this.#undeclared = [];
  }
}

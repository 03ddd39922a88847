import {
  currentCall,
  deadlineExceeded,
  remainingMs,
} from '../../../services/runtime/context/call-context.js';
import type { Database } from '../../../services/runtime/database/database.js';
import { MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { AppError } from '../../../services/runtime/kernel/errors.js';
import { cross, never, type Peer } from './network.js';
import type { World } from './world.js';

const SAGA_JOBS = ['ticket', 'release', 'cancel', 'change', 'releaseChange', 'cancelDeclined'];

export const unavailable = (): AppError => new AppError('UNAVAILABLE', 'A simulated failure.');

/** One life of one process. It can die or freeze on either side of each commit and outside call. */
export class Process {
  isAlive = true;
  /** How many of its steps are paused. It renews no lease meanwhile. */
  pauses = 0;
  /** Each is told once, when the process dies. */
  readonly mourners = new Set<() => void>();

  constructor(
    private readonly world: World,
    private readonly service: string,
    private readonly name: string,
  ) {}

  /** A dead process never returns from here, so none of its `catch` or `finally` blocks runs. */
  async #step(point: string): Promise<void> {
    const { world } = this;
    if (!this.isAlive) return never();
    const { jobType = 'request', bookingId = '' } = currentCall()?.logFields ?? {};
    world.note(`${this.name} ${jobType} ${bookingId} ${point}`);
    if (world.crashesAt(`${this.service} ${point}`)) {
      this.isAlive = false;
      for (const mourn of this.mourners) mourn();
      return never();
    }
    const isPaused = world.strikes('pause');
    if (!isPaused && !(SAGA_JOBS.includes(jobType) && world.strikes('stalled saga'))) return;
    // Longer than a lease, so another worker takes the job while this one still means to go on.
    const longestMs = isPaused && world.dice.chance(0.5) ? 10 * MINUTE_MS : 15 * SECOND_MS;
    this.pauses++;
    await world.time.sleep(world.dice.between(6 * SECOND_MS, longestMs));
    this.pauses--;
    return this.#step(point);
  }

  /** A failure after the commit is a lost acknowledgement. */
  database<Tables>(real: Database<Tables>, onCommit: () => void): Database<Tables> {
    const pass = async (point: string): Promise<void> => {
      await this.#step(point);
      if (this.world.strikes('database error')) throw unavailable();
    };
    return {
      ...real,
      async transaction(work) {
        await pass('before commit');
        const result = await real.transaction(work);
        onCommit();
        await pass('after commit');
        return result;
      },
    };
  }

  /** An outside call, with a step on each side. */
  async around<T>(name: string, call: () => Promise<T>): Promise<T> {
    await this.#step(`before ${name}`);
    const answer = call();
    await Promise.allSettled([answer]);
    await this.#step(`after ${name}`);
    return answer;
  }

  /** Calls a peer over the network, until the current budget ends. The peer may act even later. */
  call<T>(peer: Peer, method: string, act: (budgetMs: number) => T | Promise<T>): Promise<T> {
    const { world } = this;
    if (remainingMs() <= 0) return Promise.reject(deadlineExceeded());
    const budgetMs = Math.min(remainingMs(), 3 * MINUTE_MS);
    const send = (resolve: (value: T) => void, reject: (error: unknown) => void): void => {
      const stopWaiting = world.time.after(budgetMs, () => reject(deadlineExceeded()));
      cross(world, peer, () => act(budgetMs), unavailable)
        .finally(stopWaiting)
        .then(resolve, reject);
    };
    return this.around(`${peer.name}.${method}`, () => new Promise(send));
  }
}

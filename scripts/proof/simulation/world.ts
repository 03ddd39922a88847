import { createHash } from 'node:crypto';
import { MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import type { NewId } from '../../../services/runtime/kernel/ids.js';
import { Dice } from '../dice.js';
import type { Moment } from '../evidence.js';
import type { Counts } from '../report.js';
import { type Fault, HARSH_RATES, type LastingFault, USUAL_RATES } from './rates.js';
import { Timeline } from './timeline.js';

export interface WorldOptions {
  seed: number;
  /** Adds the faults of HARSH_RATES. */
  isHarsh?: boolean;
  /** No chance faults, and one crash at this step, if there are that many. */
  onlyCrashAt?: number;
  trace?: (line: string) => void;
}

/** Whose a payment, an order or an event is. */
export type Owner = Pick<Moment, 'bookingId' | 'changeId'>;

const START = Date.parse('2027-01-04T09:00:00Z');

/** What every actor shares: time, chance, ids, and the faults that the seed chose. */
export class World {
  readonly time = new Timeline(START);
  readonly dice: Dice;
  readonly faults: Counts = {};
  /** How often a process died at each kind of step. */
  readonly crashPoints: Counts = {};
  /** Errors that no fault explains. */
  readonly bugs: string[] = [];
  /** What happened outside Jetway, for the checker. */
  readonly moments: Moment[] = [];
  /** No fault begins while it is calm. */
  isCalm = true;
  steps = 0;
  readonly #rates: Counts;
  readonly #history = createHash('sha256');
  readonly #lasting = new Set<string>();
  #ids = 0;

  constructor(private readonly options: WorldOptions) {
    this.dice = new Dice(options.seed);
    // Each seed has weather of its own: some bugs show only while another fault is absent.
    const rates = Object.entries({ ...USUAL_RATES, ...(options.isHarsh && HARSH_RATES) }).map(
      ([name, rate]) => [name, rate * this.dice.pick([0, 1, 1, 3])] as const,
    );
    this.#rates = Object.fromEntries(rates);
  }

  readonly newId: NewId = (prefix) =>
    `${prefix}-${this.options.seed}-${String(++this.#ids).padStart(6, '0')}`;

  /** `share` is the part of the fault's chance that falls on this occasion. */
  strikes(fault: Fault, share = 1): boolean {
    if (this.isCalm || !this.dice.chance(share * (this.#rates[fault] ?? 0))) return false;
    this.faults[fault] = (this.faults[fault] ?? 0) + 1;
    this.note(`fault: ${fault}`);
    return true;
  }

  /** Perhaps gives a booking or a change a fault that never ends, from some moment within `withinMs`. */
  mayAfflict({ bookingId, changeId }: Owner, fault: LastingFault, withinMs = 0): void {
    if (!this.strikes(fault)) return;
    this.time.after(this.dice.between(0, withinMs), () => {
      this.#lasting.add(`${changeId ?? bookingId} ${fault}`);
      this.witness({ bookingId, changeId, type: fault });
    });
  }

  suffers({ bookingId, changeId }: Owner, fault: LastingFault): boolean {
    return this.#lasting.has(`${changeId ?? bookingId} ${fault}`);
  }

  witness(moment: Moment): void {
    this.moments.push(moment);
    this.note(`vendor ${moment.bookingId ?? ''} ${moment.type} ${moment.changeId ?? ''}`);
  }

  crashesAt(point: string): boolean {
    const crashes = ++this.steps === this.options.onlyCrashAt || this.strikes('crash');
    if (crashes) this.crashPoints[point] = (this.crashPoints[point] ?? 0) + 1;
    return crashes;
  }

  note(line: string): void {
    const stamped = `${((this.time.now() - START) / SECOND_MS).toFixed(3)} ${line}`;
    this.#history.update(stamped);
    this.options.trace?.(stamped);
  }

  /** Equal for two runs only if the same things happened at the same times. */
  fingerprint(): string {
    return this.#history.copy().digest('hex').slice(0, 16);
  }

  /** Starts an actor that nobody waits for. */
  spawn(delayMs: number, act: () => Promise<unknown>): void {
    this.time.after(delayMs, () => {
      act().catch((error: unknown) => this.bugs.push((error as Error).stack ?? String(error)));
    });
  }

  /** Sends a webhook or an event: perhaps never, twice or late, and again after a failure. */
  deliver(send: () => Promise<unknown>): void {
    if (this.strikes('lost event')) return;
    for (let copies = this.strikes('repeated event') ? 3 : 1; copies > 0; copies--) {
      const delayMs = this.dice.between(1, this.strikes('late event') ? 20 * MINUTE_MS : 300);
      this.spawn(delayMs, async () => {
        for (let tries = 1; tries <= 3; tries++) {
          const isSent = await send().then(
            () => true,
            () => false,
          );
          if (isSent) return;
          await this.time.sleep(tries * 20 * SECOND_MS);
        }
      });
    }
  }
}

import type { Clock } from '../../../services/runtime/kernel/clock.js';

interface Appointment {
  at: number;
  act: () => void;
}

/**
 * Virtual time. One thing happens, everything that it woke runs until it waits again, and only then
 * does the next thing happen. Node's event loop never turns, so no real timer can interfere.
 */
export class Timeline implements Clock {
  #now: number;
  /** Latest first. */
  readonly #diary: Appointment[] = [];

  constructor(start: number) {
    this.#now = start;
  }

  now(): number {
    return this.#now;
  }

  after(delayMs: number, act: () => void): void {
    const at = this.#now + Math.max(0, Math.ceil(delayMs));
    this.#diary.splice(this.#diary.findLastIndex((other) => other.at > at) + 1, 0, { at, act });
  }

  sleep(delayMs: number): Promise<void> {
    return new Promise((resolve) => this.after(delayMs, resolve));
  }

  async runFor(spanMs: number): Promise<void> {
    const end = this.#now + spanMs;
    // Budgets are measured on this scale, so they too run out in virtual time.
    const realNow = performance.now.bind(performance);
    performance.now = () => this.#now;
    try {
      for (;;) {
        // A tick that is queued from a promise runs once every other promise has had its turn.
        await new Promise((resolve) => process.nextTick(resolve));
        const next = this.#diary.at(-1);
        if (!next || next.at > end) break;
        this.#diary.pop();
        this.#now = next.at;
        next.act();
      }
      this.#now = end;
    } finally {
      performance.now = realNow;
    }
  }
}

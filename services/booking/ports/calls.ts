import { withBudget } from '../../runtime/context/call-context.js';
import { DAY_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError } from '../../runtime/kernel/errors.js';
import type { NextRun, Ports, Run } from './ports.js';

/** The supplier may take 130 s over an order, and 20 s over a search. */
export const CALL_BUDGETS_MS = {
  usual: 15 * SECOND_MS,
  search: 30 * SECOND_MS,
  order: 140 * SECOND_MS,
};

const MIN_TRIES = 3;

/** Calls another service for a caller that has a plan for failure, and returns the error as a value. */
export async function tryCall<T>(
  { log }: Pick<Ports, 'log'>,
  call: () => Promise<T>,
  budgetMs = CALL_BUDGETS_MS.usual,
): Promise<T | AppError> {
  try {
    return await withBudget(budgetMs, call);
  } catch (err) {
    // CANCELLED says nothing about the other service: this work itself has been ended.
    if (!(err instanceof AppError) || err.code === 'CANCELLED') throw err;
    log.warn({ err }, 'a call for a booking failed');
    return err;
  }
}

/** Time alone is not enough to give up: it may have passed while no worker was running. */
export function isOverdue({ clock, settings }: Ports, run: Run, since: number): boolean {
  return run.tries >= MIN_TRIES && clock.now() >= since + settings.orderSettleMs;
}

/** For a job with several things to do: one that fails holds up none of the others. */
export async function earliestOf(works: NextRun[]): NextRun {
  const ended = await Promise.allSettled(works);
  const times = ended.flatMap((work) => {
    if (work.status === 'rejected') throw work.reason;
    return work.value ?? [];
  });
  return times.length > 0 ? Math.min(...times) : undefined;
}

/** After this nothing looks for an order or a change that was given up, unless a webhook says so. */
export const LATE_LOOK_UPS_MS = 7 * DAY_MS;
